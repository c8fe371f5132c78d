import type { Clock } from '@jarvis/core';

/** A timeout that does not count the time for which it is paused. */
export class StepTimer {
  readonly #clock: Clock;
  readonly #onTimeout: () => void;
  #leftMs: number;
  #since = 0;
  #cancel: (() => void) | undefined;

  constructor(clock: Clock, timeoutMs: number, onTimeout: () => void) {
    this.#clock = clock;
    this.#leftMs = timeoutMs;
    this.#onTimeout = onTimeout;
    this.resume();
  }

  resume(): void {
    if (this.#cancel || this.#leftMs === Number.POSITIVE_INFINITY) return;
    this.#since = this.#clock.now();
    this.#cancel = this.#clock.after(this.#leftMs, this.#onTimeout);
  }

  pause(): void {
    if (!this.#cancel) return;
    this.#cancel();
    this.#cancel = undefined;
    this.#leftMs -= this.#clock.now() - this.#since;
  }

  stop(): void {
    this.pause();
    this.#leftMs = Number.POSITIVE_INFINITY;
  }
}
