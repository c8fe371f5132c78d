import { readdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test, vi } from 'vitest';
import { parseAge, parseBudget, parseLimit, parseStatus } from '../../apps/cli/src/runs/options.ts';
import { project } from '../cli/helpers.ts';
import { startMesh, statusIs } from '../support/mesh.ts';
import { Approval, Clerk, order, tools } from './fixtures/shop.ts';
import { DAY, resultOf } from './helpers.ts';

const SHOP = join(import.meta.dirname, 'fixtures/shop.ts');

/** A project whose app has a failed run `order-1` and a failed graph `graph-1`. */
async function shop() {
  const { folder, start, write } = project({ broken: '' });
  vi.stubEnv('BROKEN', join(folder, 'broken'));
  onTestFinished(() => void vi.unstubAllEnvs());
  const dataDir = join(folder, '.jarvis');
  const app = await startMesh([Clerk, order, Approval, ...tools], { dataDir });
  await resultOf(app, order, undefined, { id: 'order-1' }).catch(() => {});
  await app.workflow('graph-1', [
    { id: 'bill', agent: 'clerk', task: 'Bill' },
    { id: 'pay', agent: 'clerk', task: 'Pay', dependsOn: ['bill'] },
  ]);
  const begin = (...args: string[]) => start(['runs', ...args], { BROKEN: join(folder, 'broken') });
  const runs = (...args: string[]) => begin(...args).ended;
  const json = async (...args: string[]) => JSON.parse((await runs(...args, '--json')).stdout);
  return { app, dataDir, write, begin, runs, json, mend: () => rmSync(join(folder, 'broken')) };
}

test('where there is no data folder, none is made', async () => {
  const { jarvis, folder } = project();
  const ends = await Promise.all([
    jarvis('runs', 'list', '--json'),
    jarvis('runs', 'prune', '--older-than', '0s'),
    jarvis('runs', 'retry', 'order-1', '--agents', SHOP),
    jarvis('runs', 'lsit', '--json'),
    jarvis('runs', 'fork', '--help'),
  ]);
  expect(ends).toMatchObject([
    { code: 0, stdout: '{\n  "items": []\n}\n' },
    { code: 0, stdout: 'Removed 0 runs.\n' },
    { code: 1, stderr: expect.stringMatching(/There is no run "order-1" in .*\.jarvis\. .*JARVISCORE_DATA_DIR/) },
    { code: 2, stderr: expect.stringContaining('Did you mean "list"?\nUsage: jarvis runs ACTION') },
    { code: 0, stdout: expect.stringMatching(/Usage: jarvis runs fork ID[\s\S]*--from STEP/) },
  ]);
  expect(readdirSync(folder)).toEqual([]);
});

test('list, show, cancel and prune work beside a running app', async () => {
  const { app, runs, json } = await shop();
  await app.runs.start(Approval, undefined, { id: 'ask-1' });
  await statusIs(app, 'ask-1', 'waiting');
  const [list, page, shown, details] = await Promise.all([
    runs('list', '--limit', '2'),
    json('list', '--status', 'failed', '--workflow', 'order'),
    runs('show', 'ask-1'),
    json('show', 'order-1'),
  ]);
  expect(list.stdout).toMatch(
    /ask-1 +approval +[\d-]+ [\d:]+ +waiting\n +graph-1 .* failed .*\nFor older runs, add --after 2\n$/,
  );
  expect(list.stdout).not.toContain('\u001b');
  expect(page).toMatchObject({ items: [{ id: 'order-1', errorCode: 'RUN_FAILED' }] });
  expect(shown.stdout).toContain(`Waiting for a person\n  ${(await app.hitl.pending())[0].id}  Ship it?`);
  expect(details).toMatchObject({
    error: 'The bank is \u001b[31mdown',
    steps: [{ stepId: 'pack' }, { stepId: 'charge', status: 'failure' }],
    failures: [{ path: ['charge'] }],
  });

  expect(
    await Promise.all([runs('cancel', 'ask-1', '--reason', 'a test order'), runs('cancel', 'order-1')]),
  ).toMatchObject([
    { code: 0, stdout: 'Cancelled the run "ask-1".\n' },
    { code: 1, stdout: expect.stringContaining('had already failed') },
  ]);
  await expect(app.runs.result('ask-1')).rejects.toThrow('a test order');
  await app.runs.start(Approval, undefined, { id: 'ask-2' });
  expect(await json('prune', '--older-than', '0s')).toEqual({ removed: 3 });
  expect((await app.runs.list()).items).toMatchObject([{ id: 'ask-2' }]);
});

test('without --agents, a retry and a fork are left to the app', async () => {
  const { app, runs, json, mend } = await shop();
  mend();
  const [retried, fork] = await Promise.all([
    runs('retry', 'order-1'),
    json('fork', 'graph-1', '--from', 'pay', '--id', 'graph-2', '--budget', '0.5'),
  ]);
  expect(retried).toMatchObject({ code: 0, stdout: expect.stringContaining('Its app takes it up') });
  expect(fork).toMatchObject({ id: 'graph-2', forkedFrom: 'graph-1', budgetUsd: 0.5 });
  expect(await app.runs.result('order-1')).toEqual([process.pid, 'charged', process.pid]);
  expect(await app.runs.result('graph-2')).toMatchObject([{ output: 'Bill' }, { output: 'paid' }]);
});

test('with --agents they are executed here, and no other run is', async () => {
  const { app, dataDir, begin, runs, json, write, mend } = await shop();
  await app.stop();
  const reader = await startMesh([], { dataDir, resume: false });
  const { id: bystander } = await reader.runs.fork('order-1', { from: 'pack' });
  write('other.mjs', "import { workflow } from 'jarviscore'; export default workflow('other', () => {});");
  expect(
    await Promise.all([
      runs('retry', 'order-1', '--agents', 'other.mjs'),
      runs('retry', 'graph-1', '--agents', 'other.mjs'),
      runs('fork', 'order-1', '--from', 'charge', '--agents', SHOP),
    ]),
  ).toMatchObject([
    { code: 1, stderr: expect.stringContaining('does not export the workflow "order" of version 1') },
    { code: 1, stderr: expect.stringContaining('does not export the agent "clerk"') },
    { code: 1, stdout: expect.stringMatching(/fork of order-1\n[\s\S]*pack .* kept\n[\s\S]*The bank is \\u001b/) },
  ]);

  mend();
  const retry = begin('retry', 'order-1', '--agents', SHOP);
  const [ended, graph] = await Promise.all([retry.ended, json('retry', 'graph-1', '--agents', SHOP)]);
  expect(ended).toMatchObject({
    code: 0,
    stdout: expect.stringMatching(/done +charge[\s\S]*order-1 +order +completed/),
  });
  expect(ended.stdout).not.toMatch(/done +pack/);
  expect(await reader.runs.result('order-1')).toEqual([process.pid, 'charged', retry.child.pid]);
  expect(graph).toMatchObject({ status: 'completed', output: [{ output: 'Bill' }, { output: 'paid' }] });
  expect(await reader.runs.get(bystander)).toMatchObject({ status: 'running', steps: [] });
});

test('a run that waits for a person says so, and SIGINT leaves it to the app', async () => {
  const { app, begin } = await shop();
  await app.runs.start(Approval, undefined, { id: 'ask-1' });
  await app.runs.cancel('ask-1');
  await app.stop();
  const retry = begin('retry', 'ask-1', '--agents', SHOP);
  await retry.prints('Ship it?');
  retry.child.kill('SIGINT');
  expect(await retry.ended).toMatchObject({ code: 1, stderr: expect.stringContaining('its app takes it up') });

  await app.start();
  await app.hitl.respond((await app.hitl.pending())[0].id, true);
  expect(await app.runs.result('ask-1')).toBe(true);
});

test('options are read as people type them, or refused', () => {
  expect(['30d', '1.5h', '2 w', '0s'].map(parseAge)).toEqual([30 * DAY, 5_400_000, 14 * DAY, 0]);
  for (const typed of [undefined, '30', '-1d', '1M', '1y']) expect(() => parseAge(typed)).toThrow('such as 30d');
  expect(['2', '.5', '$1.25'].map(parseBudget)).toEqual([2, 0.5, 1.25]);
  expect(() => parseBudget('1,5')).toThrow('such as 2 or 0.5');
  expect(() => parseLimit('0')).toThrow('from 1 to 1000');
  expect(parseStatus('Failed')).toBe('failed');
  expect(() => parseStatus('canceled')).toThrow('Did you mean "cancelled"?');
});
