import { setImmediate as nextTurn } from 'node:timers/promises';
import type { Engine } from '../engine/engine.ts';

const PRUNED_AT_ONCE = 200;
const CLEANED_UP_AT_ONCE = 5000;
const SWEEP_EVERY_MS = 3_600_000;

/** Removes finished runs by age, on request and by itself. */
export class Retention {
  readonly #engine: Engine;
  readonly #removeFiles: (runIds: ReadonlySet<string>) => Promise<unknown>;
  #nextSweepAt = Number.NEGATIVE_INFINITY;
  #sweeping: Promise<unknown> | undefined;

  constructor(engine: Engine, removeFiles: (runIds: ReadonlySet<string>) => Promise<unknown>) {
    this.#engine = engine;
    this.#removeFiles = removeFiles;
  }

  /** Gives the number of runs removed. It works in small commits, so that live runs are not held up. */
  async prune(olderThanMs: number): Promise<number> {
    const { store, clock } = this.#engine;
    const before = clock.now() - olderThanMs + 1;
    const removed = new Set<string>();
    let count = 0;
    for (let isDone = false; !isDone; await nextTurn()) {
      const ids = await store.pruneRuns(before, PRUNED_AT_ONCE);
      for (const id of ids) removed.add(id);
      count += ids.length;
      isDone = ids.length < PRUNED_AT_ONCE || this.#engine.isStopping;
      if (removed.size < (isDone ? 1 : CLEANED_UP_AT_ONCE)) continue;
      await this.#removeFiles(removed);
      removed.clear();
    }
    return count;
  }

  sweepIfDue(): void {
    const { clock, settings, logger } = this.#engine;
    if (settings.runRetentionDays === 0 || this.#sweeping || clock.now() < this.#nextSweepAt) return;
    this.#nextSweepAt = clock.now() + SWEEP_EVERY_MS;
    this.#sweeping = this.prune(settings.runRetentionDays * 86_400_000)
      .catch((err: unknown) => logger.warn({ err }, 'Old runs could not be removed'))
      .finally(() => {
        this.#sweeping = undefined;
      });
  }

  async stop(): Promise<void> {
    await this.#sweeping;
  }
}
