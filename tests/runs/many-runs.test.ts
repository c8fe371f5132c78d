import { expect, test } from 'vitest';
import { writes } from '../kernel/helpers.ts';
import { serve } from '../llm/helpers.ts';
import { tempFolder } from '../support/mesh.ts';
import { startFixture } from './helpers.ts';

/** Checks that the fixture's counts level off, and gives the bytes by which its heap grew. */
async function growthOf(fixture: string, ...args: string[]) {
  const { stdout, stderr } = await startFixture(fixture, tempFolder(), ...args).ended;
  expect(stdout, stderr).not.toBe('');
  const [early, late] = JSON.parse(stdout);
  expect(late).toEqual({ ...early, heap: expect.any(Number), activeRuns: 0 });
  return late.heap - early.heap;
}

test('heap, listeners and timers level off, however runs end', async () => {
  // Less than 500 bytes for each further run, each of which had a result of 20,000.
  expect(await growthOf('many-runs.ts')).toBeLessThan(2000 * 500);
});

test('heap, listeners and timers level off over 5,000 AutoAgent runs with results of 100 KB', async () => {
  const model = await serve(({ lastMessage }) =>
    writes(`result = '${lastMessage.match(/text \d+/)}'.padEnd(100_000, '.');`),
  );
  // Less than 500 bytes for each further run.
  expect(await growthOf('many-agent-runs.ts', JSON.stringify(model.settings))).toBeLessThan(4500 * 500);
  expect(model.requests.length).toBe(5000);
}, 600_000);
