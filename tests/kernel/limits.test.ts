import { expect, test } from 'vitest';
import { serve } from '../llm/helpers.ts';
import { startMesh } from '../support/mesh.ts';
import { Analyst, analystWith, calls, eventsOf, STEP, solve, tool, writes } from './helpers.ts';

const cutOff = { ...calls('write_code', '{"code":"result = \'hel'), finishReason: 'length' as const };

test.each([
  [
    'code that fails',
    writes('throw new Error("No such column")'),
    4,
    'REPAIRS_EXHAUSTED',
    /No such column.*MAX_REPAIR_ATTEMPTS/s,
  ],
  ['a cut-off call', cutOff, 3, 'REPLY_TRUNCATED', /4000 tokens.*LLM_MAX_TOKENS/],
  [
    'a cut-off text with a whole block',
    { text: '```js\nresult = 1\n```\nBut', finishReason: 'length' as const },
    3,
    'REPLY_TRUNCATED',
    /cut off/,
  ],
  [
    'a filtered reply',
    { ...writes('result = 1'), finishReason: 'content-filter' as const },
    1,
    'REPLY_FILTERED',
    /content filter/,
  ],
  ['prose that quotes DONE', 'I will say DONE: soon.', 2, 'PROTOCOL_VIOLATION', /I will say DONE/],
  ['DONE in its reasoning', { reasoning: 'DONE: yes\nRESULT: {"n": 1}' }, 2, 'PROTOCOL_VIOLATION', /no tool/],
  [
    'an unfounded DONE',
    'DONE: There are no orders\nRESULT: 0',
    3,
    'COMPLETION_REFUSED',
    /no code has run.*There are no orders/,
  ],
  ['an unknown tool', calls('run_python', { code: 'result = 1' }), 3, 'INVALID_TOOL_CALL', /"run_python".*write_code/],
  ['broken arguments', calls('write_code', '{"code": result'), 3, 'INVALID_TOOL_CALL', /not one valid JSON object/],
  ['no code', calls('write_code', { source: 'result = 1' }), 3, 'INVALID_TOOL_CALL', /"code" must be a string/],
])('a model that always sends %s is stopped', async (_, reply, turns, errorCode, error) => {
  const { result, requests } = await solve(() => ({
    ...(typeof reply === 'string' ? { text: reply } : reply),
    usage: { input: 10, output: 1 },
  }));
  expect(result).toMatchObject({ status: 'failure', errorCode, error: expect.stringMatching(error) });
  expect(result.summary).toMatch(error);
  expect(result.metadata).toMatchObject({ turns, tokens: { total: turns * 11 } });
  expect(requests).toHaveLength(turns);
});

test.each(['compatible', 'claude'] as const)(
  '%s: a cut-off call neither runs nor goes back, and the task recovers',
  async (provider) => {
    const model = await serve([cutOff, '', writes('result = 1')], { provider });
    const mesh = await startMesh([Analyst], model.settings);
    expect(await mesh.workflow('run', [STEP])).toMatchObject([{ output: 1 }]);

    const { messages } = model.requests[2];
    expect(messages.map(({ role }) => role)).toEqual(['user', 'assistant', 'user', 'assistant', 'user']);
    expect(JSON.stringify(messages)).not.toContain("'hel");
    expect((await eventsOf(mesh)).filter(({ type }) => type === 'tool_start')).toHaveLength(1);
  },
);

test('the limits are settings', async () => {
  expect((await solve(['Hmm.'], { subagentMaxProtocolRepairs: 0 })).result.errorCode).toBe('PROTOCOL_VIOLATION');
  const endless = await solve([writes('for (;;);')], { maxRepairAttempts: 0, sandboxTimeoutMs: 50 });
  expect(endless.result).toMatchObject({ errorCode: 'REPAIRS_EXHAUSTED', metadata: { code: 'for (;;);', repairs: 0 } });
  expect(endless.result.error).toContain('stopped after 50 ms');
});

test("a provider's failure keeps its code, and is not retried if it is permanent", async () => {
  const { result, requests } = await solve([{ status: 401 }], {}, { retry: { maxAttempts: 3, backoff: 'none' } });
  expect(result).toMatchObject({ status: 'failure', errorCode: 'MODEL_ACCESS_DENIED' });
  expect(requests).toHaveLength(1);
});

test('a budget stops the loop between turns', async () => {
  const model = await serve(() => ({ ...calls('look', {}), usage: { input: 5, output: 1000 } }));
  const mesh = await startMesh([analystWith({ tools: [tool('look')] })], {
    ...model.settings,
    llmPrices: { 'gpt-4o': { input: 0, output: 30 } },
    llmMaxTokens: 1000,
  });
  expect(await mesh.workflow([STEP], { budgetUsd: 0.1 })).toMatchObject([{ errorCode: 'BUDGET_EXCEEDED' }]);
  expect(model.requests).toHaveLength(3);
});

test('cancelling stops running code, which frees the only sandbox process for the next task', async () => {
  const model = await serve([writes('for (;;);'), writes('result = "next"')]);
  const mesh = await startMesh([Analyst], { ...model.settings, sandboxPoolSize: 1 });
  const results = mesh.workflow('run', [STEP]);
  await model.received();
  for await (const { type } of mesh.runs.events('run')) if (type === 'tool_start') break;

  await mesh.runs.cancel('run');
  expect(await results).toMatchObject([{ status: 'cancelled' }]);
  expect(await mesh.workflow([STEP])).toMatchObject([{ output: 'next', metadata: { turns: 1 } }]);
});
