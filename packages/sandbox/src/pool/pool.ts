import { type Deferred, deferred, inScope } from '@jarvis/core/internal';
import type { EngineName } from '../boundary/protocol.ts';
import type { Worker } from './worker.ts';

// After a burst, all but one of the idle processes are let go.
const IDLE_MS = 30_000;

/** The use of one worker, and of one of the pool's places. */
export interface Lease {
  worker: Worker;
  engine: EngineName;
  /** While it is paused, an execution keeps its process but gives up its place. It takes it back without queueing. */
  setPaused(paused: boolean): void;
  release(): void;
}

export class Pool {
  readonly #open: () => Worker;
  readonly #size: number;
  readonly #workers = new Set<Worker>();
  readonly #queue = new Set<Deferred<void>>();
  #idle: Worker[] = [];
  #taken = 0;
  #trimTimer: NodeJS.Timeout | undefined;

  constructor(open: () => Worker, size: number) {
    // A worker outlives the step that first needs it, and would hold on to that step's run.
    this.#open = () => inScope(undefined, open);
    this.#size = size;
  }

  async acquire(signal: AbortSignal): Promise<Lease> {
    const place = deferred();
    const aborted = deferred<never>();
    const abort = (): void => aborted.reject(signal.reason);
    signal.throwIfAborted();
    signal.addEventListener('abort', abort);
    this.#queue.add(place);
    this.#admit();
    let worker: Worker | undefined;
    try {
      await Promise.race([aborted.promise, place.promise]);
      signal.throwIfAborted();
      worker = this.#takeIdle() ?? this.#spawn();
      return this.#lease(worker, await Promise.race([aborted.promise, worker.ready]));
    } catch (error) {
      worker?.kill();
      if (!this.#queue.delete(place)) this.#count(-1);
      throw error;
    } finally {
      signal.removeEventListener('abort', abort);
    }
  }

  /** Kills every process, and waits until they are gone. */
  async close(): Promise<void> {
    clearTimeout(this.#trimTimer);
    for (const worker of this.#workers) {
      worker.keepHostAlive(true);
      worker.kill();
    }
    await Promise.all(Array.from(this.#workers, (worker) => worker.gone));
  }

  #lease(worker: Worker, engine: EngineName): Lease {
    let holdsPlace = true;
    const setPaused = (paused: boolean): void => {
      if (paused !== holdsPlace) return;
      holdsPlace = !paused;
      this.#count(paused ? -1 : 1);
    };
    const release = (): void => {
      worker.listener = undefined;
      // A connection serves one execution. The server keeps the process warm.
      if (worker.mode === 'remote') worker.kill();
      if (worker.alive) this.#rest(worker);
      setPaused(true);
    };
    return { worker, engine, setPaused, release };
  }

  #count(change: number): void {
    this.#taken += change;
    this.#admit();
  }

  #admit(): void {
    for (const place of this.#queue) {
      if (this.#taken >= this.#size) return;
      this.#queue.delete(place);
      this.#taken++;
      place.resolve();
    }
  }

  #takeIdle(): Worker | undefined {
    this.#idle = this.#idle.filter((worker) => worker.alive);
    const worker = this.#idle.pop();
    worker?.keepHostAlive(true);
    return worker;
  }

  #spawn(): Worker {
    const worker = this.#open();
    this.#workers.add(worker);
    void worker.gone.then(() => this.#workers.delete(worker));
    return worker;
  }

  #rest(worker: Worker): void {
    worker.keepHostAlive(false);
    this.#idle.push(worker);
    this.#trim(this.#size);
    this.#trimTimer ??= setTimeout(() => this.#trim(1), IDLE_MS).unref();
    this.#trimTimer.refresh();
  }

  #trim(keep: number): void {
    while (this.#idle.length > keep) this.#idle.shift()?.kill();
  }
}
