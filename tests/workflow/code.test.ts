import { PermanentError, registerErrorClass, TransientError } from '@jarvis/core';
import { TestClock } from '@jarvis/testing';
import { currentContext, task, workflow } from '@jarvis/workflow';
import { describe, expect, test } from 'vitest';
import { z } from 'zod';
import { agent, deferred, parked, startMesh, statusIs, tempFolder, until } from '../support/mesh.ts';

const DAY = 86_400_000;

async function run(code, input?, options?) {
  const flow = workflow('flow', code, options);
  const mesh = await startMesh([flow]);
  return (await mesh.runs.start(flow, input)).result();
}

/** Runs the code up to `await pause()`, parks it, and lets it go on by replay. */
async function runWithReplay(code) {
  const clock = new TestClock();
  let executions = 0;
  const flow = workflow('flow', (ctx) => {
    executions++;
    return code(ctx, () => ctx.waitForSignal('go'));
  });
  const mesh = await startMesh([flow], { clock });
  const handle = await mesh.runs.start(flow);
  await parked(mesh, clock);
  await clock.advance(DAY);
  await mesh.runs.signal(handle.id, 'go');
  const result = await handle.result();
  expect(executions).toBe(2);
  return result;
}

describe('replay', () => {
  test('branches, loops and caught errors take the same way, and no step runs twice', async () => {
    const calls = [];
    const result = await runWithReplay(async (ctx, pause) => {
      const seen = [];
      for (let n = 0; n < 3; n++) {
        try {
          seen.push(await ctx.step('item', () => (calls.push(n) === 2 ? Promise.reject(new RangeError('Two')) : n)));
        } catch (error) {
          seen.push(error instanceof RangeError && error.message);
        }
      }
      await pause();
      return seen;
    });

    expect(result).toEqual([0, 'Two', 2]);
    expect(calls).toEqual([0, 1, 2]);
  });

  test('Promise.race has the same winner, and branches interleave in the same order', async () => {
    const gates = { a: deferred(), b: deferred(), c: deferred() };
    const logs = [];
    gates.c.resolve();
    await runWithReplay(async (ctx, pause) => {
      const log = [];
      const branch = async (name, next) => {
        await ctx.step(name, () => gates[name].promise);
        for (let hop = 0; hop < (name === 'c' ? 20 : 0); hop++) await null;
        log.push(name);
        gates[next]?.resolve();
        return name;
      };
      const branches = [branch('a', ''), branch('b', 'a'), branch('c', 'b')];
      log.push(`won by ${await Promise.race(branches)}`);
      await Promise.all(branches);
      logs.push(log);
      await pause();
    });

    expect(logs).toEqual(Array(2).fill(['c', 'won by c', 'b', 'a']));
  });

  test('now, random, uuid and reads of memory are what they were', async () => {
    const seen = [];
    await runWithReplay(async (ctx, pause) => {
      const before = ctx.memory.get('count', 0);
      await ctx.step('count', () => ctx.memory.set('count', ctx.memory.get('count', 0) + 1));
      seen.push([ctx.now(), ctx.random(), ctx.random(), ctx.uuid(), ctx.uuid(), before, ctx.memory.all()]);
      await pause();
    });

    const [first, second] = seen;
    expect(second).toEqual(first);
    expect(new Set(first.slice(1, 5)).size).toBe(4);
    expect(first[3]).toMatch(/^[0-9a-f]{8}-[0-9a-f]{4}-4[0-9a-f]{3}-[89ab][0-9a-f]{3}-[0-9a-f]{12}$/);
    expect(first.slice(5)).toEqual([0, { count: 1 }]);
  });

  test('parking runs what was deferred, and no catch or finally', async () => {
    const log = [];
    await runWithReplay(async (ctx, pause) => {
      ctx.defer(() => log.push('deferred'));
      try {
        await pause();
      } catch {
        log.push('caught');
      } finally {
        log.push('finally');
      }
    });

    expect(log).toEqual(['deferred', 'finally', 'deferred']);
  });

  test('a parked context is inert', async () => {
    const clock = new TestClock();
    let [stale, calls] = [undefined, 0];
    const flow = workflow('flow', (ctx) => {
      stale ??= ctx;
      return ctx.waitForSignal('go').then(() => ctx.memory.all());
    });
    const mesh = await startMesh([flow], { clock });
    const handle = await mesh.runs.start(flow);
    await parked(mesh, clock);

    stale.step('late', () => calls++);
    stale.memory.set('late', true);
    await mesh.runs.signal(handle.id, 'go');

    expect([await handle.result(), calls]).toEqual([{}, 0]);
  });

  test('errors keep their class if it is ours or registered', async () => {
    class OutOfStock extends Error {
      sku = 'a-1';
    }
    registerErrorClass(OutOfStock);
    const thrown = [new TransientError('x'), new PermanentError('x'), new OutOfStock('x')];

    const result = await runWithReplay(async (ctx, pause) => {
      const errors = await Promise.all(
        thrown.map((error) => ctx.step('fail', () => Promise.reject(error)).catch((caught) => caught)),
      );
      await pause();
      return errors.map((error) => [
        error instanceof TransientError,
        error instanceof PermanentError,
        error instanceof OutOfStock && error.sku,
      ]);
    });

    expect(result).toEqual([
      [true, false, false],
      [false, true, false],
      [false, false, 'a-1'],
    ]);
  });
});

describe('changed code', () => {
  async function redeploy(before, after, options = {}) {
    const dataDir = tempFolder();
    const old = workflow('flow', before);
    const first = await startMesh([old], { dataDir });
    await first.runs.start(old, undefined, { id: 'run' });
    await statusIs(first, 'run', 'waiting');
    await first.stop();
    const mesh = await startMesh([workflow('flow', after, options), ...(options.version ? [old] : [])], { dataDir });
    await mesh.runs.signal('run', 'go');
    return mesh;
  }
  const steps = (names, mark) => async (ctx) => {
    const results = {};
    for (const name of names) results[name] = await ctx.step(name, () => `${name} ${mark}`);
    await ctx.waitForSignal('go');
    return results;
  };

  test('resumes by name when steps are reordered, added and removed', async () => {
    const mesh = await redeploy(steps(['a', 'b', 'c'], 'old'), steps(['c', 'new', 'a'], 'new'));
    expect(await mesh.runs.result('run')).toEqual({ c: 'c old', new: 'new new', a: 'a old' });
  });

  test('stops at a step with another input, uncaught and with nothing undone, until it is retried', async () => {
    const log = [];
    const charge = task('charge', (amount) => log.push(amount), { compensate: () => log.push('refund') });
    const code = (amount) => async (ctx) => {
      await charge(1);
      await charge(amount).catch(() => log.push('caught'));
      await ctx.waitForSignal('go');
    };
    const mesh = await redeploy(code(2), code(3));

    await expect(mesh.runs.result('run')).rejects.toMatchObject({
      code: 'STEP_MISMATCH',
      message: expect.stringContaining('"charge#1"'),
    });
    expect(log).toEqual([1, 2]);
    await (await mesh.runs.retry('run')).result();
    expect(log).toEqual([1, 2, 3]);
  });

  test('a run ends on its version, and new runs take the latest', async () => {
    const mesh = await redeploy(steps(['a'], 'one'), () => 'two', { version: 2 });
    const fresh = await mesh.runs.start('flow');

    expect([await mesh.runs.result('run'), await fresh.result()]).toEqual([{ a: 'a one' }, 'two']);
    expect((await mesh.runs.list()).items.map((item) => item.version)).toEqual([2, 1]);
  });
});

describe('waits', () => {
  test('a sleep keeps its end across a restart', async () => {
    const [clock, dataDir] = [new TestClock(0), tempFolder()];
    const flow = workflow('flow', (ctx) => ctx.sleep(DAY).then(() => ctx.now()));
    const first = await startMesh([flow], { clock, dataDir });
    await first.runs.start(flow, undefined, { id: 'run' });
    await clock.advance(DAY / 2);
    await first.stop();

    const mesh = await startMesh([flow], { clock, dataDir });
    expect(await mesh.runs.get('run')).toMatchObject({
      status: 'waiting',
      steps: [{ stepId: 'sleep', status: 'waiting', until: new Date(DAY) }],
    });
    await clock.advance(DAY);

    expect(await mesh.runs.result('run')).toBe(DAY);
  });

  test('signals are kept, and each is taken once, in order', async () => {
    const result = await runWithReplay(async (ctx, pause) => {
      const first = await ctx.waitForSignal('n', { timeoutMs: 0 }).catch((error) => error.code);
      await pause();
      return first;
    });
    expect(result).toBe('WAIT_TIMEOUT');

    const clock = new TestClock();
    const flow = workflow('flow', async (ctx) => {
      await ctx.sleep(1000);
      return [await ctx.waitForSignal('n'), await ctx.waitForSignal('n'), await ctx.waitForSignal('n')];
    });
    const mesh = await startMesh([flow], { clock });
    const handle = await mesh.runs.start(flow);
    await mesh.runs.signal(handle.id, 'n', new Date(1));
    await mesh.runs.signal(handle.id, 'n', 2n);
    await clock.advance(1000);
    await parked(mesh, clock);
    await mesh.runs.signal(handle.id, 'n', 3);

    expect(await handle.result()).toEqual([new Date(1), 2n, 3]);
    await expect(mesh.runs.signal(handle.id, 'n')).rejects.toMatchObject({ code: 'RUN_CONFLICT' });
    await expect(mesh.runs.signal('nobody', 'n')).rejects.toMatchObject({ code: 'RUN_NOT_FOUND' });
  });

  test('a signal that its schema refuses is used up', async () => {
    const flow = workflow('flow', async (ctx) => {
      const take = () => ctx.waitForSignal('n', { schema: z.number() }).catch((error) => error.code);
      return [await take(), await ctx.sleep(1000), await take()];
    });
    const clock = new TestClock();
    const mesh = await startMesh([flow], { clock });
    const handle = await mesh.runs.start(flow);
    for (const value of ['one', 2]) await mesh.runs.signal(handle.id, 'n', value);
    await clock.advance(2000);

    expect(await handle.result()).toEqual(['SCHEMA_MISMATCH', undefined, 2]);
  });

  test.each([
    [500, 'signal'],
    [1500, 'short'],
  ])('after downtime, the wait that was due first wins a race (signal at %i)', async (sentAt, winner) => {
    const [clock, dataDir] = [new TestClock(), tempFolder()];
    const flow = workflow('flow', (ctx) =>
      Promise.race([ctx.sleep(2000).then(() => 'long'), ctx.sleep(1000).then(() => 'short'), ctx.waitForSignal('go')]),
    );
    const first = await startMesh([flow], { clock, dataDir });
    await first.runs.start(flow, undefined, { id: 'run' });
    await statusIs(first, 'run', 'waiting');
    await first.stop();
    await clock.advance(sentAt);
    await (await startMesh([], { clock, dataDir })).runs.signal('run', 'go', 'signal');
    await clock.advance(DAY);

    expect(await (await startMesh([flow], { clock, dataDir })).runs.result('run')).toBe(winner);
  });

  test('an agent that waits stays in memory, with its timeout stopped and its slot free', async () => {
    const clock = new TestClock();
    let starts = 0;
    const sleeper = agent('sleep', (_task, ctx) => ctx.sleep(DAY).then(() => ++starts));
    const mesh = await startMesh([sleeper, agent('quick', () => 'done')], { clock, maxConcurrentSteps: 1 });

    const slow = mesh.workflow([{ agent: 'sleep', task: 'Go', timeoutMs: 1000 }]);
    expect(await mesh.workflow([{ agent: 'quick', task: 'Go' }])).toMatchObject([{ output: 'done' }]);
    await clock.advance(DAY);

    expect(await slow).toMatchObject([{ status: 'success', output: 1 }]);
  });

  test('the timeout of a workflow counts its waits, also while it is parked', async () => {
    const clock = new TestClock();
    const flow = workflow('flow', (ctx) => ctx.waitForSignal('never').catch(() => 'swallowed'), { timeoutMs: DAY });
    const mesh = await startMesh([flow], { clock });
    const handle = await mesh.runs.start(flow);
    await parked(mesh, clock);
    await clock.advance(DAY);

    await expect(handle.result()).rejects.toMatchObject({ code: 'RUN_TIMEOUT' });
  });
});

describe('ctx.map', () => {
  test('keeps the order and the limit', async () => {
    let [open, most] = [0, 0];
    const result = await run((ctx) =>
      ctx.map(
        new Set([1, 2, 3, 4, 5]),
        async (item, index) => {
          most = Math.max(most, ++open);
          await ctx.step('inner', () => {});
          open--;
          return item * 10 + index;
        },
        { concurrency: 2 },
      ),
    );

    expect([result, most]).toEqual([[10, 21, 32, 43, 54], 2]);
  });

  const failTwo = (started) => (item) => (started.push(item) && item === 2 ? Promise.reject(new Error('Two')) : item);

  test('a failure starts no more items, and a retry does only the rest', async () => {
    const started = [];
    let work = failTwo(started);
    const flow = workflow('flow', (ctx) => ctx.map([1, 2, 3], work, { concurrency: 1 }));
    const mesh = await startMesh([flow]);
    const handle = await mesh.runs.start(flow);
    await expect(handle.result()).rejects.toMatchObject({ code: 'RUN_FAILED', cause: { message: 'Two' } });

    work = (item) => started.push(item) && item;
    expect(await (await mesh.runs.retry(handle.id)).result()).toEqual([1, 2, 3]);
    expect(started).toEqual([1, 2, 2, 3]);
  });

  test('with `settle`, failures are results', async () => {
    expect(await run((ctx) => ctx.map([1, 2, 3], failTwo([]), { settle: true }))).toMatchObject([
      { status: 'fulfilled', value: 1 },
      { status: 'rejected', reason: { message: 'Two' } },
      { status: 'fulfilled', value: 3 },
    ]);
  });

  test('items that wait do not keep the run in memory', async () => {
    expect(
      await runWithReplay((ctx, pause) => ctx.map([1, 2], (item) => (item === 2 ? pause().then(() => item) : item))),
    ).toEqual([1, 2]);
  });
});

describe('tasks and schemas', () => {
  const double = task('double', ({ n }) => n * 2, {
    input: z.object({ n: z.coerce.number() }),
    output: z.number().max(10),
  });

  test('a task checks its input and its result, in a run and outside', async () => {
    expect([await double({ n: '2' }), await run(() => double({ n: '3' }))]).toEqual([4, 6]);
    await expect(run(() => double({ n: 'x' }))).rejects.toThrow(
      /input of the task "double" does not fit its schema. n: /,
    );
    await expect(double({ n: 6 })).rejects.toMatchObject({ code: 'SCHEMA_MISMATCH' });
  });

  test('a task takes what cannot be stored, and reaches its context', async () => {
    const query = task('query', ({ db }) => [db.answer(), currentContext().attempt]);
    expect(await run(() => query({ db: { answer: () => 42 } }))).toEqual([42, 1]);
    expect(currentContext).toThrow(/outside any run/);
  });

  test('bad input is refused before a run is stored', async () => {
    const flow = workflow('flow', (_ctx, input) => input, { input: z.object({ n: z.number().default(1) }) });
    const mesh = await startMesh([flow]);

    await expect(mesh.runs.start(flow, { n: 'x' })).rejects.toMatchObject({ code: 'SCHEMA_MISMATCH' });
    await expect(mesh.runs.start('flwo')).rejects.toThrow(/Did you mean "flow"/);
    await expect(mesh.runs.start(workflow('other', () => {}))).rejects.toThrow(/mesh.register\(\)/);
    await expect(mesh.runs.start(flow, {}, { budget: 1 })).rejects.toThrow(/Did you mean "budgetUsd"/);
    expect((await mesh.runs.list()).items).toEqual([]);
    expect(await (await mesh.runs.start(flow, {})).result()).toEqual({ n: 1 });
  });

  test('a result that does not fit fails the run', async () => {
    await expect(run(() => 'text', undefined, { output: z.number() })).rejects.toMatchObject({
      code: 'SCHEMA_MISMATCH',
    });
  });
});

test('a graph’s steps share ctx.memory, and a retry reads it anew', async () => {
  const dataDir = tempFolder();
  const work = () =>
    agent('work', ({ task: name }, ctx) => {
      if (name === 'write') return ctx.memory.set('when', new Date(5));
      return ctx.memory.has('when') ? ctx.memory.get('when') : { status: 'failure' };
    });
  const read = { id: 'read', agent: 'work', task: 'read' };
  const first = await startMesh([work()], { dataDir });
  expect(await first.workflow('run', [read, { id: 'write', agent: 'work', task: 'write' }])).toMatchObject([
    { status: 'failure' },
    {},
  ]);
  await first.stop();

  const second = await startMesh([work()], { dataDir });
  expect(await second.workflow('run', [read])).toMatchObject([{ output: new Date(5) }]);
});

test('the loser of a race is told to stop when the workflow ends, and a send that nobody awaits is still made', async () => {
  let signal: AbortSignal;
  const sender = agent('send', function (_task, ctx) {
    ctx.uuid();
    void this.mailbox.send('send', 'hello');
  });
  const flow = workflow('flow', (ctx) =>
    Promise.race([ctx.step('slow', (step) => new Promise(() => (signal = step.signal))), ctx.callAgent('send', 'Go')]),
  );
  const mesh = await startMesh([flow, sender]);

  await (await mesh.runs.start(flow)).result();

  await until(() => signal.aborted);
  expect(await sender.mailbox.read()).toEqual(['hello']);
});
