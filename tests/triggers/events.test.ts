import { WRAP_STORE } from '@jarvis/mesh/internal';
import { workflow } from '@jarvis/workflow';
import { expect, test } from 'vitest';
import { z } from 'zod';
import { agent, startMesh, statusIs, tempFolder, until } from '../support/mesh.ts';

const echo = (name, trigger = {}, options = {}) =>
  workflow(name, (_ctx, input) => input, { triggers: [{ event: 'order', ...trigger }], ...options });
const statuses = (firings) => firings.flat().map(({ status }) => status);
const countRuns = async (mesh) => (await mesh.runs.list()).items.length;

/** The run for the payload 0 waits for a signal. */
function gated(deduplication, seen = []) {
  const code = async (ctx, number) => {
    if (number === 0) await ctx.waitForSignal('go');
    await ctx.step('note', () => seen.push(number));
    if (number === 2) throw new Error('Failed');
  };
  return workflow('gated', code, { triggers: [{ event: 'order', deduplication }] });
}

test('an event starts each workflow whose filter takes it', async () => {
  const vip = echo('vip', { filter: (order) => order.vip });
  const large = echo('large', { filter: async (order) => order.total > 100 });
  const mesh = await startMesh([echo('all'), vip, large]);
  const started = async (order) => (await mesh.emit('order', order)).map((firing) => firing.workflow);

  expect(await started({ total: 5 })).toEqual(['all']);
  expect(await started({ total: 500, vip: true })).toEqual(['all', 'vip', 'large']);
  const [{ runId }] = await mesh.emit('order', { total: 7 });
  expect(await mesh.runs.result(runId)).toEqual({ total: 7 });
});

test('an id makes an event count once: at the same moment, in two meshes and after a restart', async () => {
  const dataDir = tempFolder();
  const meshes = [await startMesh([echo('all')], { dataDir }), await startMesh([echo('all')], { dataDir })];

  const firings = await Promise.all([...meshes, ...meshes].map((mesh) => mesh.emit('order', 1, { id: 'one' })));
  await Promise.all(meshes.map((mesh) => mesh.stop()));
  const later = await startMesh([echo('all')], { dataDir });
  firings.push(await later.emit('order', 1, { id: 'one' }));

  expect(statuses(firings).sort()).toEqual([...Array(4).fill('duplicate'), 'started']);
  expect(new Set(firings.flat().map(({ runId }) => runId)).size).toBe(1);
  expect(await countRuns(later)).toBe(1);
});

test('an event that a step emits is not emitted again when the step is retried', async () => {
  const sender = agent('sender', async (_task, ctx) => {
    await mesh.emit('order', 1);
    if (ctx.attempt === 1) throw new Error('Again');
  });
  const mesh = await startMesh([sender, echo('all')]);

  await mesh.workflow('run', [{ agent: 'sender', task: 'Send', retry: { backoff: 'none' } }]);

  expect((await mesh.runs.list({ workflow: 'all' })).items).toHaveLength(1);
});

test('an unknown event, a payload that does not fit and a filter that throws start nothing', async () => {
  const picky = echo('picky', { filter: (order) => order.total > 0 }, { input: z.object({ total: z.number() }) });
  const mesh = await startMesh([echo('all'), picky]);

  await expect(mesh.emit('orders', {})).rejects.toThrow(/would be lost. Did you mean "order"/);
  await expect(mesh.emit('order', { total: '5' })).rejects.toMatchObject({ code: 'SCHEMA_MISMATCH' });
  await expect(mesh.emit('order', null)).rejects.toThrow(TypeError);

  expect(await countRuns(mesh)).toBe(0);
});

test('skip drops events while a run is unfinished, and names that run', async () => {
  const mesh = await startMesh([gated('skip')]);

  const [[first], [second]] = await Promise.all([mesh.emit('order', 0), mesh.emit('order', 1)]);
  expect([first.status, second]).toEqual(['started', { workflow: 'gated', status: 'skipped', runId: first.runId }]);
  await mesh.runs.signal(first.runId, 'go');
  await mesh.runs.result(first.runId);

  expect(statuses(await mesh.emit('order', 1))).toEqual(['started']);
});

test.each(['queue', 'skip'])('a queue keeps its order over a failure, and a restart with %s', async (deduplication) => {
  const [dataDir, seen] = [tempFolder(), []];
  const numbers = Array.from({ length: 12 }, (_, index) => index);
  const first = await startMesh([gated('queue', seen)], { dataDir });
  const firings = await Promise.all(numbers.map((number) => first.emit('order', number)));
  expect(statuses(firings)).toEqual(['started', ...Array(11).fill('queued')]);
  await statusIs(first, firings[0][0].runId, 'waiting');
  await first.stop();

  const second = await startMesh([gated(deduplication, seen)], { dataDir });
  await startMesh([gated(deduplication, seen)], { dataDir });
  await second.runs.signal(firings[0][0].runId, 'go');
  await statusIs(second, firings[11][0].runId, 'completed');

  expect(seen).toEqual(numbers);
});

test('after a crash at any commit, events that are sent again start one run each, in order', async () => {
  const triggers = [{ event: 'order', deduplication: 'queue' }];
  const flow = workflow('flow', (ctx, number) => ctx.step('work', () => number), { triggers });
  const emitAll = (mesh) =>
    Promise.allSettled([1, 2, 3].map((number) => mesh.emit('order', number, { id: `${number}` })));
  const completed = async (mesh) => (await mesh.runs.list({ status: 'completed' })).items.reverse();

  for (let commits = 1, left = 0; left <= 0; commits++) {
    left = commits;
    const mortal = (store) =>
      new Proxy(store, {
        get: (_target, name) => {
          if (name === 'commit')
            return (writes) => (left-- > 0 ? store.commit(writes) : Promise.reject(new Error('Dead')));
          return typeof store[name] === 'function' ? store[name].bind(store) : store[name];
        },
      });
    const options = { dataDir: tempFolder(), telemetryEnabled: false, drainTimeoutMs: 1 };
    const first = await startMesh([flow], { ...options, [WRAP_STORE]: mortal });
    await emitAll(first);
    await until(async () => left <= 0 || (await completed(first)).length === 3);
    await first.stop();

    const second = await startMesh([flow], options);
    await emitAll(second);
    await until(async () => (await completed(second)).length === 3);
    const outputs = await Promise.all((await completed(second)).map(({ id }) => second.runs.result(id)));
    expect([outputs, await countRuns(second)], `after commit ${commits}`).toEqual([[1, 2, 3], 3]);
    await second.stop();
  }
});
