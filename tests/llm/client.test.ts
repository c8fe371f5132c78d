import { resolveSettings } from '@jarvis/core/internal';
import { createLlmClient } from '@jarvis/llm';
import { configuredProviders, requireModel } from '@jarvis/llm/internal';
import { afterEach, describe, expect, test, vi } from 'vitest';
import * as z from 'zod';
import { failureOf, inOrder, serve } from './helpers.ts';

afterEach(() => vi.unstubAllEnvs());

const useEnv = (env: Record<string, string>) => {
  for (const [name, value] of Object.entries(env)) vi.stubEnv(name, value);
};

describe('settings', () => {
  test('the environment is read at each call, and options come before it', async () => {
    const llm = createLlmClient({ llmTemperature: 0 });
    const model = await serve(['Hi'], { provider: 'claude' });
    useEnv({ ...model.env, LLM_TEMPERATURE: '1', LLM_MAX_TOKENS: '77' });

    await llm.generate('Go');
    expect(model.requests).toMatchObject([{ format: 'anthropic', temperature: 0, maxTokens: 77 }]);
  });

  test("a client with a provider of its own passes over the environment's", async () => {
    useEnv((await serve([], { provider: 'claude' })).env);
    const own = await serve(['Own']);
    expect((await createLlmClient({ llmEndpoint: own.url }).generate('Go')).content).toBe('Own');
  });

  test('providers are listed in the order in which they are tried', () => {
    const env = { GEMINI_API_KEY: 'g', OPENAI_API_KEY: 'o', CLAUDE_API_KEY: 'c', AZURE_API_KEY: 'no endpoint' };
    expect(configuredProviders(resolveSettings({}, env))).toEqual(['claude', 'openai', 'gemini']);
    expect(configuredProviders(resolveSettings({}, { ...env, LLM_PROVIDERS: 'Gemini, claude' }))).toEqual([
      'gemini',
      'claude',
    ]);
  });

  test.each([
    [{}, /^The agent needs a language model.*ANTHROPIC_API_KEY.*LLM_ENDPOINT/],
    [{ AZURE_API_KEY: 'a' }, /both AZURE_API_KEY and AZURE_ENDPOINT/],
    [{ OPENAI_API_KEY: 'o', LLM_PROVIDERS: 'claude' }, /leaves out "openai"/],
  ])('%o is NO_MODEL, with the remedy', (env, message) => {
    expect(() => requireModel(resolveSettings({}, env), 'The agent')).toThrow(
      expect.objectContaining({ code: 'NO_MODEL', message: expect.stringMatching(message) }),
    );
  });

  test('a bad option is refused when the client is made', () => {
    expect(() => createLlmClient({ llmEndpont: 'x' } as never)).toThrow('Did you mean "llmEndpoint"?');
    expect(() => createLlmClient({ llmPrices: { a: { input: 1 } } } as never)).toThrow('per million tokens');
  });
});

test.each([
  [{}, 'nothing to answer'],
  [' ', '"prompt" must be a non-empty string'],
  [undefined, 'must be an object'],
  [{ prompt: 'Go', max_tokens: 5 }, 'Did you mean "maxTokens"?'],
  [{ prompt: 'Go', tier: 'heavey' }, 'Did you mean "heavy"?'],
  [{ prompt: 'Go', model: {} }, 'a model name or an AI SDK language model'],
  [{ prompt: 'Go', tools: [{ name: 'a', inputSchema: z.object({}) }] }, 'must be a JSON Schema'],
  [{ messages: [{ role: 'human', content: 'Hi' }] }, 'messages[0]: "role" must be one of'],
  [{ messages: [{ role: 'tool', toolCallId: 'x', content: '1' }] }, 'the id of an earlier tool call'],
])('bad request %# is refused before it is sent', async (request, message) => {
  const error = await failureOf(createLlmClient((await serve([])).settings).generate(request as never));
  expect(error).toMatchObject({ code: 'INVALID_ARGUMENT', message: expect.stringContaining(message) });
});

test("system messages join the system prompt, and a model's empty turn is left out", async () => {
  const model = await serve(['Hi'], { provider: 'gemini' });
  const inputSchema = z.toJSONSchema(z.object({ id: z.string() }));
  await createLlmClient(model.settings).generate({
    system: 'Rules',
    messages: [
      { role: 'user', content: 'One' },
      { role: 'assistant', content: '' },
      { role: 'system', content: 'Persona' },
    ],
    prompt: 'Two',
    tools: [{ name: 'find', inputSchema }],
    toolChoice: 'required',
  });
  expect(model.requests).toMatchObject([
    {
      system: 'Rules\n\nPersona',
      messages: [{ content: 'One' }, { content: 'Two' }],
      body: { toolConfig: { functionCallingConfig: { mode: 'ANY' } } },
    },
  ]);
});

test("a tier's model goes to its maker, and the fallback gets a model of its own", async () => {
  const claude = await serve(['Spare'], { provider: 'claude' });
  const openai = await serve([{ status: 500 }], { provider: 'openai' });
  await createLlmClient({ ...inOrder(claude, openai), taskModelHeavy: 'gpt-5' }).generate('Go', { tier: 'heavy' });
  expect([openai.requests[0].model, claude.requests[0].model]).toEqual(['gpt-5', 'claude-sonnet-4-5']);
});

describe('prices and context windows', () => {
  const usage = { input: 1000, output: 100, cacheRead: 500 };

  test.each([
    ['in-house', undefined, null],
    ['constructor', {}, null],
    ['openai/gpt-4o', undefined, 0.002875],
    ['in-house', { 'in-house': { input: 0, output: 0 } }, 0],
    ['gpt-4o', { 'gpt-4o': { input: 2, output: 10, cacheRead: 1 } }, 0.0025],
  ])('%s with the prices %o costs %s', async (name, llmPrices, usd) => {
    const model = await serve([{ text: 'Hi', usage }], { model: name });
    const { costUsd } = await createLlmClient({ ...model.settings, llmPrices }).generate('Go');
    expect(costUsd).toEqual(usd === null ? null : expect.closeTo(usd, 9));
  });

  test('modelInfo() gives the context window where it is known', async () => {
    const { settings } = await serve([]);
    const llm = createLlmClient({ ...settings, taskModelNano: 'in-house' });
    expect(await llm.modelInfo()).toEqual({ provider: 'compatible', model: 'gpt-4o', contextWindow: 128_000 });
    expect(await llm.modelInfo({ tier: 'nano' })).toMatchObject({ model: 'in-house', contextWindow: null });
    expect((await createLlmClient({ ...settings, llmContextWindow: 8000 }).modelInfo()).contextWindow).toBe(8000);
  });
});
