import { join } from 'node:path';
import { expect, test } from 'vitest';
import { startMesh, tempFolder, until } from '../support/mesh.ts';
import { startProcess } from '../support/process.ts';

const APP = join(import.meta.dirname, 'fixtures/app.ts');

test('a cron trigger keeps processes alive, and two start one run a firing although one is killed', async () => {
  const dataDir = tempFolder();
  const [doomed, survivor] = [1, 2].map(() => startProcess(APP, [dataDir, 'ticks']));
  await Promise.all([doomed.prints('ready'), survivor.prints('ready')]);
  const reader = await startMesh([], { dataDir, resume: false });
  const runs = async () => (await reader.runs.list()).items;
  const moreRuns = async (count) => {
    const wanted = (await runs()).length + count;
    await until(async () => (await runs()).filter(({ status }) => status === 'completed').length >= wanted);
  };

  await moreRuns(2);
  doomed.child.kill('SIGKILL');
  await moreRuns(1);
  survivor.child.kill('SIGUSR2');

  expect(await survivor.ended).toMatchObject({ code: 0 });
  expect(await doomed.ended).toMatchObject({ signal: 'SIGKILL' });
  const times = (await Promise.all((await runs()).map(({ id }) => reader.runs.result(id)))).sort();
  expect(times).toEqual(times.map((_time, index) => times[0] + index * 1000));
});

test('an input that never fits is logged once, with what is wrong', async () => {
  const { code, stderr } = await startProcess(APP, [tempFolder(), 'misfits']).ended;

  expect(code).toBe(0);
  expect(stderr.match(/could not start the workflow/g)).toHaveLength(1);
  expect(stderr).toContain('does not fit its schema. customer');
  expect(stderr).not.toContain('MaxListeners');
});
