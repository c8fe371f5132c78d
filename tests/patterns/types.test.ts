import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { expect, test } from 'vitest';

test('the examples compile under strict, and each line that is marked as wrong does not', () => {
  const tsc = join(import.meta.dirname, '../../node_modules/.bin/tsc');
  const { status, stdout } = spawnSync(tsc, ['--project', join(import.meta.dirname, 'fixtures'), '--listFiles'], {
    encoding: 'utf8',
  });
  expect(stdout.split('\n').filter((line) => line.includes('error TS'))).toEqual([]);
  expect(stdout).toContain('fixtures/mistakes.ts');
  expect(status).toBe(0);
});
