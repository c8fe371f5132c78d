import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { tempFolder } from '../support/mesh.ts';
import { startProcess } from '../support/process.ts';
import { root } from './helpers.ts';

const file = (status: string, ...tests: string[]) => ({
  name: 'a.test.ts',
  status,
  assertionResults: tests.map((outcome) => ({ fullName: 'a test', status: outcome })),
});

test.each([
  ['passing tests', [file('passed', 'passed', 'passed')], 0, '2 0'],
  ['a failed test', [file('failed', 'passed', 'failed')], 1, '1 1'],
  ['skipped and unwritten tests', [file('passed', 'passed', 'skipped', 'todo')], 0, '1 2'],
  ['a file that does not load', [file('passed', 'passed'), file('failed')], 1, '1 1'],
  ['an unhandled error', [file('passed', 'passed')], 1, '1 1'],
  ['no tests', [], 0, '0 1'],
  ['no report', undefined, 124, '0 1'],
])('CI counts %s', async (_name, testResults, exitCode, counts) => {
  const report = join(tempFolder(), 'report.json');
  if (testResults) writeFileSync(report, JSON.stringify({ testResults }));
  const { stdout } = await startProcess(join(root, '.ci/count.js'), [report, String(exitCode)]).ended;
  expect(stdout).toBe(`${counts}\n`);
});
