// The host and a worker take turns. The host sends `start` or one `reply`; the code runs until it has nothing left to
// do; the worker says what it asked for, and ends the turn with `idle`, `result` or `failure`.

export type EngineName = 'isolated-vm' | 'quickjs';

/** Timers are host calls under this name, so they are recorded and replayed like any other. */
export const TIMER = 'setTimeout';
export const MAX_TIMERS_IN_FLIGHT = 1000;

export interface Limits {
  memoryMb: number;
  printedChars: number;
  resultChars: number;
  calls: number;
  callsInFlight: number;
}

export interface Start {
  type: 'start';
  code: string;
  /** In wire form, as is every value in a message. */
  globals: string;
  unpack: string | undefined;
  watch: string[][] | undefined;
  functions: string[];
  seed: number[];
  startTime: number | undefined;
  limits: Limits;
}

export interface Reply {
  type: 'reply';
  id: number;
  at: number;
  failed: boolean;
  value: string;
}

export type HostMessage = Start | Reply;

export type Failure =
  | { kind: 'thrown'; name: string; message: string; line?: number; callId?: number }
  | { kind: 'timeout'; timeoutMs: number }
  | { kind: 'no-result' | 'too-large' | 'memory' };

export type WorkerMessage =
  | { type: 'ready'; engine: EngineName; ceiling?: Limits }
  | { type: 'unavailable'; reason: string }
  | { type: 'print'; text: string }
  | { type: 'call'; id: number; name: string; args: string }
  | { type: 'cancel'; id: number }
  | { type: 'idle' }
  | { type: 'result'; value: string; read?: number[]; reusable: boolean }
  | { type: 'failure'; failure: Failure; reusable: boolean };

/** The smaller of each limit. */
export function within(wanted: Limits, ceiling: Limits = wanted): Limits {
  const names = Object.keys(ceiling) as (keyof Limits)[];
  return { ...ceiling, ...Object.fromEntries(names.map((name) => [name, Math.min(wanted[name], ceiling[name])])) };
}

/** The longest message that a worker has reason to send. JSON doubles quotes, and writes a control character as six. */
export function longestMessage(limits: Limits): number {
  return limits.resultChars * 2 + limits.printedChars * 6 + 200_000;
}

/** What a worker writes to standard error before it kills itself for using too much memory. */
export const OUT_OF_MEMORY = 'out of memory';
