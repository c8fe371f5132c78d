import { TestClock } from '@jarvis/testing';
import { task, workflow } from '@jarvis/workflow';
import { expect, test } from 'vitest';
import { agent, deferred, parked, startMesh, statusIs, tempFolder, until } from '../support/mesh.ts';

function ledger() {
  const log = [];
  const act = task('act', (name, gate?) => Promise.resolve(gate?.()).then(() => log.push(name) && `${name} id`), {
    compensate: (result, name) => log.push(`undo ${name} by ${result}`),
  });
  return { log, act };
}
const undone = (...names) => names.map((name) => `undo ${name} by ${name} id`);

test('finished steps are undone in reverse order, once those in flight have ended', async () => {
  const { log, act } = ledger();
  const [slow, failed] = [deferred(), deferred()];
  const flow = workflow('flow', async (ctx) => {
    await act('a');
    const declined = ctx.step('decline', () => Promise.reject(new Error('Declined')));
    await Promise.all([act('slow', () => slow.promise).then(() => act('never')), declined]).finally(failed.resolve);
  });
  const mesh = await startMesh([flow]);
  const handle = await mesh.runs.start(flow);
  await failed.promise;
  slow.resolve();

  await expect(handle.result()).rejects.toThrow('Declined');
  expect(log).toEqual(['a', 'slow', ...undone('slow', 'a')]);
});

test('an error that is caught undoes nothing', async () => {
  const { log, act } = ledger();
  const flow = workflow('flow', async (ctx) => {
    await act('a');
    await ctx.step('fail', () => Promise.reject(new Error('No'))).catch(() => {});
  });
  await (await (await startMesh([flow])).runs.start(flow)).result();

  expect(log).toEqual(['a']);
});

test('an undo that fails is reported, and the others go on', async () => {
  const { log, act } = ledger();
  const flow = workflow('flow', async (ctx) => {
    await act('a');
    await ctx.step('b', () => {}, { compensate: () => Promise.reject(new Error('Stuck')) });
    throw new Error('Declined');
  });
  const mesh = await startMesh([flow]);
  const handle = await mesh.runs.start(flow);

  await expect(handle.result()).rejects.toThrow('Declined');
  expect(log).toEqual(['a', ...undone('a')]);
  expect(await mesh.runs.failures(handle.id)).toMatchObject([{ path: ['undo b'], error: 'Stuck' }]);
});

test.each(['cancel', 'timeout', 'failure'])('a %s after parking undoes steps at every depth', async (cause) => {
  const clock = new TestClock();
  const { log, act } = ledger();
  const flow = workflow(
    'flow',
    async (ctx) => {
      await act('a');
      await ctx.map(['b', 'c'], (name) => act(name), { concurrency: 1 });
      await ctx.map(['d'], (name) => act(name).then(() => ctx.waitForSignal('go')));
      throw new Error('Declined');
    },
    { timeoutMs: 60_000 },
  );
  const mesh = await startMesh([flow], { clock });
  const { id } = await mesh.runs.start(flow);
  await parked(mesh, clock);

  if (cause === 'cancel') await mesh.runs.cancel(id);
  else if (cause === 'timeout') await clock.advance(60_000);
  else await mesh.runs.signal(id, 'go');

  await statusIs(mesh, id, cause === 'cancel' ? 'cancelled' : 'failed');
  expect(log).toEqual(['a', 'b', 'c', 'd', ...undone('d', 'c', 'b', 'a')]);
});

test('undoing goes on after a restart, even if the code would not fail again', async () => {
  const dataDir = tempFolder();
  const { log, act } = ledger();
  let isFirstProcess = true;
  const flow = workflow('flow', async (ctx) => {
    await ctx.step('a', () => {}, { compensate: () => log.push('undo a') && isFirstProcess && new Promise(() => {}) });
    await act('b');
    if (isFirstProcess) throw new Error('Declined');
    await act('never');
  });
  const first = await startMesh([flow], { dataDir, drainTimeoutMs: 1 });
  await first.runs.start(flow, undefined, { id: 'run' });
  await until(() => log.includes('undo a'));
  await first.stop();
  isFirstProcess = false;

  await expect((await startMesh([flow], { dataDir })).runs.result('run')).rejects.toThrow('Declined');
  expect(log).toEqual(['b', ...undone('b'), 'undo a', 'undo a']);
});

test('a retry does again what was undone, with a new key, and nothing else', async () => {
  const [keys, log] = [[], []];
  const flow = workflow('flow', async (ctx) => {
    await ctx.step('load', () => log.push('load'));
    await ctx.map([1], async () => {
      await ctx.step('quote', () => log.push('quote'));
      await ctx.step('charge', ({ idempotencyKey }) => keys.push(idempotencyKey), {
        compensate: () => log.push('refund'),
      });
    });
    await ctx.step('ship', () => keys.length < 3 && Promise.reject(new Error('No van')));
  });
  const mesh = await startMesh([flow]);
  const { id, result } = await mesh.runs.start(flow);
  await expect(result()).rejects.toThrow('No van');
  await expect((await mesh.runs.retry(id)).result()).rejects.toThrow('No van');
  await (await mesh.runs.retry(id)).result();

  expect(log).toEqual(['load', 'quote', 'refund', 'refund']);
  expect(new Set(keys).size).toBe(3);
});

test('an agent’s steps are undone when its attempt fails', async () => {
  const { log, act } = ledger();
  const worker = agent('work', (_task, ctx) =>
    act('a').then(() => ({ status: ctx.attempt === 1 ? 'failure' : 'success' })),
  );
  const mesh = await startMesh([worker]);

  await mesh.workflow([{ agent: 'work', task: 'Go', retry: { backoff: 'none' } }]);

  expect(log).toEqual(['a', ...undone('a'), 'a']);
});

test('a child is undone before its parent, when only the parent is registered and both were parked', async () => {
  const [clock, dataDir] = [new TestClock(), tempFolder()];
  const { log, act } = ledger();
  const child = workflow('child', (ctx) => act('inner').then(() => ctx.waitForSignal('never')));
  const parent = workflow('parent', (ctx) => act('outer').then(() => ctx.child(child)));
  const first = await startMesh([parent], { clock, dataDir });
  await first.runs.start(parent, undefined, { id: 'run' });
  await parked(first, clock);
  await first.stop();

  await (await startMesh([], { clock, dataDir, resume: false })).runs.cancel('run');
  const mesh = await startMesh([parent], { clock, dataDir });

  await statusIs(mesh, 'run', 'cancelled');
  expect(log).toEqual(['outer', 'inner', ...undone('inner', 'outer')]);
});
