import { expect, test } from 'vitest';
import { retryAfterMs } from './retry-after.ts';

const NOW = Date.UTC(2030, 0, 1);

test.each([
  ['0.5', 500],
  ['Tue, 01 Jan 2030 00:01:00 GMT', 60_000],
  ['Tuesday, 01-Jan-30 00:01:00 GMT', 60_000],
  ['Tue Jan  1 00:01:00 2030', 60_000],
  ['Mon, 31 Dec 2029 00:00:00 GMT', 0],
  ['-5', undefined],
  ['later 2031', undefined],
  ['', undefined],
])('Retry-After: %s is %s ms', (header, expected) => {
  expect(retryAfterMs({ 'retry-after': header }, '', NOW)).toBe(expected);
});

test.each([
  ['Please retry after 12 seconds.', 12_000],
  ['Please try again in 1.5s.', 1500],
  ['Please try again in 340ms.', 340],
  ['Limit of 30 requests reached', undefined],
])('the message "%s" is %s ms', (body, expected) => {
  expect(retryAfterMs({}, body, NOW)).toBe(expected);
});
