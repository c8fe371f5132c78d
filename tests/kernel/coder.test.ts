import { CustomAgent } from '@jarvis/core';
import { describe, expect, test } from 'vitest';
import { serve } from '../llm/helpers.ts';
import { startMesh } from '../support/mesh.ts';
import { Analyst, STEP, solve, writes } from './helpers.ts';

class Orders extends CustomAgent {
  role = 'orders';
  capabilities = ['orders'];

  executeTask() {
    return Array.from({ length: 5000 }, (_, id) => ({ id, total: 2 }));
  }
}

test.each(['compatible', 'claude', 'gemini'] as const)(
  '%s: looks at the data, mends its code, and answers from all of the data',
  async (provider) => {
    const code = 'result = context.previousStepResults.load.reduce((sum, { total }) => sum + total * params.rate, 0)';
    const usage = { input: 100, output: 10 };
    const programs = [
      'console.log(context.previousStepResults.load.at(-1).id)',
      'let sum = 0;\nresult = rows.length',
      code,
    ];
    const model = await serve(
      programs.map((program) => ({ ...writes(program), usage })),
      { provider },
    );
    const mesh = await startMesh([Orders, Analyst], model.settings);

    const [, result] = await mesh.workflow([
      { id: 'load', agent: 'orders', task: 'Load' },
      { ...STEP, params: { rate: 1.5 }, dependsOn: ['load'] },
    ]);

    expect(result).toMatchObject({ status: 'success', output: 15_000 });
    expect(result.metadata).toMatchObject({ code, repairs: 1, turns: 3, tokens: { input: 300, output: 30 } });
    expect(result.metadata.costUsd).toBeGreaterThan(0);
    const [opening, printed, failed] = model.requests.map(({ lastMessage }) => lastMessage);
    expect(opening).toMatch(/Total the orders.*"rate":1.5.*"load":\[\{"id":0,.*truncated: \d+ of 5000 shown/s);
    expect(opening.length).toBeLessThan(6500);
    expect(printed).toContain('4999');
    expect(failed).toMatch(/ReferenceError: rows is not defined.*at line 2: result = rows.length/s);
    for (const { system, tools } of model.requests) {
      expect(system).toMatch(/^You analyse orders\..*`result`.*no imports/s);
      expect(tools).toContainEqual(expect.objectContaining({ name: 'write_code' }));
    }
  },
);

describe('one call to the model is enough for', () => {
  test.each([
    ['a native call', writes('result = await Promise.resolve(42)')],
    ['a native call with fenced code', writes('```js\nresult = 42\n```')],
    ['the first of two native calls', writes('result = 42', 'result = 43')],
    ['the second of two native calls', writes('throw new Error("No")', 'result = 42')],
    ['the text form', 'THOUGHT: Simple.\nTOOL: write_code\nPARAMS: {"code": "const n = 6;\nresult = n * 7"}'],
    ['a bare code block', 'Sure:\n```ts\nconst result: number = 42;\n```\nDone.'],
  ])('%s', async (_, reply) => {
    expect((await solve([reply])).result).toMatchObject({ status: 'success', output: 42 });
  });
});

test('the output is the value of result, whatever it looks like', async () => {
  const cases: [string, unknown][] = [
    ['null', null],
    ['0', 0],
    ['""', ''],
    ['{ status: "failure", error: "Only data" }', { status: 'failure', error: 'Only data' }],
    ['[new Date(0), new Map([[1, 2n]])]', [new Date(0), new Map([[1, 2n]])]],
  ];
  for (const [source, output] of cases) {
    expect((await solve([writes(`result = ${source}`)])).result).toMatchObject({ status: 'success', output });
  }
});

test("the code has what the model is told it has, and the step's own context", async () => {
  const names = 'console, URL, TextEncoder, TextDecoder, atob, btoa, setTimeout, crypto.randomUUID';
  const code = `result = [[${names}].every(Boolean), typeof fetch, typeof process, context.currency, context.stepId]`;
  const { result, requests } = await solve([writes(code)], {}, { context: { currency: 'EUR' } });
  expect(result.output).toEqual([true, 'function', 'undefined', 'EUR', 'sum']);
  expect(requests[0].lastMessage).toContain('{"currency":"EUR"}');
});

test('a long printout is cut and marked', async () => {
  const { requests } = await solve([writes('console.log("x".repeat(50000))'), writes('result = 1')]);
  expect(requests[1].lastMessage).toMatch(/x… \[truncated: 4000 of 50000 characters shown\]/);
});

test.each([
  ['a syntax error', 'result = (', /SyntaxError/],
  ['an import', 'import fs from "node:fs";\nresult = fs.readdirSync(".")', /ImportError.*line 1/s],
  ['an error after result was assigned', 'result = 0; console.log("So far"); null.x', /TypeError.*So far/s],
  ['a result that is not data', 'result = { run() {} }', /result.*run/s],
  ['a result that is undefined', 'result = params.misspelt', /assigned undefined/],
  ['a result that cannot be stored', 'result = [new Date(0), JSON.parse(\'{"__proto__": 1}\')]', /cannot be stored/],
  ['a promise that never settles', 'await new Promise(() => {})', /ExecutionStalled/],
])('%s goes back for repair', async (_, code, told) => {
  const { result, requests } = await solve([writes(code), writes('result = "mended"')]);
  expect(result).toMatchObject({ output: 'mended', metadata: { repairs: 1 } });
  expect(requests[1].lastMessage).toMatch(told);
});

test('DONE is refused until code has run well, and then reports what it printed', async () => {
  const done = 'DONE: Counted them\nRESULT: {"n": 3}';
  const script = [done, writes('oops'), done, writes('console.log(3)'), 'DONE: Counted them', done];
  const { result, requests } = await solve(script);
  expect(result).toMatchObject({ status: 'success', output: { n: 3 }, summary: 'Counted them' });
  expect([1, 3, 5].map((index) => /not done: (.*?)\./.exec(requests[index].lastMessage)?.[1])).toEqual([
    'no code has run',
    'the last program failed',
    'there is no result',
  ]);
});

test('a server that refuses tools is asked without them from then on', async () => {
  const refusal = { status: 400, message: 'library/gemma:latest does not support tools' };
  const { result, requests } = await solve([refusal, '```js\noops\n```', '```js\nresult = 1\n```']);
  expect(result.output).toBe(1);
  expect(requests.map(({ tools }) => tools.length > 0)).toEqual([true, false, false]);
  expect(requests[2].messages.map(({ role }) => role)).toEqual(['user', 'assistant', 'user']);
});

test("the trace tells the story, without the provider's key", async () => {
  const script = [{ text: 'I will try this.', ...writes('throw new Error(params.key)') }, writes('result = [1]')];
  const { events: all } = await solve(script, {}, { params: { key: 'scripted-model-key' } });
  const events = (await all()).filter(({ type }) => /^(kernel|llm_re|tool|thinking|error)/.test(type));
  expect(events).toMatchObject([
    { type: 'kernel_delegate', step_id: 'sum', data: { subagent: 'coder' } },
    { type: 'llm_request' },
    { type: 'llm_response' },
    { type: 'thinking', data: { turn: 1, thought: 'I will try this.' } },
    { type: 'tool_start', data: { tool: 'write_code', params: { code: 'throw new Error(params.key)' } } },
    { type: 'tool_result', data: { success: false, error: expect.stringContaining('Error: [redacted]') } },
    { type: 'error_recovery', data: { turn: 1 } },
    { type: 'llm_request' },
    { type: 'llm_response' },
    { type: 'tool_start' },
    { type: 'tool_result', step_id: 'sum', data: { success: true, result: '[1]' } },
  ]);
  expect(JSON.stringify(events)).not.toContain('scripted-model-key');
});
