import { PermanentError, TransientError } from '@jarvis/core';
import { TestClock } from '@jarvis/testing';
import { workflow } from '@jarvis/workflow';
import { expect, test } from 'vitest';
import { deferred, parked, startMesh, statusIs, tempFolder, until } from '../support/mesh.ts';
import { DAY, resultOf, stepLog } from './helpers.ts';

const outline = (steps) => steps.map(({ stepId, status, steps: inner }) => [`${stepId} ${status}`, ...outline(inner)]);

test('a step that was parked keeps its start, and a child is named', async () => {
  const clock = new TestClock();
  const start = new Date(clock.now());
  const child = workflow('child', (ctx) => ctx.sleep(DAY));
  const flow = workflow('flow', (ctx) => Promise.all([ctx.sleep(2 * DAY), ctx.child(child, undefined, { id: 'c' })]));
  const mesh = await startMesh([flow, child], { clock });
  const run = await mesh.runs.start(flow);
  await parked(mesh, clock);
  expect((await mesh.runs.get(run.id)).steps).toMatchObject([
    { stepId: 'sleep', status: 'waiting', until: new Date(Number(start) + 2 * DAY) },
    { stepId: 'child', status: 'waiting', childId: 'c', steps: [] },
  ]);

  await clock.advance(2 * DAY);
  await run.result();
  expect((await mesh.runs.get(run.id)).steps).toMatchObject([
    { status: 'success', startedAt: start, elapsedMs: 2 * DAY },
    { status: 'success', startedAt: start, elapsedMs: DAY },
  ]);
});

test('open steps are running, waiting or retrying, and cancelled once what holds them has ended', async () => {
  const flow = workflow('flow', async (ctx) => {
    await ctx.step('race', () => Promise.race([ctx.sleep(DAY), ctx.waitForSignal('now')]));
    await Promise.all([
      ctx.step('busy', () => ctx.step('inner', () => 1).then(() => deferred().promise)),
      ctx.step('flaky', () => Promise.reject(new Error('No')), { retry: { initialDelayMs: DAY } }),
      ctx.waitForSignal('never'),
    ]);
  });
  const mesh = await startMesh([flow]);
  const { id } = await mesh.runs.start(flow);
  const steps = async () => outline((await mesh.runs.get(id)).steps).sort();
  await statusIs(mesh, id, 'waiting');
  await mesh.runs.signal(id, 'now');
  await until(async () => (await steps()).length === 4);
  const race = ['race success', ['sleep cancelled'], ['signal now success']];
  expect(await steps()).toEqual([
    ['busy running', ['inner success']],
    ['flaky retrying'],
    race,
    ['signal never waiting'],
  ]);

  await mesh.runs.cancel(id);
  expect(await steps()).toEqual([
    ['busy cancelled', ['inner success']],
    ['flaky cancelled'],
    race,
    ['signal never cancelled'],
  ]);
});

test('a step that failed is open again once a retry of the run waits in it', async () => {
  const clock = new TestClock();
  const flow = workflow('flow', (ctx) => ctx.waitForSignal('go', { timeoutMs: 1000 }));
  const mesh = await startMesh([flow], { clock });
  const { id } = await mesh.runs.start(flow);
  await clock.advance(DAY);
  expect((await mesh.runs.get(id)).steps).toMatchObject([
    { status: 'failure', errorCode: 'WAIT_TIMEOUT', elapsedMs: 1000 },
  ]);
  await mesh.runs.retry(id);
  await statusIs(mesh, id, 'waiting');
  expect((await mesh.runs.get(id)).steps).toMatchObject([{ status: 'waiting', elapsedMs: 0 }]);
});

test('the failure history has every attempt, across a retry of the run, and is read from another mesh', async () => {
  const clock = new TestClock();
  const start = clock.now();
  const dataDir = tempFolder();
  const errors = [new TransientError('Busy'), new PermanentError('Closed'), new Error('Odd')];
  const pay = () => (errors.length > 0 ? Promise.reject(errors.shift()) : 'paid');
  const flow = workflow('flow', (ctx) =>
    ctx.step('order', () => ctx.step('pay', pay, { retry: { initialDelayMs: 50 } })),
  );
  const mesh = await startMesh([flow], { clock, dataDir });
  const run = await mesh.runs.start(flow);
  await clock.advance(1000);
  await mesh.runs.retry(run.id);
  await clock.advance(1000);
  expect(await run.result()).toBe('paid');

  const reader = await startMesh([], { dataDir, resume: false });
  const at = (ms) => new Date(start + ms);
  expect(await reader.runs.failures(run.id)).toEqual([
    {
      path: ['order', 'pay'],
      attempt: 1,
      error: 'Busy',
      errorCode: 'TRANSIENT_ERROR',
      failedAt: at(0),
      retryAt: at(50),
    },
    { path: ['order', 'pay'], attempt: 2, error: 'Closed', errorCode: 'PERMANENT_ERROR', failedAt: at(50) },
    { path: ['order'], attempt: 1, error: 'Closed', errorCode: 'PERMANENT_ERROR', failedAt: at(50) },
    {
      path: ['order', 'pay'],
      attempt: 1,
      error: 'Odd',
      errorCode: 'STEP_FAILED',
      failedAt: at(1000),
      retryAt: at(1050),
    },
  ]);
});

test('a retry from a mesh that lacks the code is done by one that has it', async () => {
  const log = stepLog();
  log.broken.add('b');
  const dataDir = tempFolder();
  const flow = workflow('flow', async (ctx) => [await log.step(ctx, 'a'), await log.step(ctx, 'b')]);
  await resultOf(await startMesh([flow], { dataDir }), flow, undefined, { id: 'r' }).catch(() => {});
  log.broken.clear();
  const { runs } = await startMesh([], { dataDir, resume: false });
  expect(await (await runs.retry('r', { budgetUsd: 3 })).result()).toEqual(['a 1', 'b 2']);
  expect(await runs.get('r')).toMatchObject({ status: 'completed', budgetUsd: 3 });
});

test('changed code that reads memory in another order gets the value of each key', async () => {
  const dataDir = tempFolder();
  const flowReading = (keys) =>
    workflow('flow', async (ctx) => {
      await ctx.step('fill', () => ['a', 'b'].forEach((key) => void ctx.memory.set(key, key.toUpperCase())));
      const values = keys.map((key) => ctx.memory.get(key));
      await ctx.waitForSignal('go');
      return values;
    });
  const before = await startMesh([flowReading(['a', 'b'])], { dataDir });
  await before.runs.start('flow', undefined, { id: 'r' });
  await statusIs(before, 'r', 'waiting');
  await before.stop();
  const after = await startMesh([flowReading(['b', 'a'])], { dataDir });
  await after.runs.signal('r', 'go');
  expect(await after.runs.result('r')).toEqual(['B', 'A']);
});
