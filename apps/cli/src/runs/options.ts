import type { RunStatus } from '@jarvis/core';
import { didYouMean } from '@jarvis/core/internal';
import { usageError } from '../command.ts';

const STATUSES: readonly RunStatus[] = ['running', 'waiting', 'completed', 'failed', 'cancelled'];
const UNITS: Record<string, number> = { s: 1000, m: 60_000, h: 3_600_000, d: 86_400_000, w: 604_800_000 };

export function parseStatus(typed: string | undefined): RunStatus | undefined {
  const status = STATUSES.find((known) => known === typed?.toLowerCase());
  if (status || typed === undefined) return status;
  throw usageError(`--status cannot be "${typed}".${didYouMean(typed, STATUSES)}`);
}

export function parseLimit(typed: string | undefined): number | undefined {
  if (typed === undefined) return undefined;
  if (/^\d+$/.test(typed) && Number(typed) >= 1 && Number(typed) <= 1000) return Number(typed);
  throw usageError(`--limit must be a whole number from 1 to 1000, but is "${typed}".`);
}

/** A bare number is refused: whatever unit it were given, someone would lose runs by meaning another. */
export function parseAge(typed: string | undefined): number {
  const [, amount, unit = ''] = /^(\d*\.?\d+) ?([smhdw])$/.exec(typed ?? '') ?? [];
  if (amount !== undefined) return Math.round(Number(amount) * (UNITS[unit] as number));
  const problem = typed === undefined ? 'is missing' : `cannot be "${typed}"`;
  throw usageError(`--older-than ${problem}. Give a number and one of s, m (minutes), h, d and w, such as 30d.`);
}

export function parseBudget(typed: string | undefined): number | undefined {
  if (typed === undefined) return undefined;
  if (/^\$?\d*\.?\d+$/.test(typed)) return Number(typed.replace('$', ''));
  throw usageError(`--budget must be a number of US dollars, such as 2 or 0.5, but is "${typed}".`);
}
