import { getEventListeners } from 'node:events';
import { workflow } from '@jarvis/workflow';
import { expect, onTestFinished, test, vi } from 'vitest';
import { collect, startMesh, statusIs, tempFolder, until } from '../support/mesh.ts';

const flow = workflow('flow', async (ctx) => {
  await ctx.step('before', () => 1);
  await ctx.waitForSignal('go');
  await ctx.map(Array(3000).keys(), (n) => n);
  return new Map([['total', 2n ** 70n]]);
});

async function waitingRun(options = {}) {
  const mesh = await startMesh([flow], options);
  await mesh.runs.start(flow, undefined, { id: 'r' });
  const stored = await until(async () => {
    const events = await collect(mesh.runs.events('r', { follow: false }));
    return events.at(-1)?.type === 'workflow_waiting' && events;
  });
  return { mesh, stored };
}

/** With no poll, only a notification can end a wait. */
function withoutPolling() {
  vi.useFakeTimers({ toFake: ['setInterval', 'clearInterval'] });
  onTestFinished(() => void vi.useRealTimers());
}

test('another mesh reads the stored events and then the live ones, each once, and the result', async () => {
  const dataDir = tempFolder();
  const { mesh, stored } = await waitingRun({ dataDir });
  expect(stored.map(({ type }) => type)).toEqual([
    'workflow_start',
    'step_claimed',
    'step_complete',
    'workflow_waiting',
  ]);
  const reader = await startMesh([], { dataDir, resume: false });
  const reading = Promise.all([collect(reader.runs.events('r')), reader.runs.result('r')]);
  await reader.runs.signal('r', 'go');

  const [events, result] = await reading;
  expect(result).toEqual(new Map([['total', 2n ** 70n]]));
  expect(events.filter(({ id }, index) => id !== index + 1)).toEqual([]);
  expect(events.filter(({ type }) => type === 'step_complete')).toHaveLength(3001);
  expect(events.at(-1).type).toBe('workflow_complete');
  expect(await collect(mesh.runs.events('r', { after: events.length - 7 }))).toEqual(events.slice(-7));
});

test('a signal ends them at once, while they wait and between two events', async () => {
  withoutPolling();
  const { mesh, stored } = await waitingRun({ resume: false });
  const waiting = new AbortController();
  const next = mesh.runs.events('r', { after: stored.length, signal: waiting.signal }).next();
  await statusIs(mesh, 'r', 'waiting');
  waiting.abort();
  expect(await next).toMatchObject({ done: true });
  expect(getEventListeners(waiting.signal, 'abort')).toEqual([]);

  const reading = new AbortController();
  const events = mesh.runs.events('r', { signal: reading.signal });
  await events.next();
  reading.abort();
  expect(await events.next()).toMatchObject({ done: true });
});

test('when the mesh stops, those who wait are told, and so is a reader who comes back later', async () => {
  withoutPolling();
  const { mesh, stored } = await waitingRun({ resume: false });
  const { runs } = mesh;
  const slow = runs.events('r', { after: stored.length - 1 });
  await slow.next();
  const waiting = [collect(runs.events('r')), runs.result('r')].map((each) => each.catch((error) => error.code));
  await mesh.stop();
  expect(await Promise.all(waiting)).toEqual(['MESH_STOPPED', 'MESH_STOPPED']);
  await expect(slow.next()).rejects.toMatchObject({ code: 'MESH_STOPPED' });
  await expect(runs.events('r').next()).rejects.toMatchObject({ code: 'MESH_STOPPED' });
});
