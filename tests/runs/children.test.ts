import { JarvisError, TransientError } from '@jarvis/core';
import { TestClock } from '@jarvis/testing';
import { workflow } from '@jarvis/workflow';
import { describe, expect, test } from 'vitest';
import { agent, deferred, parked, startMesh, statusIs, tempFolder, until } from '../support/mesh.ts';
import { DAY, resultOf, stepLog } from './helpers.ts';

const childrenOf = async (mesh, parentId) => (await mesh.runs.list({ parentId })).items;

describe.each([
  ['registered', true],
  ['not registered', false],
])('a child that is %s', (_name, isRegistered) => {
  function family(childCode, parentCode = (ctx, child) => ctx.child(child, 20), parentOptions?) {
    const child = workflow('child', childCode);
    const parent = workflow('parent', (ctx) => parentCode(ctx, child), parentOptions);
    return { parent, members: isRegistered ? [parent, child] : [parent] };
  }

  test('goes on after a restart, three levels deep, and repeats no step', async () => {
    const log = stepLog();
    const clock = new TestClock();
    const dataDir = tempFolder();
    const leaf = workflow('leaf', async (ctx, n) => {
      await log.step(ctx, 'before');
      await ctx.sleep(DAY);
      await log.step(ctx, 'after');
      return n + 1;
    });
    const { parent, members } = family((ctx, n) => ctx.child(leaf, n * 2));
    if (isRegistered) members.push(leaf);
    const first = await startMesh(members, { clock, dataDir });
    await first.runs.start(parent, undefined, { id: 'p' });
    await parked(first, clock);
    await first.stop();

    await clock.advance(DAY);
    const second = await startMesh(members, { clock, dataDir });
    expect(await second.runs.result('p')).toBe(41);
    expect(log.calls).toEqual(['before', 'after']);
    expect((await second.runs.list()).items.map((run) => `${run.workflow} ${run.status}`)).toEqual([
      'leaf completed',
      'child completed',
      'parent completed',
    ]);
  });

  test('fails its parent with its own error, and a retry of the parent goes on inside it', async () => {
    const log = stepLog();
    log.broken.add('b');
    const { parent, members } = family(async (ctx) => [await log.step(ctx, 'a'), await log.step(ctx, 'b')]);
    const mesh = await startMesh(members);
    await expect(resultOf(mesh, parent, undefined, { id: 'p' })).rejects.toMatchObject({
      cause: { message: 'b is down' },
    });
    expect(await childrenOf(mesh, 'p')).toMatchObject([{ status: 'failed', error: 'b is down' }]);

    log.broken.clear();
    expect(await (await mesh.runs.retry('p')).result()).toEqual(['a 1', 'b 2']);
    expect(await childrenOf(mesh, 'p')).toMatchObject([{ status: 'completed' }]);
  });

  test('is tried again by the retry policy of a step around it', async () => {
    const log = stepLog();
    let tries = 0;
    const { parent, members } = family(
      async (ctx) => {
        await log.step(ctx, 'a');
        return ctx.step('b', () => (++tries < 3 ? Promise.reject(new TransientError('Busy')) : tries));
      },
      (ctx, child) => ctx.step('persist', () => ctx.child(child), { retry: { backoff: 'none' } }),
    );
    expect(await resultOf(await startMesh(members), parent)).toBe(3);
    expect(log.calls).toEqual(['a']);
  });

  test('times out by itself while both are parked, and the parent can catch that', async () => {
    const clock = new TestClock();
    const { parent, members } = family(
      (ctx) => ctx.waitForSignal('never'),
      (ctx, child) => ctx.child(child, 1, { timeoutMs: DAY }).catch((error) => error.code),
    );
    const mesh = await startMesh(members, { clock });
    const run = await mesh.runs.start(parent);
    await parked(mesh, clock);
    await clock.advance(DAY);
    expect(await run.result()).toBe('RUN_TIMEOUT');
  });

  test('is cancelled when its parent times out, and goes on when that is retried', async () => {
    const clock = new TestClock();
    const { parent, members } = family((ctx) => ctx.waitForSignal('go'), undefined, { timeoutMs: DAY });
    const mesh = await startMesh(members, { clock });
    const run = await mesh.runs.start(parent);
    await parked(mesh, clock);
    const [{ id }] = await childrenOf(mesh, run.id);
    await clock.advance(DAY);
    await expect(run.result()).rejects.toMatchObject({ code: 'RUN_TIMEOUT' });
    await statusIs(mesh, id, 'cancelled');

    await mesh.runs.retry(run.id);
    await statusIs(mesh, id, 'waiting');
    await mesh.runs.signal(id, 'go', 'late');
    expect(await run.result()).toBe('late');
  });

  test('is cancelled when it loses a race', async () => {
    const { parent, members } = family(
      (ctx) => ctx.waitForSignal('never'),
      (ctx, child) => Promise.race([ctx.child(child, 1, { id: 'slow' }), ctx.waitForSignal('enough')]),
    );
    const mesh = await startMesh(members);
    const run = await mesh.runs.start(parent);
    await statusIs(mesh, 'slow', 'waiting');
    await mesh.runs.signal(run.id, 'enough', 'gave up');
    expect(await run.result()).toBe('gave up');
    await statusIs(mesh, 'slow', 'cancelled');
  });
});

test('children that are defined in place each run their own code, also after parking', async () => {
  const clock = new TestClock();
  const parent = workflow('parent', (ctx, customer) =>
    ctx.child(workflow('greet', (inner) => inner.sleep(DAY).then(() => `Dear ${customer}`))),
  );
  const mesh = await startMesh([parent], { clock });
  const runs = await Promise.all(['Ada', 'Bo', 'Cy'].map((name) => mesh.runs.start(parent, name)));
  await parked(mesh, clock);
  await clock.advance(DAY);
  expect(await Promise.all(runs.map((run) => run.result()))).toEqual(['Dear Ada', 'Dear Bo', 'Dear Cy']);
});

test('a child that is not registered is left to the process that holds its parent', async () => {
  const clock = new TestClock();
  const dataDir = tempFolder();
  const busy = deferred();
  const child = workflow('child', (ctx) => ctx.waitForSignal('go'));
  const parent = workflow('parent', (ctx) =>
    Promise.all([ctx.child(child, undefined, { id: 'c' }), ctx.step('long', () => busy.promise)]),
  );
  const holder = await startMesh([parent], { clock, dataDir });
  const run = await holder.runs.start(parent);
  await statusIs(holder, 'c', 'waiting');
  await until(async () => (await clock.advance(200)) ?? holder.getDiagnostics().activeRuns === 1);

  const other = await startMesh([parent], { clock, dataDir });
  await other.runs.signal('c', 'go', 'done');
  await until(() => other.getDiagnostics().activeRuns === 0);
  await other.stop();
  await clock.advance(1000);
  busy.resolve();
  expect(await run.result()).toEqual(['done', undefined]);
});

test('a child that is not registered cannot be retried without its parent', async () => {
  const child = workflow('child', () => Promise.reject(new Error('No')));
  const parent = workflow('parent', (ctx) => ctx.child(child, undefined, { id: 'c' }));
  const mesh = await startMesh([parent]);
  await resultOf(mesh, parent).catch(() => {});
  await expect((await mesh.runs.retry('c')).result()).rejects.toMatchObject({ code: 'WORKFLOW_NOT_FOUND' });
});

test('a child’s id stands for one input of one parent', async () => {
  const double = workflow('double', (_ctx, n) => n * 2);
  const parent = workflow('parent', async (ctx, inputs) => {
    const results = [];
    for (const n of inputs) results.push(await ctx.child(double, n, { id: 'c' }).catch((error) => error.message));
    return results;
  });
  const mesh = await startMesh([parent, double]);
  expect(await resultOf(mesh, parent, [1, 1, 2])).toEqual([2, 2, expect.stringContaining('another input')]);
  expect(await resultOf(mesh, parent, [1])).toEqual([expect.stringContaining('not a child of this run')]);
  await expect(mesh.runs.start(double, 1, { id: 'c' })).rejects.toThrow('is a child of the run');
});

test('a child’s error is never taken for its result', async () => {
  const error = new JarvisError('PERMANENT_ERROR', 'Refused', { details: { result: 'partial' } });
  const parent = workflow('parent', (ctx) => ctx.child(workflow('child', () => Promise.reject(error))));
  await expect(resultOf(await startMesh([parent]), parent)).rejects.toThrow('Refused');
});

test('a child that is cancelled by itself fails its parent', async () => {
  const child = workflow('child', (ctx) => ctx.sleep(DAY));
  const parent = workflow('parent', (ctx) => ctx.child(child, undefined, { id: 'c' }));
  const mesh = await startMesh([parent, child]);
  const run = await mesh.runs.start(parent);
  await statusIs(mesh, 'c', 'waiting');
  await mesh.runs.cancel('c');
  await expect(run.result()).rejects.toThrow('The run "c" was cancelled');
  expect((await mesh.runs.get(run.id)).status).toBe('failed');
});

test('an agent’s child needs no slot of its own', async () => {
  const child = workflow('child', (ctx) => ctx.callAgent('echo', 'hello'));
  const boss = agent('boss', (_task, ctx) => ctx.child(child));
  const mesh = await startMesh([boss, agent('echo', ({ task }) => task)], { maxConcurrentSteps: 1 });
  expect(await mesh.workflow([{ agent: 'boss', task: 'Go' }])).toMatchObject([{ output: 'hello' }]);
});
