import { type Clock, JarvisError, type Settings, systemClock } from '@jarvis/core/internal';
import { type EngineName, type Limits, within } from './boundary/protocol.ts';
import { Execution, type RunOutcome, startMessage } from './execution/execution.ts';
import { checkRun, limitsOf, type RunOptions } from './execution/run-options.ts';
import { type Lease, Pool } from './pool/pool.ts';
import { WorkerProcess } from './pool/worker-process.ts';
import { RemoteWorker, serverOf } from './remote/remote-worker.ts';

/** Runs untrusted JavaScript. It starts no process until it is used, and its idle ones never keep the host alive. */
export class Sandbox {
  readonly #pool: Pool;
  readonly #fallback: Pool | undefined;
  readonly #limits: Limits;
  readonly #timeoutMs: number;
  readonly #clock: Clock;
  readonly #active = new Set<AbortController>();
  #engine: EngineName | undefined;
  #closed = false;

  constructor(settings: Settings, clock: Clock = systemClock) {
    const server = settings.sandboxMode === 'remote' && serverOf(settings);
    const local = new Pool(() => new WorkerProcess(settings.sandboxEngine), settings.sandboxPoolSize);
    this.#pool = server ? new Pool(() => new RemoteWorker(server), settings.sandboxPoolSize) : local;
    this.#fallback = server && settings.sandboxFallbackToLocal ? local : undefined;
    this.#timeoutMs = settings.sandboxTimeoutMs;
    this.#clock = clock;
    this.#limits = limitsOf(settings);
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
      const lease = await this.#acquire(signal);
      this.#engine = lease.engine;
      if (signal.aborted) lease.release();
      signal.throwIfAborted();
      const limits = within(start.limits, lease.worker.ceiling);
      const execution = new Execution(lease, { ...start, limits }, { ...options, timeoutMs }, this.#clock);
      signal.addEventListener('abort', () => execution.abort(signal.reason));
      return execution.run();
    });
  }

  /** The engine in use. Finding out starts a process, if none has been started. */
  async engine(): Promise<EngineName> {
    this.#engine ??= await this.#cancellable(undefined, async (signal) => {
      const lease = await this.#acquire(signal);
      lease.release();
      return lease.engine;
    });
    return this.#engine;
  }

  /** Stops whatever is running, and waits until every process is gone. */
  async close(): Promise<void> {
    this.#closed = true;
    for (const controller of this.#active) controller.abort(closed());
    await Promise.all([this.#pool.close(), this.#fallback?.close()]);
  }

  /** No code has been sent yet, so falling back cannot run it twice. A wrong key or address is not papered over. */
  #acquire(signal: AbortSignal): Promise<Lease> {
    return this.#pool.acquire(signal).catch((error) => {
      if (!this.#fallback || signal.aborted || error.retryable === false) throw error;
      return this.#fallback.acquire(signal);
    });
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
