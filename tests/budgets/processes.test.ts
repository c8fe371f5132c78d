import { join } from 'node:path';
import { workflow } from '@jarvis/workflow';
import { expect, test } from 'vitest';
import { serve } from '../llm/helpers.ts';
import { agent, startMesh, statusIs, tempFolder, until } from '../support/mesh.ts';
import { startProcess } from '../support/process.ts';
import { askFor, centsModel, countOf, OVER, PRICES } from './helpers.ts';

const APP = join(import.meta.dirname, 'fixtures/app.ts');
const DONE = { text: 'Done', usage: { input: 1, output: 3 } };

test('ten calls of $0.03 under $0.10, killed halfway: three start in all, and the finished one is kept', async () => {
  const model = await serve(({ index }) => (index === 1 || index === 2 ? { text: 'D', breakOff: 'hang' } : DONE), {
    model: 'cents',
  });
  const dataDir = tempFolder();
  const app = startProcess(APP, [dataDir, 'graph'], { env: model.env });
  const reader = await startMesh([], { dataDir, resume: false });
  await until(
    async () => model.requests.length === 3 && (await reader.runs.get('run'))?.steps.some(({ output }) => output),
  );
  app.child.kill('SIGKILL');
  await app.ended;

  const mesh = await startMesh([agent('ask', () => askFor(3))], { ...model.settings, ...PRICES, dataDir });
  await statusIs(mesh, 'run', 'failed');

  const { output } = await mesh.runs.get('run');
  expect([countOf(output, 'output', 'Done'), countOf(output, 'errorCode', OVER.code)]).toEqual([1, 9]);
  expect(model.requests).toHaveLength(3);
  expect(await mesh.runs.costs('run')).toMatchObject({ costUsd: 0.03, reservedUsd: 0.06 });

  expect(countOf(await (await mesh.runs.retry('run', { budgetUsd: 0.36 })).result(), 'output', 'Done')).toBe(10);
  expect(model.requests).toHaveLength(12);
});

test('two processes that spend from one budget stay within it together', async () => {
  const { model, settings } = await centsModel();
  const dataDir = tempFolder();
  const spender = workflow('spender', (ctx) => ctx.waitForSignal('go'));
  const root = workflow('root', async (ctx) => {
    await ctx.step('start', async () => (await first.runs.start(spender, undefined, { id: 'there' })).id);
    await ctx.waitForSignal('go');
    await ctx.map([1, 2, 3, 4, 5], () => askFor(3), { settle: true });
  });
  const first = await startMesh([root, spender], { dataDir });
  await first.runs.start(root, undefined, { id: 'here', budgetUsd: 0.2 });
  await statusIs(first, 'here', 'waiting');
  await first.stop();

  const app = startProcess(APP, [dataDir], { env: model.env });
  const mesh = await startMesh([root], { ...settings, dataDir });
  await app.prints('ready');
  await mesh.runs.signal('there', 'go');
  await mesh.runs.signal('here', 'go');

  expect(await mesh.runs.result('there')).toBe(app.child.pid);
  await mesh.runs.result('here');
  expect(model.requests).toHaveLength(6);
  expect(await mesh.runs.costs('here')).toMatchObject({ costUsd: 0.18, reservedUsd: 0 });
});
