import { type Clock, JarvisError, type Settings, systemClock } from '@jarvis/core/internal';
import type { EngineName, Limits } from './boundary/protocol.ts';
import { Execution, type RunOutcome, startMessage } from './execution/execution.ts';
import { checkRun, type RunOptions } from './execution/run-options.ts';
import { Pool } from './pool/pool.ts';

/** Runs untrusted JavaScript. It starts no process until it is used, and its idle ones never keep the host alive. */
export class Sandbox {
  readonly #pool: Pool;
  readonly #limits: Limits;
  readonly #timeoutMs: number;
  readonly #clock: Clock;
  readonly #active = new Set<AbortController>();
  #engine: EngineName | undefined;
  #closed = false;

  constructor(settings: Settings, clock: Clock = systemClock) {
    this.#pool = new Pool(settings.sandboxEngine, settings.sandboxPoolSize);
    this.#timeoutMs = settings.sandboxTimeoutMs;
    this.#clock = clock;
    this.#limits = {
      memoryMb: settings.sandboxMemoryMb,
      printedChars: settings.sandboxMaxPrintedChars,
      resultChars: settings.sandboxMaxResultChars,
      calls: settings.sandboxMaxCalls,
      callsInFlight: settings.sandboxMaxCallsInFlight,
    };
  }

  /**
   * Whatever the code does is an outcome. This rejects only for what is not the code's doing: bad options, the
   * signal (with its reason), an error of the recorder, or a sandbox that is closed or cannot start.
   */
  async run(code: string, options: RunOptions = {}): Promise<RunOutcome> {
    checkRun(code, options);
    const start = startMessage(code, options, this.#limits);
    const timeoutMs = options.timeoutMs ?? this.#timeoutMs;
    return this.#cancellable(options.signal, async (signal) => {
      const lease = await this.#pool.acquire(signal);
      this.#engine = lease.engine;
      if (signal.aborted) lease.release();
      signal.throwIfAborted();
      const execution = new Execution(lease, start, { ...options, timeoutMs }, this.#clock);
      signal.addEventListener('abort', () => execution.abort(signal.reason));
      return execution.run();
    });
  }

  /** The engine in use. Finding out starts a process, if none has been started. */
  async engine(): Promise<EngineName> {
    this.#engine ??= await this.#cancellable(undefined, async (signal) => {
      const lease = await this.#pool.acquire(signal);
      lease.release();
      return lease.engine;
    });
    return this.#engine;
  }

  /** Stops whatever is running, and waits until every process is gone. */
  async close(): Promise<void> {
    this.#closed = true;
    for (const controller of this.#active) controller.abort(closed());
    await this.#pool.close();
  }

  async #cancellable<T>(given: AbortSignal | undefined, work: (signal: AbortSignal) => Promise<T>): Promise<T> {
    if (this.#closed) throw closed();
    given?.throwIfAborted();
    const controller = new AbortController();
    const abort = (): void => controller.abort(given?.reason);
    given?.addEventListener('abort', abort);
    this.#active.add(controller);
    try {
      return await work(controller.signal);
    } finally {
      this.#active.delete(controller);
      given?.removeEventListener('abort', abort);
    }
  }
}

function closed(): JarvisError {
  return new JarvisError('SANDBOX_CLOSED', 'The sandbox has been closed. Create another to run more code.', {
    retryable: false,
  });
}
