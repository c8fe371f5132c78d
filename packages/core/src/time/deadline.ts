import type { Clock } from './clock.ts';

/** An allowance of time that is used up only while it runs. It starts paused, and expires at most once. */
export class Deadline {
  readonly #clock: Clock;
  readonly #onExpiry: () => void;
  readonly #leastStretchMs: number;
  #leftMs: number;
  #running: { since: number; cancel(): void } | undefined;

  /** Each stretch of running costs at least `leastStretchMs`, so that endless short ones use the allowance up too. */
  constructor(clock: Clock, allowedMs: number, onExpiry: () => void, leastStretchMs = 0) {
    this.#clock = clock;
    this.#leftMs = allowedMs;
    this.#onExpiry = onExpiry;
    this.#leastStretchMs = leastStretchMs;
  }

  run(): void {
    if (this.#running || this.#leftMs === Number.POSITIVE_INFINITY) return;
    const cancel = this.#clock.after(this.#leftMs, () => {
      this.cancel();
      this.#onExpiry();
    });
    this.#running = { since: this.#clock.now(), cancel };
  }

  /** Too late for an allowance that was already used up when it began to run. */
  pause(): void {
    if (!this.#running || this.#leftMs <= 0) return;
    this.#running.cancel();
    this.#leftMs -= Math.max(this.#leastStretchMs, this.#clock.now() - this.#running.since);
    this.#running = undefined;
  }

  /** For good. */
  cancel(): void {
    this.#running?.cancel();
    this.#running = undefined;
    this.#leftMs = Number.POSITIVE_INFINITY;
  }
}
