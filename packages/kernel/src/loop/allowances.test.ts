import { expect, test } from 'vitest';
import { Allowances } from './allowances.ts';
import { type Setback, unreadable } from './setbacks.ts';

const failedRun: Setback = { code: 'REPAIRS_EXHAUSTED', message: '', tolerated: 2, isCumulative: true };
const TURNS: Record<string, [Setback[], boolean]> = {
  f: [[failedRun], true],
  F: [[failedRun, failedRun, failedRun], true],
  p: [[], true],
  u: [[unreadable('', { subagentMaxProtocolRepairs: 1 })], false],
};

// f: code fails. F: three calls of one turn fail. p: code prints. u: an unreadable reply.
test.each([
  ['ffff', 0, 3, 'REPAIRS_EXHAUSTED'],
  ['fpfpfp', 0, 5, 'REPAIRS_EXHAUSTED'],
  ['FFFF', 0, 3, 'REPAIRS_EXHAUSTED'],
  ['fffffff', 1, 6, 'REPAIRS_EXHAUSTED'],
  ['uuu', 0, 2, 'PROTOCOL_VIOLATION'],
  ['upuu', 0, 4, 'PROTOCOL_VIOLATION'],
  ['uuuuu', 1, 4, 'PROTOCOL_VIOLATION'],
])('the turns %s, after %i failed attempts, stop at turn %i with %s', (turns, earlierFailures, lastTurn, code) => {
  const allowances = new Allowances(earlierFailures + 1);
  const stops = [...turns].map((kind) => allowances.charge(...TURNS[kind])?.code);
  expect(stops.slice(0, lastTurn)).toEqual([...Array(lastTurn - 1).fill(undefined), code]);
});
