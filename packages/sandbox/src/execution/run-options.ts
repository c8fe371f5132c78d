import { checkOptions, checkValue, JarvisError, rules, type Settings } from '@jarvis/core/internal';
import { type Limits, TIMER } from '../boundary/protocol.ts';

/** The arguments come from untrusted code. What it throws can be caught inside, by its name, message and code. */
export type HostFunction = (args: unknown[], call: HostCall) => unknown;

export interface HostCall {
  /** Fires when the execution ends, or when the code gives up on this call. */
  signal: AbortSignal;
  /**
   * Waits for something slow, such as a person or another execution. While the code has nothing to do but wait for
   * paused calls and timers, its deadline stands still and it does not count against the pool.
   */
  pause<T>(waiting: Promise<T>): Promise<T>;
}

/** How a call ended, and when. Store it whole: `at` sets the code's clock, and the order of replies on a re-run. */
export type HostReply = { at: number; value: unknown } | { at: number; error: CallError };

export interface CallError {
  name: string;
  message: string;
  code?: string;
  status?: number;
}

/**
 * Stands around every host call, and every timer (named `setTimeout`). It returns a stored reply, or else calls
 * `perform` and stores that. No reply is delivered while it does either, so long waits belong in the host function.
 * `index` counts from 1, and repeats on a re-run. If it rejects, so does the run, and the code cannot catch that.
 */
export type Recorder = (
  call: { index: number; name: string; args: unknown[] },
  perform: () => Promise<HostReply>,
) => Promise<HostReply>;

export interface RunOptions {
  globals?: Record<string, unknown>;
  /** Names one of the globals, whose fields become variables too where their names are free. */
  unpack?: string;
  /** `tools.refund` becomes a method of `tools`. `fetch` becomes the standard one: see `hostFetch`. */
  functions?: Record<string, HostFunction>;
  record?: Recorder;
  /** Paths of fields in the globals. A good outcome says which of them the code read. */
  watch?: string[][];
  /** Makes `Math.random` and `crypto` repeat. */
  seed?: string;
  /** Makes `Date` start here, and move to the time of each reply. */
  startTime?: number;
  timeoutMs?: number;
  signal?: AbortSignal;
}

export const signalRule = { expected: 'an AbortSignal', accepts: (value: unknown) => value instanceof AbortSignal };

const FIELDS = {
  globals: rules.object,
  unpack: rules.name,
  functions: rules.object,
  record: rules.callback,
  watch: rules.list,
  seed: rules.text,
  startTime: rules.duration,
  timeoutMs: rules.timeout,
  signal: signalRule,
};

export function limitsOf(settings: Settings): Limits {
  return {
    memoryMb: settings.sandboxMemoryMb,
    printedChars: settings.sandboxMaxPrintedChars,
    resultChars: settings.sandboxMaxResultChars,
    calls: settings.sandboxMaxCalls,
    callsInFlight: settings.sandboxMaxCallsInFlight,
  };
}

export function checkRun(code: string, options: RunOptions): void {
  checkValue('The code to run', code, rules.text);
  checkOptions('The options of a sandbox run', options, FIELDS);
  const { globals = {}, functions = {} } = options;
  if (Object.hasOwn(globals, 'result')) refuse('A global cannot be named "result": the code assigns that');
  for (const [name, implementation] of Object.entries(functions)) {
    checkValue(`The host function "${name}"`, implementation, rules.callback);
    const path = name.split('.');
    const root = path[0] as string;
    if (path.includes('')) refuse(`The host function "${name}" has an empty part in its name`);
    if (root === 'result' || root === TIMER || Object.hasOwn(globals, root)) {
      refuse(`The host function "${name}" needs the name "${root}", which is taken`);
    }
    const parent = path.map((_, end) => path.slice(0, end).join('.')).find((start) => Object.hasOwn(functions, start));
    if (parent) refuse(`"${parent}" cannot both be a host function and hold "${name}"`);
  }
}

function refuse(problem: string): never {
  throw new JarvisError('INVALID_ARGUMENT', `${problem}. Choose another name.`, { retryable: false });
}
