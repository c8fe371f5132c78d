import { AsyncLocalStorage } from 'node:async_hooks';
import { type Clock, codeOf, delay, messageOf } from '@jarvis/core/internal';
import { type Limits, MAX_TIMERS_IN_FLIGHT, type Reply, TIMER } from '../boundary/protocol.ts';
import { wire } from '../boundary/wire.ts';
import type { CallError, HostCall, HostFunction, HostReply, Recorder, RunOptions } from './run-options.ts';

const LONGEST_TIMER_ARGS = 32;
const ERRORS_KEPT = 100;
// Replies of one millisecond get times this far apart, which keeps their order.
const TICK_MS = 0.001;

interface Call {
  id: number;
  name: string;
  chars: number;
  controller: AbortController;
  /** Whether the function is running. Before and after, the call is with the recorder. */
  working: boolean;
  pauses: number;
  reply?: HostReply;
}

export interface CallListener {
  onChange(): void;
  onRecorderError(error: unknown): void;
}

/** The calls that one execution has made, from the request until the code has the reply. */
export class HostCalls {
  readonly #open = new Map<number, Call>();
  readonly #errors = new Map<number | undefined, unknown>();
  // Messages arrive in the context of whoever started the process, but a call belongs to its own caller's step.
  readonly #inCallerContext = AsyncLocalStorage.snapshot();
  readonly #functions: Record<string, HostFunction>;
  readonly #record: Recorder;
  readonly #limits: Limits;
  readonly #clock: Clock;
  readonly #listener: CallListener;
  #latest: number;
  #ended = false;

  constructor(options: RunOptions, limits: Limits, clock: Clock, listener: CallListener) {
    const sleep: HostFunction = ([delayMs], { signal }) => delay(clock, Number(delayMs) || 0, signal);
    this.#functions = { ...options.functions, [TIMER]: sleep };
    this.#record = options.record ?? ((_call, perform) => perform());
    this.#limits = limits;
    this.#clock = clock;
    this.#listener = listener;
    this.#latest = options.startTime ?? 0;
  }

  get isEmpty(): boolean {
    return this.#open.size === 0;
  }

  /** Whether some call is paused, and nothing else but timers is in flight. */
  get isPaused(): boolean {
    const calls = [...this.#open.values()].filter((call) => call.name !== TIMER);
    return calls.length > 0 && calls.every((call) => call.pauses > 0);
  }

  /** Throws if the request breaks the rules, which only code that has tampered with its realm can make it do. */
  begin(id: number, name: string, encodedArgs: string): void {
    const call: Call = {
      id,
      name,
      chars: encodedArgs.length,
      controller: new AbortController(),
      working: false,
      pauses: 0,
    };
    if (!Object.hasOwn(this.#functions, name) || this.#open.has(id) || !this.#hasRoomFor(call)) {
      throw new Error('the call is not allowed');
    }
    const args = wire.decode(encodedArgs);
    if (!Array.isArray(args)) throw new Error('the arguments are not a list');
    this.#open.set(id, call);
    this.#inCallerContext(async () => {
      call.reply = await this.#record({ index: id, name, args }, () => this.#perform(call, args));
      this.#latest = Math.max(this.#latest, call.reply.at);
      this.#listener.onChange();
    }).catch((error) => this.#listener.onRecorderError(error));
  }

  cancel(id: number): void {
    this.#open.get(id)?.controller.abort();
  }

  /** The earliest reply, once it is certain that the recorder holds no earlier one. */
  takeReply(): Reply | undefined {
    let first: Required<Call> | undefined;
    for (const call of this.#open.values()) {
      if (!call.reply && !call.working) return undefined;
      if (call.reply && (!first || call.reply.at < first.reply.at)) first = call as Required<Call>;
    }
    if (!first) return undefined;
    this.#open.delete(first.id);
    return { type: 'reply', id: first.id, at: first.reply.at, ...encodeReply(first.name, first.reply) };
  }

  /** What the host function threw, if the call was a recent one and was not replayed. */
  errorOf(id: number | undefined): unknown {
    return this.#errors.get(id);
  }

  end(reason: unknown): void {
    this.#ended = true;
    for (const call of this.#open.values()) if (!call.reply) call.controller.abort(reason);
  }

  #hasRoomFor({ name, chars }: Call): boolean {
    const isTimer = name === TIMER;
    const alike = [...this.#open.values()].filter((call) => (call.name === TIMER) === isTimer);
    if (isTimer) return alike.length < MAX_TIMERS_IN_FLIGHT && chars <= LONGEST_TIMER_ARGS;
    const allChars = alike.reduce((sum, call) => sum + call.chars, chars);
    return alike.length < this.#limits.callsInFlight && allChars <= this.#limits.resultChars;
  }

  async #perform(call: Call, args: unknown[]): Promise<HostReply> {
    const { signal } = call.controller;
    if (this.#ended) throw signal.reason;
    call.working = true;
    this.#listener.onChange();
    try {
      const face: HostCall = { signal, pause: (waiting) => this.#pause(call, waiting) };
      const value = await (this.#functions[call.name] as HostFunction)(args, face);
      return { at: this.#stamp(), value };
    } catch (error) {
      // A call that was cut short with its execution has no outcome to record.
      if (this.#ended) throw error;
      this.#errors.set(call.id, error);
      if (this.#errors.size > ERRORS_KEPT) this.#errors.delete(this.#errors.keys().next().value);
      return { at: this.#stamp(), error: describeError(error) };
    } finally {
      call.working = false;
    }
  }

  async #pause<T>(call: Call, waiting: Promise<T>): Promise<T> {
    call.pauses++;
    this.#listener.onChange();
    try {
      return await waiting;
    } finally {
      call.pauses--;
      this.#listener.onChange();
    }
  }

  #stamp(): number {
    this.#latest = Math.max(this.#clock.now(), this.#latest + TICK_MS);
    return this.#latest;
  }
}

/** Only these fields go in: others, such as the request on an HTTP error, may hold a credential. */
function describeError(thrown: unknown): CallError {
  const code = codeOf(thrown);
  const { status } = Object(thrown) as { status?: unknown };
  return {
    name: thrown instanceof Error ? thrown.name : 'Error',
    message: messageOf(thrown),
    ...(code !== undefined && { code }),
    ...(typeof status === 'number' && { status }),
  };
}

function encodeReply(name: string, reply: HostReply): Pick<Reply, 'failed' | 'value'> {
  if ('error' in reply) return { failed: true, value: wire.encode(Object.assign(new Error(), reply.error)) };
  try {
    return { failed: false, value: wire.encode(reply.value, { what: `What ${name} returned`, cycles: true }) };
  } catch (error) {
    return encodeReply(name, { at: reply.at, error: describeError(error) });
  }
}
