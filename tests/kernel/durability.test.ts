import { join } from 'node:path';
import type { Task } from '@jarvis/core';
import { expect, test } from 'vitest';
import { serve } from '../llm/helpers.ts';
import { startMesh, tempFolder } from '../support/mesh.ts';
import { startProcess } from '../support/process.ts';
import { Analyst, eventsOf, STEP, solve, writes } from './helpers.ts';

const RETRY = { retry: { maxAttempts: 2, backoff: 'none' } };
// Its output differs on each run, so a second run would change every later request.
const printsRandom = writes('console.log(Math.random(), Date.now())');

test.each(['compatible', 'openai', 'claude'] as const)(
  '%s: a process killed in turn 3 resumes in turn 3',
  async (provider) => {
    const script = [
      printsRandom,
      writes('throw new Error(crypto.randomUUID())'),
      { breakOff: 'hang' as const },
      writes('result = 42'),
    ];
    const model = await serve(script, { provider });
    const env = { ...model.env, JARVISCORE_DATA_DIR: tempFolder() };
    const start = () => startProcess(join(import.meta.dirname, 'fixtures/analyst-process.ts'), [], { env });

    const first = start();
    await Promise.race([model.received(3), first.ended]);
    first.child.kill('SIGKILL');
    expect(await first.ended).toMatchObject({ signal: 'SIGKILL' });

    expect(JSON.parse((await start().ended).stdout)).toMatchObject({ output: 42, metadata: { turns: 3, repairs: 1 } });
    expect(model.requests).toHaveLength(4);
    expect(model.requests[3].body).toEqual(model.requests[2].body);
  },
);

test.each([
  ['repairs', writes('oops'), { maxRepairAttempts: 1 }, 2],
  ['turns', printsRandom, { kernelMaxTurns: 2 }, 2],
  ['reminders', 'Hmm.', {}, 2],
  ['tries after a filter', { text: 'No', finishReason: 'content-filter' as const }, {}, 1],
])('a retry after running out of %s carries on, with as many again', async (_, reply, settings, turns) => {
  const failures = Array(turns * 2 - 1).fill(reply);
  const { result, requests } = await solve([...failures, writes('result = 42')], settings, RETRY);
  expect(result).toMatchObject({ status: 'success', output: 42 });
  expect(requests.map(({ messages }) => messages.length)).toEqual(requests.map(({ index }) => index * 2 + 1));

  expect((await solve(() => reply, settings, RETRY)).requests).toHaveLength(turns * 2);
});

test("a retry after a provider's fault repeats no call, run or trace event", async () => {
  const script = [{ text: 'Let me look.', ...printsRandom }, { status: 503 }, writes('result = 42')];
  const { result, requests, mesh } = await solve(script, { llmMaxRetries: 0 }, RETRY);
  expect(result.output).toBe(42);
  expect(requests[2].body).toEqual(requests[1].body);
  const types = (await eventsOf(mesh)).map(({ type }) => type);
  expect(types.filter((type) => type === 'thinking' || type === 'tool_start')).toEqual([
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
