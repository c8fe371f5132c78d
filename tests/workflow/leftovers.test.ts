import { CustomAgent, JarvisError } from '@jarvis/core';
import { WRAP_STORE } from '@jarvis/mesh/internal';
import { TestClock } from '@jarvis/testing';
import { describe, expect, test } from 'vitest';
import { aborted, agent, deferred, startMesh, statusIs, tempFolder, until } from '../support/mesh.ts';

const STEP = { id: 'a', agent: 'work', task: 'Go' };

describe('code that outlives its step', () => {
  test('goes on outside the run after a failure', async () => {
    const [later, sent] = [deferred(), deferred()];
    const worker = agent('work', function () {
      later.promise.then(() => this.mailbox.send('work', 'late')).then(sent.resolve, sent.reject);
      throw new Error('No');
    });
    await (await startMesh([worker])).workflow([STEP]);

    later.resolve();
    await sent.promise;

    expect(await worker.mailbox.read()).toEqual(['late']);
  });

  test('is refused after a timeout, also once the run has ended', async () => {
    const [clock, later, sent] = [new TestClock(), deferred(), deferred()];
    const worker = agent('work', function () {
      return later.promise.then(() => this.mailbox.send('work', 'late')).then(sent.resolve, sent.reject);
    });
    const results = (await startMesh([worker], { clock })).workflow([{ ...STEP, timeoutMs: 10 }]);
    await clock.advance(10);
    await results;

    later.resolve();

    await expect(sent.promise).rejects.toMatchObject({ code: 'STEP_TIMEOUT' });
  });

  test('in a branch beside one that threw, gets its result and runs its `finally`, and starts nothing more', async () => {
    const [log, thrown] = [[], deferred()];
    const worker = agent('work', (_task, ctx) => {
      const branch = async (name, work) => {
        try {
          log.push(await work());
          await ctx.step('next', () => log.push('next'));
        } finally {
          log.push(`${name} released`);
        }
      };
      const branches = [
        branch('step', () => ctx.step('slow', () => thrown.promise)),
        branch('wait', () => ctx.sleep(60_000)),
      ];
      return Promise.all([...branches, ctx.step('fail', () => Promise.reject(new Error('No')))]).finally(() =>
        setImmediate(thrown.resolve, 'result'),
      );
    });

    expect(await (await startMesh([worker])).workflow([STEP])).toMatchObject([{ error: 'No' }]);
    expect(log).toEqual(['wait released', 'result', 'step released']);
  });

  test('hears by its signal that the mesh has stopped, even beside a wait', async () => {
    const told = deferred();
    const mesh = await startMesh([
      agent('work', (_task, ctx) => Promise.race([ctx.sleep(60_000), aborted(ctx.signal).catch(told.resolve)])),
    ]);
    mesh.workflow('run', [STEP]).catch(() => {});
    await statusIs(mesh, 'run', 'waiting');

    await mesh.stop();

    expect(await told.promise).toMatchObject({ code: 'MESH_STOPPED' });
  });
});

test('a run goes on after an outage of the store that outlasts several tries to take it up again', async () => {
  let [isDown, refusedClaims, calls] = [false, 0, 0];
  const wrap = (store) =>
    new Proxy(store, {
      get: (_target, name) => {
        if (typeof store[name] !== 'function') return store[name];
        if (!isDown || (name !== 'commit' && name !== 'claimRun')) return store[name].bind(store);
        if (name === 'claimRun') refusedClaims++;
        return () => Promise.reject(new JarvisError('STORE_UNAVAILABLE', 'Down'));
      },
    });
  const mesh = await startMesh([agent('work', () => (isDown = ++calls === 1))], { [WRAP_STORE]: wrap });

  await expect(mesh.workflow('run', [STEP])).rejects.toMatchObject({ code: 'STORE_UNAVAILABLE' });
  await until(() => refusedClaims >= 2);
  isDown = false;

  await statusIs(mesh, 'run', 'completed');
});

describe('after the owner stops', () => {
  async function stuckRun(dataDir, stepFor) {
    const started = deferred();
    const stuck = agent('work', () => new Promise(() => started.resolve()));
    const mesh = await startMesh([stuck], { dataDir, drainTimeoutMs: 1 });
    mesh.workflow('run', [stepFor(stuck)]).catch(() => {});
    await started.promise;
    return mesh;
  }

  test('a step for a generated agent id goes to another of its role', async () => {
    const dataDir = tempFolder();
    await (await stuckRun(dataDir, ({ agentId }) => ({ ...STEP, agent: agentId }))).stop();

    expect(await (await startMesh([agent('work', () => 'done')], { dataDir })).runs.result('run')).toMatchObject([
      { output: 'done' },
    ]);
  });

  test('a caller that has joined the run takes it over, even if its process takes up no others', async () => {
    const dataDir = tempFolder();
    const owner = await stuckRun(dataDir, () => STEP);
    const joined = (await startMesh([agent('work', () => 'done')], { dataDir, resume: false })).workflow('run', [STEP]);
    await owner.runs.get('run');
    await new Promise((resolve) => setImmediate(resolve));

    await owner.stop();

    expect(await joined).toMatchObject([{ output: 'done' }]);
  });
});

test('a step that failed for want of mail finds it when run again', async () => {
  const worker = agent('work', async function () {
    return (await this.mailbox.read())[0] ?? { status: 'Failure' };
  });
  const mesh = await startMesh([worker]);
  expect(await mesh.workflow('run', [STEP])).toMatchObject([{ status: 'failure' }]);

  await worker.mailbox.send('work', 'hello');

  expect(await mesh.workflow('run', [STEP])).toMatchObject([{ output: 'hello' }]);
});

test.each(['execute_task', 'excuteTask', 'agentID', 'on_peer_request', 'setUp'])(
  'an agent with "%s" is refused',
  async (member) => {
    class Worker extends CustomAgent {
      role = 'work';
      capabilities = ['work'];
      [member]() {}
    }
    await expect(startMesh([Worker])).rejects.toThrow(new RegExp(`has "${member}".*Did you mean`));
  },
);
