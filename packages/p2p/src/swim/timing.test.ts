import { expect, test } from 'vitest';
import { probeDeadlineMs, retellings, strainAfter, suspicionMs, syncIntervalMs } from './timing.ts';

test.each([
  [2, 0, 3000],
  [3, 0, 3000],
  [4, 0, 6000],
  [4, 1, 4107],
  [4, 2, 3000],
  [10, 9, 3000],
  [100, 0, 12_000],
  [100, 2, 6000],
])('among %i nodes, a suspect with %i confirmations has %i ms', (size, confirmations, expected) => {
  expect(suspicionMs(3000, size, confirmations)).toBe(expected);
});

test.each([
  [1, 4, 15_000],
  [9, 4, 15_000],
  [10, 8, 15_000],
  [32, 8, 15_000],
  [33, 8, 30_000],
  [65, 8, 45_000],
  [100, 12, 45_000],
])('among %i nodes, news is told %i times and a sync comes every %i ms', (size, times, intervalMs) => {
  expect([retellings(size), syncIntervalMs(size)]).toEqual([times, intervalMs]);
});

test.each([
  [0, -1, 500],
  [0, 1, 1000],
  [2, -1, 1000],
  [3, 1, 2000],
])('a strain of %i that changes by %i gives a probe %i ms', (strain, change, expected) => {
  expect(probeDeadlineMs(strainAfter(strain, change))).toBe(expected);
});
