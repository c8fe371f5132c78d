import type { Clock } from '@jarvis/core/internal';

/** An allowance of time that can be stopped and started. */
export class Deadline {
  readonly #clock: Clock;
  readonly #onExpiry: () => void;
  #leftMs: number;
  #running: { since: number; cancel(): void } | undefined;

  constructor(clock: Clock, allowedMs: number, onExpiry: () => void) {
    this.#clock = clock;
    this.#leftMs = allowedMs;
    this.#onExpiry = onExpiry;
  }

  start(): void {
    if (this.#running) return;
    if (this.#leftMs <= 0) this.#onExpiry();
    else this.#running = { since: this.#clock.now(), cancel: this.#clock.after(this.#leftMs, this.#onExpiry) };
  }

  stop(): void {
    if (!this.#running) return;
    this.#running.cancel();
    // Every stretch costs something, so that endless short ones use the allowance up too.
    this.#leftMs -= Math.max(1, this.#clock.now() - this.#running.since);
    this.#running = undefined;
  }
}
