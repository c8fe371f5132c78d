import { resolveSettings } from '@jarvis/core/internal';
import { expect, test } from 'vitest';
import { chooseRoutes, unplacedModels } from './routes.ts';

const claude = { ANTHROPIC_API_KEY: 'k', CLAUDE_MODEL: 'C' };
const openai = { OPENAI_API_KEY: 'k', OPENAI_MODEL: 'O' };
const azure = { AZURE_API_KEY: 'k', AZURE_ENDPOINT: 'https://azure.example', AZURE_DEPLOYMENT: 'A' };
const local = { LLM_ENDPOINT: 'https://llm.example', LLM_MODEL: 'L' };

const routes = (env: Record<string, string>, choice: object) =>
  chooseRoutes(resolveSettings({}, env), choice)
    .map(({ provider, model }) => `${provider}=${model}`)
    .join(' ');

test.each([
  [{ ...openai, ...local, ...claude, ...azure }, {}, 'azure=A claude=C compatible=L openai=O'],
  [{ ...claude, TASK_MODEL: 'gpt-4o' }, { tier: 'standard' }, 'claude=C'],
  [{ ...claude, CODING_MODEL: 'our-deployment' }, { tier: 'coding' }, 'claude=C'],
  [{ ...claude, ...azure, CODING_MODEL: 'ours', CLAUDE_CODING_MODEL: 'X' }, { tier: 'coding' }, 'azure=ours claude=X'],
  [
    { ...claude, ...openai, TASK_MODEL_NANO: 'o4-mini', TASK_MODEL: 'claude-x' },
    { tier: 'nano' },
    'openai=o4-mini claude=claude-x',
  ],
  [{ ...openai, TASK_MODEL_STANDARD: 'gpt-5', TASK_MODEL: 'gpt-4o' }, { tier: 'browser' }, 'openai=gpt-5'],
  [{ ...openai, BROWSER_MODEL: 'gpt-5', TASK_MODEL: 'gpt-4o' }, { tier: 'browser' }, 'openai=gpt-5'],
  [{ ...openai, TASK_MODEL: 'gpt-4o' }, { tier: 'coding' }, 'openai=O'],
  [{ ...claude, ...openai, CLAUDE_TASK_MODEL: 'X' }, { tier: 'heavy' }, 'claude=X openai=O'],
  [{ ...openai, ...local, TASK_MODEL: 'gpt-oss:20b' }, { tier: 'standard' }, 'compatible=gpt-oss:20b openai=O'],
  [{ ...local, TASK_MODEL: 'openai:gpt-4o' }, { tier: 'standard' }, 'compatible=L'],
  [{ ...local, TASK_MODEL: 'gpt-4o' }, { tier: 'standard', model: 'llama3:8b' }, 'compatible=llama3:8b'],
  [{ ...azure, ...local }, { model: 'claude-x' }, 'compatible=claude-x azure=A'],
  [{ ...azure, ...local, TASK_MODEL: 'llama3:8b' }, { tier: 'nano' }, 'compatible=llama3:8b azure=A'],
  [{ ...azure, CODING_MODEL: 'Qwen/Qwen3-8B' }, { tier: 'coding' }, 'azure=A'],
  [{ ...azure, ...local }, { model: 'L' }, 'compatible=L azure=A'],
  [{ ...openai, ...local }, { model: 'compatible:gpt-4o' }, 'compatible=gpt-4o openai=O'],
  [{ ...openai }, { model: 'next-big-thing' }, 'openai=next-big-thing'],
])('case %#: %o and %o give %s', (env, choice, expected) => {
  expect(routes(env, choice)).toBe(expected);
});

test("a named model is refused if only another maker's provider is configured", () => {
  expect(() => routes(claude, { model: 'gpt-4o' })).toThrow(
    /"gpt-4o" belongs to the provider "openai".*OPENAI_API_KEY/,
  );
});

test('names that no configured provider takes are reported', () => {
  const models = { codingModel: 'claud-sonnet', taskModelNano: 'gpt-4o-mini', taskModel: 'claude-haiku-4-5' };
  expect(unplacedModels(resolveSettings({ anthropicApiKey: 'key', ...models }, {})).sort()).toEqual([
    'claud-sonnet',
    'gpt-4o-mini',
  ]);
});
