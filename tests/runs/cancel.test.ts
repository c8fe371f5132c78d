import { TestClock } from '@jarvis/testing';
import { workflow } from '@jarvis/workflow';
import { expect, test } from 'vitest';
import { aborted, agent, collect, deferred, parked, startMesh, statusIs, tempFolder } from '../support/mesh.ts';
import { DAY, startFixture, stepLog } from './helpers.ts';

const statuses = async (mesh) => (await mesh.runs.list()).items.map(({ status }) => status);

test('reaches the signal of an agent three runs deep, and nothing starts or is retried afterwards', async () => {
  const log = stepLog();
  const retry = { backoff: 'none' };
  const leaf = deferred();
  const worker = agent('worker', async (_task, ctx) => {
    log.work('worker');
    leaf.resolve(ctx.signal);
    await aborted(ctx.signal).catch(() => {});
    return log.step(ctx, 'further');
  });
  const manager = agent('manager', () => mesh.workflow([{ agent: 'worker', task: 'Work', retry }]));
  const middle = workflow('middle', (ctx) => ctx.callAgent('manager', 'Manage', { retry }));
  const top = workflow('top', (ctx) => ctx.child(middle).finally(() => log.step(ctx, 'further')));
  const mesh = await startMesh([worker, manager, top, middle]);
  const run = await mesh.runs.start(top);
  const signal = await leaf.promise;

  expect(await mesh.runs.cancel(run.id, { reason: 'wrong customer' })).toBe(true);
  await expect(run.result()).rejects.toMatchObject({
    code: 'RUN_CANCELLED',
    message: expect.stringContaining('wrong customer'),
  });
  expect(signal.aborted).toBe(true);
  expect(await statuses(mesh)).toEqual(['cancelled', 'cancelled', 'cancelled']);
  expect(log.calls).toEqual(['worker']);
  expect(await mesh.runs.cancel(run.id)).toBe(false);
});

test('reaches a tool in another process, whose events and result are seen from here', async () => {
  const dataDir = tempFolder();
  const app = startFixture('delegation.ts', dataDir);
  await app.prints('leaf started');
  const mesh = await startMesh([], { dataDir, resume: false });
  const events = collect(mesh.runs.events('top'));
  const failure = mesh.runs.result('top').catch((error) => error.code);

  await mesh.runs.cancel('top', { reason: 'from afar' });
  expect(await app.ended).toMatchObject({
    code: 0,
    stdout: 'leaf started\nleaf aborted: RUN_CANCELLED\nThe run "top" was cancelled: from afar\n',
  });
  expect(await failure).toBe('RUN_CANCELLED');
  expect((await events).at(-1)).toMatchObject({ type: 'workflow_complete', data: { status: 'cancelled' } });
  expect(await statuses(mesh)).toEqual(['cancelled', 'cancelled']);
  for (const { id } of (await mesh.runs.list()).items) expect(await mesh.runs.failures(id)).toEqual([]);
});

test('needs no code for parked runs, withdraws their requests, and can be taken back by a retry', async () => {
  const clock = new TestClock();
  const dataDir = tempFolder();
  const child = workflow('child', (ctx) => ctx.requestInput({ question: 'Go?', responseType: 'confirm' }));
  const middle = workflow('middle', (ctx) => ctx.child(child));
  const parent = workflow('parent', (ctx) => ctx.child(middle));
  const app = await startMesh([parent, middle, child], { clock, dataDir });
  await app.runs.start(parent, undefined, { id: 'p' });
  await parked(app, clock);
  await app.stop();

  const tool = await startMesh([], { clock, dataDir, resume: false });
  await tool.runs.cancel('p');
  await tool.stop();
  await tool.start();
  expect(await statuses(tool)).toEqual(['cancelled', 'cancelled', 'cancelled']);
  expect(await tool.hitl.pending()).toEqual([]);

  await app.start();
  const run = await app.runs.retry('p');
  await parked(app, clock);
  await app.hitl.respond((await app.hitl.pending())[0].id, true);
  expect(await run.result()).toBe(true);
});

test('a run with steps to undo is cancelled by the next process that has its code, and holds no other', async () => {
  const log = stepLog();
  const dataDir = tempFolder();
  const flow = workflow('flow', async (ctx) => {
    await log.step(ctx, 'reserve', { compensate: () => log.work('release') });
    await ctx.sleep(DAY);
  });
  const app = await startMesh([flow], { dataDir });
  await app.runs.start(flow, undefined, { id: 'r' });
  await statusIs(app, 'r', 'waiting');
  await app.stop();

  expect(await startFixture('cancel-and-leave.ts', dataDir, 'r').ended).toMatchObject({ code: 0, stdout: 'true\n' });
  await app.start();
  await statusIs(app, 'r', 'cancelled');
  expect(log.calls).toEqual(['reserve', 'release']);
});
