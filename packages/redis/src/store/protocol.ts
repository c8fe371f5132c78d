// What the script and the code that calls it agree on.

/** Covers the keys and the encoding of what is in them. A change needs a migration and a test. */
export const FORMAT_VERSION = 1;

/** Redis keeps the outcomes of this many. What arrives while they are all on their way shares the next. */
export const BATCHES_IN_FLIGHT = 2;

export const RENEWALS_PER_LEASE = 4;

export interface Request {
  op: string;
  [argument: string]: unknown;
}

export interface Refusal {
  refused: 'lease' | 'id' | 'position' | 'version' | 'budget' | 'capacity' | 'fault';
  /** The run, position, document or queue, or what went wrong. */
  name: string;
  /** Which of the commit's writes, and which of its accounts. */
  write: number;
  account: number;
  spent: string;
  collection: string;
  capacity: number;
}

/** A number of things, as Redis reads it. */
export function count(value: number): string {
  return String(Math.min(Math.max(Math.floor(value), 0), 2 ** 31 - 1));
}
