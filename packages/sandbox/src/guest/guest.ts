// Everything in this folder runs inside the sandbox. A module is one function, sent there as its source text, so it
// may import only types and use nothing from outside its own body but the `Guest` that it is given.
import type { Start } from '../boundary/protocol.ts';
import type { Wire } from '../boundary/wire.ts';

export interface Guest {
  /** Calls a synchronous service of the worker. Arguments and answers are JSON values. */
  host<T = void>(service: string, ...args: unknown[]): T;
  /** Evaluates another module, once. Most executions need few, and parsing is most of what a short one costs. */
  load<T>(name: string): T;
  wire: Wire;
  setup: Setup;
  /** The time of the latest reply. */
  now: number;
  /** Set when the first call or timer is made. */
  calls?: Calls;
  /** Which of the watched fields the code has read. */
  read?: number[];
}

export interface Setup extends Omit<Start, 'type' | 'code'> {
  timerName: string;
  maxTimers: number;
  /** The module that provides each global. */
  providers: Record<string, string>;
}

export interface Calls {
  /** Calls a host function. */
  call(name: string, args: unknown[], signal?: AbortSignal): Promise<unknown>;
  /** Returns a function that cancels the timer. */
  after(delayMs: number, callback: () => void): () => void;
  /** Sends as many of the waiting calls as the limits allow. */
  flush(): void;
  /** Takes the next reply from the worker. */
  receive(): void;
  /** How many calls and timers the code still expects to hear from. */
  awaited: { calls: number; timers: number };
  /** Which call an error came from. */
  origins: WeakMap<object, number>;
}
