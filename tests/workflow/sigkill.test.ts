import { join } from 'node:path';
import { expect, test } from 'vitest';
import { agent, collect, startMesh, tempFolder } from '../support/mesh.ts';
import { startProcess } from '../support/process.ts';

const APP = join(import.meta.dirname, 'fixtures/app.ts');
const lines = (text) => text.trim().split('\n');
const firstWords = (text) => lines(text).map((line) => line.split(' ')[0]);

async function killInStepB(dataDir, id) {
  const app = startProcess(APP, [dataDir, 'hangs', id]);
  await app.prints('hanging');
  app.child.kill('SIGKILL');
  return app.ended;
}

test('after SIGKILL, the next start finishes the run with no call, and repeats no finished step', async () => {
  const dataDir = tempFolder();
  const killed = await killInStepB(dataDir, 'run');

  const resumed = await startProcess(APP, [dataDir, 'finishes']).ended;

  expect(firstWords(killed.stdout)).toEqual(['A', 'B', 'inner', 'hanging']);
  expect(resumed).toMatchObject({ code: 0, stderr: '' });
  expect(firstWords(resumed.stdout)).toEqual(['B', 'C']);
  expect(lines(resumed.stdout)[0]).toBe(lines(killed.stdout)[1]);
  const mesh = await startMesh([], { dataDir });
  expect(await mesh.runs.result('run')).toMatchObject([{ output: 'A' }, { output: 'B' }, { output: 'C' }]);
  const ids = (await collect(mesh.runs.events('run'))).map((event) => event.id);
  expect(ids).toEqual(ids.map((_id, index) => index + 1));
});

test('a process that is already running takes over the run of one that is killed', async () => {
  const dataDir = tempFolder();
  const tasks = [];
  const mesh = await startMesh([agent('work', ({ task }) => tasks.push(task))], { dataDir });

  await killInStepB(dataDir, 'run');
  await mesh.runs.result('run');

  expect(tasks).toEqual(['B', 'C']);
});

test('a run with no id is marked failed after a crash, and can be retried', async () => {
  const dataDir = tempFolder();
  await killInStepB(dataDir, '-');
  const tasks = [];
  const mesh = await startMesh([agent('work', ({ task }) => tasks.push(task))], { dataDir });
  const [{ id }] = (await mesh.runs.list()).items;

  await expect(mesh.runs.result(id)).rejects.toMatchObject({ code: 'RUN_ABANDONED' });
  expect(tasks).toEqual([]);
  await (await mesh.runs.retry(id)).result();

  expect(tasks).toEqual(['B', 'C']);
});

test('a run that keeps killing its process is set aside', async () => {
  const dataDir = tempFolder();
  const signals = [(await startProcess(APP, [dataDir, 'dies', 'run']).ended).signal];
  while (signals.at(-1) && signals.length < 10) signals.push((await startProcess(APP, [dataDir, 'dies']).ended).signal);

  expect(signals).toEqual([...Array(5).fill('SIGKILL'), null]);
  const mesh = await startMesh([], { dataDir });
  expect(await mesh.runs.get('run')).toMatchObject({ status: 'failed', errorCode: 'RUN_CRASH_LOOP' });
});
