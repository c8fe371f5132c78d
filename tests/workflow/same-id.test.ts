import { describe, expect, test } from 'vitest';
import { agent, deferred, startMesh, statusIs, tempFolder, until } from '../support/mesh.ts';

const STEPS = [
  { id: 'a', agent: 'work', task: 'A', params: { x: 1, y: 2 } },
  { id: 'b', agent: 'work', task: 'B', dependsOn: ['a'] },
  { id: 'c', agent: 'work', task: 'C', dependsOn: ['b'] },
  { id: 'd', agent: 'work', task: 'D' },
];
const changed = (id, change) => STEPS.map((step) => (step.id === id ? { ...step, ...change } : step));

function recorder(work = (_task, _ctx) => {}) {
  const calls = [];
  const worker = agent('work', async (task, ctx) => {
    calls.push(ctx.stepId);
    return (await work(task, ctx)) ?? task.task;
  });
  return { calls, worker };
}

describe('the same run id again', () => {
  test('returns the recorded steps, marked, in another process too', async () => {
    const dataDir = tempFolder();
    const first = await startMesh([recorder().worker], { dataDir });
    const before = await first.workflow('run', STEPS);
    await first.stop();

    const { calls, worker } = recorder();
    const second = await startMesh([worker], { dataDir });
    const after = await second.workflow('run', changed('a', { params: { y: 2, x: 1 }, timeoutMs: 5000 }));

    expect(calls).toEqual([]);
    expect(after).toEqual(before.map((result) => ({ ...result, metadata: { ...result.metadata, replayed: true } })));
  });

  test('runs a failed step and what it blocked, and nothing else', async () => {
    let isBroken = true;
    const { calls, worker } = recorder(({ task }) =>
      task === 'B' && isBroken ? Promise.reject(new Error('No')) : undefined,
    );
    const mesh = await startMesh([worker]);
    await mesh.workflow('run', STEPS);
    isBroken = false;
    calls.length = 0;

    const results = await mesh.workflow('run', STEPS);

    expect(calls).toEqual(['b', 'c']);
    expect(results.map((result) => result.metadata.replayed)).toEqual([true, false, false, true]);
    expect(await mesh.runs.get('run')).toMatchObject({ status: 'completed' });
  });

  test.each([{ task: 'Other' }, { params: { x: 2 } }, { agent: 'working' }])(
    'runs a step that changed (%j) and its dependents, with new keys',
    async (change) => {
      const keys = [];
      const { calls, worker } = recorder((_task, ctx) =>
        ctx.step('inner', ({ idempotencyKey }) => keys.push(idempotencyKey)),
      );
      const mesh = await startMesh([worker]);
      await mesh.workflow('run', STEPS);
      calls.length = 0;

      await mesh.workflow('run', changed('b', change));
      await mesh.workflow('run', STEPS);

      expect(calls).toEqual(['b', 'c', 'b', 'c']);
      expect(new Set(keys).size).toBe(8);
      expect((await mesh.runs.get('run')).steps.map((step) => step.stepId).sort()).toEqual(['a', 'b', 'c', 'd']);
    },
  );

  test('joins a live run with the same steps, and refuses other steps, from any process', async () => {
    const dataDir = tempFolder();
    const release = deferred();
    const { calls, worker } = recorder(() => release.promise);
    const mesh = await startMesh([worker], { dataDir });
    const other = recorder();
    const elsewhere = await startMesh([other.worker], { dataDir });

    const joined = [mesh.workflow('run', STEPS), mesh.workflow('run', STEPS)];
    await until(() => calls.length === 2);
    joined.push(elsewhere.workflow('run', STEPS));
    for (const each of [mesh, elsewhere]) {
      await expect(each.workflow('run', changed('c', { task: 'Other' }))).rejects.toMatchObject({
        code: 'RUN_CONFLICT',
      });
    }
    release.resolve();

    const [one, two, three] = await Promise.all(joined);
    expect([two, three]).toEqual([one, one]);
    expect([calls.sort(), other.calls]).toEqual([['a', 'b', 'c', 'd'], []]);
  });
});

describe('values', () => {
  test('come back with their types after a restart, and `undefined` counts as a result', async () => {
    const rich = {
      d: new Date(0),
      n: 2n ** 70n,
      m: new Map([[1, 'a']]),
      s: new Set([1]),
      b: Buffer.from([0, 255]),
      u: undefined,
    };
    const dataDir = tempFolder();
    const steps = [
      { id: 'rich', agent: 'work', task: 'rich' },
      { id: 'nothing', agent: 'work', task: 'nothing' },
      { id: 'use', agent: 'work', task: 'use', dependsOn: ['rich', 'nothing'] },
    ];
    const producer = agent('work', ({ task }) =>
      task === 'use' ? { status: 'failure' } : task === 'rich' ? rich : undefined,
    );
    const first = await startMesh([producer], { dataDir });
    await first.workflow('run', steps);
    await first.stop();

    const seen = [];
    const second = await startMesh([agent('work', (_task, ctx) => seen.push(ctx.allPrevious()))], { dataDir });
    await second.workflow('run', steps);

    expect(seen).toStrictEqual([{ rich, nothing: undefined }]);
  });

  test('a cycle is kept, and what cannot be kept fails the step once, by its path', async () => {
    let calls = 0;
    const worker = agent('work', ({ task }) => {
      if (task === 'socket') return { rows: [{ close: () => calls }], calls: ++calls };
      const cycle = {};
      return Object.assign(cycle, { self: cycle });
    });
    const mesh = await startMesh([worker]);

    const [cycle, socket] = await mesh.workflow([
      { agent: 'work', task: 'cycle' },
      { id: 'load', agent: 'work', task: 'socket', retry: { maxAttempts: 3, backoff: 'none' } },
    ]);

    expect(cycle.output.self).toBe(cycle.output);
    expect(socket).toMatchObject({
      errorCode: 'UNSERIALIZABLE_VALUE',
      error: expect.stringMatching(/"load".*rows\[0\]\.close/),
    });
    expect(calls).toBe(1);
  });
});

describe('stopping', () => {
  test('lets the step in flight finish, and the next start goes on once every agent is set up', async () => {
    const dataDir = tempFolder();
    const release = deferred();
    const first = recorder(() => release.promise);
    const mesh = await startMesh([first.worker], { dataDir });
    const results = mesh.workflow('run', STEPS.slice(0, 3));
    await until(() => first.calls.length === 1);
    const stopped = mesh.stop();
    release.resolve();
    await expect(results).rejects.toMatchObject({ code: 'MESH_STOPPED' });
    await stopped;

    let isReady = false;
    const second = recorder(() => (isReady ? undefined : Promise.reject(new Error('Too early'))));
    const slow = agent('slow', () => {}, {
      async setup() {
        await new Promise((resolve) => setTimeout(resolve, 150));
        isReady = true;
      },
    });
    const next = await startMesh([second.worker, slow], { dataDir });

    expect(await next.runs.result('run')).toMatchObject([{ output: 'A' }, { output: 'B' }, { output: 'C' }]);
    expect([first.calls, second.calls]).toEqual([['a'], ['b', 'c']]);
  });

  test('a run with no id is finished for its caller', async () => {
    const release = deferred();
    const { calls, worker } = recorder(() => release.promise);
    const mesh = await startMesh([worker]);
    const results = mesh.workflow(STEPS);
    await until(() => calls.length > 0);

    const stopped = mesh.stop();
    await expect(mesh.workflow(STEPS)).rejects.toMatchObject({ code: 'MESH_STOPPED' });
    release.resolve();

    expect((await results).map((result) => result.output)).toEqual(['A', 'B', 'C', 'D']);
    await stopped;
  });

  test('a step that outlasts the drain is told to stop, is not recorded as failed, and waits for a process that can run it', async () => {
    const dataDir = tempFolder();
    let signal: AbortSignal;
    const stuck = recorder((_task, ctx) => {
      signal = ctx.signal;
      return new Promise((_resolve, reject) => ctx.signal.addEventListener('abort', reject));
    });
    const mesh = await startMesh([stuck.worker], { dataDir, drainTimeoutMs: 1 });
    mesh.workflow('run', STEPS.slice(0, 1)).catch(() => {});
    await until(() => signal);
    await mesh.stop();
    expect(signal.reason.code).toBe('MESH_STOPPED');

    const idle = recorder();
    for (const bystander of [
      await startMesh([], { dataDir }),
      await startMesh([idle.worker], { dataDir, resume: false }),
    ]) {
      expect(await bystander.runs.get('run')).toMatchObject({ status: 'running', steps: [] });
      expect(bystander.getDiagnostics().activeRuns).toBe(0);
    }
    const stranger = await startMesh([recorder().worker], { dataDir, namespace: 'other' });
    expect(await stranger.runs.get('run')).toBeUndefined();

    await statusIs(await startMesh([recorder().worker], { dataDir }), 'run', 'completed');
    expect(idle.calls).toEqual([]);
  });
});
