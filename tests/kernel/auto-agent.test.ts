import { join } from 'node:path';
import { CustomAgent } from '@jarvis/core';
import { AutoAgent } from '@jarvis/kernel';
import { Mesh } from '@jarvis/mesh';
import { expect, test } from 'vitest';
import { failureOf, serve } from '../llm/helpers.ts';
import { startMesh, tempFolder } from '../support/mesh.ts';
import { startProcess } from '../support/process.ts';
import { Analyst, analystWith, STEP, tool, writes } from './helpers.ts';

test.each([
  [{ systemPrompt: undefined }, /Analyst has no valid "systemPrompt"\. Add this/],
  [{ systemPrompt: ' \n' }, /no valid "systemPrompt"/],
  [{ systemPrompt: undefined, system_prompt: 'Hello' }, /It has "system_prompt"\. Did you mean "systemPrompt"\?/],
  [{ role: '' }, /no valid "role"/],
  [{ model: 4 }, /"model" of the agent Analyst must be a model name/],
  [{ defaultKernelRole: 'plumber' }, /"defaultKernelRole".* must be one of coder.*, but is 'plumber'/],
  [{ defaultKernelRole: 'Coder' }, /Did you mean "coder"\?/],
  [{ outputSchema: {} }, /"outputSchema".* must be a Standard Schema/],
  [{ tools: [{ name: 'refund' }] }, /"tools".* what defineTool\(\) returns/],
  [{ tools: [tool('refund'), tool('refund')] }, /has "refund" twice/],
  [{ lease: { maxTurn: 3 } }, /Did you mean "maxTurns"/],
  [{ goalOriented: 'yes' }, /"goalOriented".* must be true or false/],
])('an agent with %j is refused when it is added', (fields, message) => {
  expect(() => new Mesh({ dataDir: tempFolder() }).add(analystWith(fields))).toThrow(
    expect.objectContaining({ code: 'INVALID_AGENT', message: expect.stringMatching(message) }),
  );
});

test('a mesh does not start without a model for its agent', async () => {
  const none = { llmProviders: ['compatible'], llmEndpoint: undefined };
  expect(await failureOf(startMesh([Analyst], none))).toMatchObject({
    code: 'NO_MODEL',
    message: expect.stringMatching(/The agent Analyst needs a language model.*(ANTHROPIC_API_KEY|LLM_PROVIDERS)/),
  });

  const { settings } = await serve([], { provider: 'openai' });
  expect(await failureOf(startMesh([analystWith({ model: 'claude-sonnet-4-5' })], settings))).toMatchObject({
    code: 'NO_MODEL',
    message: expect.stringContaining('ANTHROPIC_API_KEY'),
  });
});

test("an agent's own model comes before that of the coding tier", async () => {
  const model = await serve(() => writes('result = 1'));
  const agents = [Analyst, analystWith({ role: 'expert', model: 'large', defaultKernelRole: 'coder' })];
  const mesh = await startMesh(agents, { ...model.settings, codingModel: 'small' });
  await mesh.workflow([STEP, { id: 'check', agent: 'expert', task: 'Check', dependsOn: ['sum'] }]);
  expect(model.requests.map((request) => request.model)).toEqual(['small', 'large']);
});

test('an AI SDK model needs no configured provider', async () => {
  const parts = [
    { type: 'text-delta', id: '0', delta: '```js\nresult = 42\n```' },
    { type: 'finish', finishReason: 'stop', usage: { inputTokens: 1, outputTokens: 1 } },
  ];
  const doStream = async () => ({ stream: ReadableStream.from(parts) });
  const model = { specificationVersion: 'v2', provider: 'own', modelId: 'own-1', doStream };
  const mesh = await startMesh([analystWith({ model })], { llmProviders: ['compatible'] });
  expect(await mesh.workflow([STEP])).toMatchObject([{ output: 42 }]);
});

test('a task can come from ask(), a peer or a direct call, and the prompt from a getter', async () => {
  class Doubler extends AutoAgent {
    get systemPrompt() {
      return `You are the ${this.role}.`;
    }
  }
  const model = await serve(() => writes('result = (params.n ?? 0) * 2'));
  const doubler = new Doubler({ role: 'doubler', capabilities: ['sums'], defaultKernelRole: 'coder' });
  const asker = new CustomAgent({ role: 'asker', capabilities: ['questions'] });
  await startMesh([doubler, asker], model.settings);

  expect(await doubler.ask('Double n', { params: { n: 1 } })).toMatchObject({ output: 2 });
  expect(await asker.peers.request('doubler', { task: 'Double n', n: 2 })).toMatchObject({ output: 4 });
  expect(await doubler.executeTask({ task: 'Double n' })).toMatchObject({ status: 'success', output: 0 });
  expect(model.requests[0].system).toMatch(/^You are the doubler\./);
});

test('tasks that run at once on one agent keep apart', async () => {
  const model = await serve(({ messages }) => writes(messages.length === 1 ? 'oops' : 'result = params.n'));
  const mesh = await startMesh([Analyst], { ...model.settings, sandboxPoolSize: 2, maxRepairAttempts: 1 });
  const numbers = [0, 1, 2, 3, 4, 5];
  const results = await mesh.workflow(numbers.map((n) => ({ ...STEP, id: `sum${n}`, params: { n } })));
  expect(results).toMatchObject(numbers.map((n) => ({ output: n, metadata: { repairs: 1, turns: 2 } })));
});

test('importing the package loads no provider, price list, compiler or engine', async () => {
  const { stdout } = await startProcess(join(import.meta.dirname, 'fixtures/list-imports.ts')).ended;
  expect(stdout).toContain('auto-agent.ts');
  expect(stdout).not.toMatch(/node_modules\/(@ai-sdk|@pydantic|sucrase|acorn|isolated-vm|quickjs)/);
});
