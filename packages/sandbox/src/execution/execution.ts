import { createHash, randomBytes } from 'node:crypto';
import { type Clock, Deadline, deferred, JarvisError, messageOf } from '@jarvis/core/internal';
import {
  type EngineName,
  type Limits,
  longestMessage,
  type Start,
  TIMER,
  type WorkerMessage,
} from '../boundary/protocol.ts';
import { wire } from '../boundary/wire.ts';
import type { Lease } from '../pool/pool.ts';
import { type CodeFailure, crashed, fromWorker, stalled, timedOut, tooManyCalls } from './failures.ts';
import { HostCalls } from './host-calls.ts';
import type { RunOptions } from './run-options.ts';

// The worker's own last words, and those of isolated-vm and V8.
export const DIED_OF_MEMORY =
  /out of memory|is_heap_oom|allocation failed|invalid (?:array length|size error|table size)/i;

type Ending = { ok: true; value: unknown; read?: string[][] } | { ok: false; failure: CodeFailure };

export type RunOutcome = Ending & {
  /** What the code wrote to `console`. */
  printed: string;
  /** From the start of the code, pauses included. */
  elapsedMs: number;
  engine: EngineName;
  /** Where it ran. */
  mode: 'local' | 'remote';
};

export function startMessage(code: string, options: RunOptions, limits: Limits): Start {
  const { globals = {}, functions = {}, seed, startTime, unpack, watch } = options;
  const entropy = seed === undefined ? randomBytes(16) : createHash('sha256').update(seed).digest();
  const words = [0, 4, 8, 12].map((offset) => entropy.readInt32LE(offset));
  try {
    const encoded = wire.encode(globals, { what: 'The input of the code', cycles: true });
    return {
      type: 'start',
      code,
      globals: encoded,
      unpack,
      watch,
      functions: Object.keys(functions),
      seed: words,
      startTime,
      limits,
    };
  } catch (cause) {
    throw new JarvisError('UNSERIALIZABLE_VALUE', messageOf(cause), { cause, retryable: false });
  }
}

/** One execution, as the host sees it. Nothing that the worker sends is taken on trust. */
export class Execution {
  readonly #outcome = deferred<RunOutcome>();
  readonly #lease: Lease;
  readonly #start: Start;
  readonly #calls: HostCalls;
  readonly #deadline: Deadline;
  readonly #startedAt = performance.now();
  #printed = '';
  #callsMade = 0;
  #state: 'running' | 'idle' | 'ended' = 'running';

  constructor(lease: Lease, start: Start, options: RunOptions & { timeoutMs: number }, clock: Clock) {
    this.#lease = lease;
    this.#start = start;
    this.#deadline = new Deadline(clock, options.timeoutMs, () => this.#fail(timedOut(options.timeoutMs)), 1);
    this.#calls = new HostCalls(options, start.limits, clock, {
      onChange: () => this.#advance(),
      onRecorderError: (error) => this.abort(error),
    });
  }

  run(): Promise<RunOutcome> {
    const { limits } = this.#start;
    this.#lease.worker.listener = {
      longestMessage: longestMessage(limits),
      onMessage: (message) => this.#receive(message),
      onDeath: (how, stderr) =>
        this.#fail(DIED_OF_MEMORY.test(stderr) ? fromWorker({ kind: 'memory' }, limits) : crashed(how)),
    };
    this.#lease.worker.send(this.#start);
    this.#deadline.run();
    return this.#outcome.promise;
  }

  abort(reason: unknown): void {
    if (this.#close(false, reason)) this.#outcome.reject(reason);
  }

  #receive(message: WorkerMessage): void {
    const { limits } = this.#start;
    if (message.type === 'print') {
      if (this.#printed.length <= limits.printedChars) this.#printed += String(message.text);
    } else if (message.type === 'call') {
      if (message.name !== TIMER && ++this.#callsMade > limits.calls) this.#fail(tooManyCalls(limits));
      else this.#calls.begin(message.id, message.name, message.args);
    } else if (message.type === 'cancel') {
      this.#calls.cancel(message.id);
    } else if (message.type === 'idle') {
      this.#state = 'idle';
      this.#advance();
    } else if (message.type === 'result') {
      if (message.value.length > limits.resultChars) this.#fail(fromWorker({ kind: 'too-large' }, limits));
      else this.#end({ ok: true, value: wire.decode(message.value), ...this.#read(message.read) }, message.reusable);
    } else if (message.type === 'failure') {
      const cause = message.failure.kind === 'thrown' ? this.#calls.errorOf(message.failure.callId) : undefined;
      this.#fail({ ...fromWorker(message.failure, limits), ...(cause !== undefined && { cause }) }, message.reusable);
    }
  }

  #read(positions: unknown): { read?: string[][] } {
    const { watch } = this.#start;
    return watch ? { read: watch.filter((_path, index) => Array.isArray(positions) && positions.includes(index)) } : {};
  }

  /** Gives idle code its next reply. The deadline always runs while code does, so a pause cannot be used to spin. */
  #advance(): void {
    if (this.#state !== 'idle') return;
    if (this.#calls.isEmpty) {
      this.#fail(stalled());
      return;
    }
    const reply = this.#calls.takeReply();
    if (reply) {
      this.#state = 'running';
      this.#lease.worker.send(reply);
    }
    const paused = !reply && this.#calls.isPaused;
    this.#lease.setPaused(paused);
    if (paused) this.#deadline.pause();
    else this.#deadline.run();
  }

  #fail(failure: CodeFailure, reusable = false): void {
    this.#end({ ok: false, failure }, reusable);
  }

  #end(ending: Ending, reusable: boolean): void {
    if (!this.#close(reusable)) return;
    const printed = markCut(this.#printed, this.#start.limits.printedChars);
    this.#outcome.resolve({
      ...ending,
      printed,
      elapsedMs: performance.now() - this.#startedAt,
      engine: this.#lease.engine,
      mode: this.#lease.worker.mode,
    });
  }

  /** Says whether this was the first ending. */
  #close(reusable: boolean, reason?: unknown): boolean {
    if (this.#state === 'ended') return false;
    this.#state = 'ended';
    this.#deadline.cancel();
    if (!reusable) this.#lease.worker.kill();
    this.#lease.release();
    this.#calls.end(reason);
    return true;
  }
}

function markCut(printed: string, limit: number): string {
  if (printed.length <= limit) return printed;
  const kept = printed.slice(0, limit).replace(/[\ud800-\udbff]$/, '');
  return `${kept}… [truncated: only the first ${kept.length} characters are shown]`;
}
