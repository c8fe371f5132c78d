import { expect, test } from 'vitest';
import { tempFolder } from '../support/mesh.ts';
import { startFixture } from './helpers.ts';

test('heap, listeners and timers level off, however runs end', async () => {
  const { stdout, stderr } = await startFixture('many-runs.ts', tempFolder()).ended;
  expect(stdout, stderr).not.toBe('');
  const [early, late] = JSON.parse(stdout);
  expect(late).toEqual({ ...early, heap: expect.any(Number), activeRuns: 0 });
  // Less than 500 bytes for each further run, each of which had a result of 20,000.
  expect(late.heap - early.heap).toBeLessThan(2000 * 500);
});
