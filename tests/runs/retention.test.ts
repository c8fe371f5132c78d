import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { DatabaseSync } from 'node:sqlite';
import { TestClock } from '@jarvis/testing';
import { workflow } from '@jarvis/workflow';
import { expect, test } from 'vitest';
import { parked, startMesh, statusIs, tempFolder, until } from '../support/mesh.ts';
import { DAY, resultOf } from './helpers.ts';

const idsIn = async (mesh) => (await mesh.runs.list()).items.map(({ id }) => id).sort();
const flow = workflow('flow', (ctx, waits) => waits && ctx.waitForSignal('go'));

function rowCounts(dataDir) {
  const db = new DatabaseSync(join(dataDir, 'jarvis.db'), { readOnly: true });
  const tables = db.prepare("SELECT name FROM sqlite_master WHERE type = 'table'").all();
  const counts = tables.map(({ name }) => [name, db.prepare(`SELECT count(*) AS n FROM ${name}`).get().n]);
  db.close();
  return Object.fromEntries(counts);
}

test('1,000 finished runs go with their events, traces and blobs, and the one that waits still resumes', async () => {
  const clock = new TestClock();
  const dataDir = tempFolder();
  const saving = workflow('saving', async (ctx, waits) => {
    await ctx.step('save', () => mesh.blobStorage.save(`workflows/${ctx.workflowId}/out/report.txt`, 'Text'));
    await ctx.recordCost({ usd: 0.01 });
    return waits && ctx.waitForSignal('go');
  });
  const mesh = await startMesh([saving], { clock, dataDir, runRetentionDays: 1 });
  await mesh.runs.start(saving, true, { id: 'r' });
  await mesh.blobStorage.save('shared/report.txt', 'Text');
  await parked(mesh, clock);
  const rowsOfOne = rowCounts(dataDir);
  const ids = ['r_1', 'order 7', 'team/é', ...Array.from({ length: 997 }, (_, n) => `r${n}`)];
  await Promise.all(ids.map((id) => resultOf(mesh, saving, false, { id })));
  expect(await mesh.blobStorage.list('workflows/')).toHaveLength(1001);

  await clock.advance(2 * DAY);
  await until(async () => (await idsIn(mesh)).length === 1);
  await mesh.stop();
  await mesh.start();
  expect(rowCounts(dataDir)).toEqual(rowsOfOne);
  expect(readdirSync(join(dataDir, 'traces'))).toEqual(['r.jsonl']);
  expect(await mesh.blobStorage.list('')).toEqual(['shared/report.txt', 'workflows/r/out/report.txt']);
  await mesh.runs.signal('r', 'go', 'resumed');
  expect(await mesh.runs.result('r')).toBe('resumed');
});

test.each([
  [{}, ['young']],
  [{ runRetentionDays: 0 }, ['old', 'young']],
  [{ resume: false }, ['old', 'young']],
])('after 30 days, a mesh with %j leaves %j', async (settings, left) => {
  const clock = new TestClock();
  const dataDir = tempFolder();
  const app = await startMesh([flow], { clock, dataDir, runRetentionDays: 0 });
  await resultOf(app, flow, false, { id: 'old' });
  await clock.advance(1);
  await resultOf(app, flow, false, { id: 'young' });
  await clock.advance(30 * DAY - 1);
  await (await startMesh([], { clock, dataDir, ...settings })).stop();
  expect(await idsIn(app)).toEqual(left);
});

test('prune counts from a run’s end, spares an unfinished run’s family, and frees the id', async () => {
  const clock = new TestClock();
  const parent = workflow('parent', async (ctx) => {
    await ctx.child(flow, false, { id: 'child' });
    await ctx.waitForSignal('go');
  });
  const mesh = await startMesh([flow, parent], { clock });
  await mesh.runs.start(parent, undefined, { id: 'parent' });
  await mesh.runs.start(flow, true, { id: 'late' });
  await resultOf(mesh, flow, false, { id: 'early' });
  await clock.advance(2 * DAY);
  await mesh.runs.cancel('late');

  expect(await mesh.runs.prune({ olderThanMs: DAY })).toBe(1);
  expect(await idsIn(mesh)).toEqual(['child', 'late', 'parent']);
  expect(await mesh.runs.prune({ olderThanMs: 0 })).toBe(1);
  await mesh.runs.start(flow, true, { id: 'late' });
  await statusIs(mesh, 'late', 'waiting');
});
