import { join } from 'node:path';
import type { Task } from '@jarvis/core';
import { expect, test } from 'vitest';
import { z } from 'zod';
import { PROVIDERS, serve } from '../llm/helpers.ts';
import { startMesh, tempFolder } from '../support/mesh.ts';
import { startProcess } from '../support/process.ts';
import { Analyst, analystWith, calls, done, runAgent, STEP, solve, tool, writes } from './helpers.ts';

const RETRY = { retry: { maxAttempts: 2, backoff: 'none' } };
// Its output differs on each run, so a second run would change every later request.
const printsRandom = writes('console.log(Math.random(), Date.now())');

test('a process killed in turn 7 resumes in turn 7, and pays for none of the first six', async () => {
  const firstSix = [...Array(5).fill(printsRandom), writes('throw new Error(crypto.randomUUID())')];
  const paid = firstSix.map((reply) => ({ ...reply, usage: { input: 100, output: 10 } }));
  const last = { ...writes('result = 42'), usage: { input: 100, output: 10 } };
  const model = await serve([...paid, { breakOff: 'hang' }, last], { provider: 'claude' });
  const env = { ...model.env, JARVISCORE_DATA_DIR: tempFolder(), CONVERGENCE_MAX_SAME_TOOL_STREAK: '4' };
  const start = () => startProcess(join(import.meta.dirname, 'fixtures/analyst-process.ts'), [], { env });

  const first = start();
  await Promise.race([model.received(7), first.ended]);
  first.child.kill('SIGKILL');
  expect(await first.ended).toMatchObject({ signal: 'SIGKILL' });

  expect(JSON.parse((await start().ended).stdout)).toMatchObject({
    output: 42,
    metadata: { turns: 7, repairs: 1, tokens: { total: 770 } },
  });
  expect(model.requests).toHaveLength(8);
  expect(model.requests[7].body).toEqual(model.requests[6].body);
  expect(JSON.stringify(model.requests[7].body)).toContain('not getting anywhere');
});

test.each([
  ['repairs', '{"n": "one"}', { maxRepairAttempts: 1 }, 2],
  ['reminders', 'Hmm.', {}, 2],
  ['tries after a filter', { text: 'No', finishReason: 'content-filter' as const }, {}, 1],
])('a retry after running out of %s carries on, with as many again', async (_, reply, settings, turns) => {
  const run = (script) => runAgent({ outputSchema: z.number() }, script, settings, RETRY);
  const { result, requests } = await run([...Array(turns * 2 - 1).fill(reply), done(42)]);
  expect(result).toMatchObject({ status: 'success', output: 42 });
  expect(requests.map(({ messages }) => messages.length)).toEqual(requests.map(({ index }) => index * 2 + 1));

  expect((await run(() => reply)).requests).toHaveLength(turns * 2);
});

test.each(PROVIDERS)('%s: a retry reuses a charge, and sends the same request again', async (provider) => {
  const keys = [];
  const charge = tool('charge', (_, { idempotencyKey }) => keys.push(idempotencyKey));
  const model = await serve([calls('charge', { order: 1 }), { status: 503 }, done('Charged')], { provider });
  const mesh = await startMesh([analystWith({ tools: [charge] })], { ...model.settings, llmMaxRetries: 0 });
  expect(await mesh.workflow([{ ...STEP, ...RETRY }])).toMatchObject([{ output: 'Charged' }]);
  expect(keys).toHaveLength(1);
  expect(model.requests[2].body).toEqual(model.requests[1].body);
});

test("a tool keeps its key over its own attempts, and a failure that the model has seen stands in the step's retry", async () => {
  const keys = [];
  const broken = (_input, { idempotencyKey }) =>
    keys.push(idempotencyKey) && Promise.reject(new Error('The connection broke'));
  const charge = tool('charge', broken, { retry: { maxAttempts: 2, backoff: 'none' } });
  const script = [calls('charge', { order: 1 }), { status: 503 }, done('Not charged')];

  const { requests } = await runAgent({ tools: [charge] }, script, { llmMaxRetries: 0 }, RETRY);

  expect(keys).toEqual([expect.stringMatching(/^\w{32}$/), keys[0]]);
  expect(requests[2].lastMessage).toContain('The connection broke');
});

test("a retry after a provider's fault repeats no call, run or trace event", async () => {
  const script = [{ text: 'Let me look.', ...printsRandom }, { status: 503 }, writes('result = 42')];
  const { result, requests, events } = await solve(script, { llmMaxRetries: 0 }, RETRY);
  expect(result.output).toBe(42);
  expect(requests[2].body).toEqual(requests[1].body);
  const types = (await events()).map(({ type }) => type);
  expect(types.filter((type) => ['llm_text', 'thinking', 'tool_start'].includes(type))).toEqual([
    'llm_text',
    'thinking',
    'tool_start',
    'tool_start',
  ]);
});

test('running a failed id again after a restart continues its conversation', async () => {
  const model = await serve([writes('oops'), writes('result = 42')]);
  const settings = { ...model.settings, maxRepairAttempts: 0, dataDir: tempFolder() };
  const first = await startMesh([Analyst], settings);
  expect(await first.workflow('run', [STEP])).toMatchObject([{ errorCode: 'REPAIRS_EXHAUSTED' }]);
  await first.stop();

  const second = await startMesh([Analyst], settings);
  expect(await second.workflow('run', [STEP])).toMatchObject([{ output: 42, metadata: { repairs: 1 } }]);
  expect(model.requests[1].lastMessage).toContain('oops is not defined');
});

test('recorded code runs again on data that changed past the end of its preview', async () => {
  class Fresh extends Analyst {
    attempts = 0;
    reuseCode = false;

    async executeTask(task: Task) {
      const rows = [...Array(10_000).fill(0), ++this.attempts];
      const reply = await super.executeTask({ ...task, params: { rows } });
      if (this.attempts === 1) throw new Error('Later work failed');
      return reply;
    }
  }
  const model = await serve([writes('result = params.rows.at(-1)')]);
  const mesh = await startMesh([Fresh], model.settings);
  expect(await mesh.workflow([{ ...STEP, ...RETRY }])).toMatchObject([{ output: 2 }]);
});
