import { inScope } from '@jarvis/core/internal';
import type { Engine } from '../engine/engine.ts';
import { FaultLog } from './fault-log.ts';
import type { Firings } from './firings.ts';

/** Starts a trigger's queued runs, each when the one before has ended. */
export class Queue {
  readonly #engine: Engine;
  readonly #firings: Firings;
  readonly #faults: FaultLog;
  #isDraining = false;
  #looksAgain = false;

  constructor(engine: Engine, firings: Firings) {
    this.#engine = engine;
    this.#firings = firings;
    this.#faults = new FaultLog(engine, `The queue of the workflow "${firings.code.name}" could not be advanced`);
  }

  drain(): void {
    this.#looksAgain = true;
    if (!this.#isDraining) void inScope(undefined, () => this.#drain());
  }

  async #drain(): Promise<void> {
    this.#isDraining = true;
    try {
      while (this.#looksAgain && !this.#engine.isStopping) {
        this.#looksAgain = false;
        const ahead = await this.#firings.advanceQueue();
        this.#faults.clear();
        if (ahead === undefined) continue;
        await this.#engine.ending(ahead);
        this.#looksAgain = true;
      }
    } catch (error) {
      if (!this.#engine.isStopping) this.#faults.report(error);
    } finally {
      this.#isDraining = false;
    }
  }
}
