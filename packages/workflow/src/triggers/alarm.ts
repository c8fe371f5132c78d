import { type Clock, deferred } from '@jarvis/core/internal';

// How long a firing is left to the node that got its job.
const GRACE_MS = 2000;

/**
 * Says when it is this process's turn to fire a schedule. Alone, that is when the firing is due. In a cluster it is when
 * the schedule's job comes to this node, or else a little later, since the job or the node that got it may be lost.
 */
export class Alarm {
  readonly #clock: Clock;
  readonly #signal: AbortSignal;
  readonly #graceMs: number;
  #rungAt = Number.NEGATIVE_INFINITY;
  #wake: (() => void) | undefined;

  constructor(clock: Clock, signal: AbortSignal, isRung: boolean) {
    this.#clock = clock;
    this.#signal = signal;
    this.#graceMs = isRung ? GRACE_MS : 0;
    signal.addEventListener('abort', () => this.#wake?.(), { once: true });
  }

  ring(): void {
    this.#rungAt = this.#clock.now();
    this.#wake?.();
  }

  /** Rejects once the signal has fired. */
  async turnOf(dueAt: number): Promise<void> {
    for (;;) {
      this.#signal.throwIfAborted();
      const leftMs = dueAt + this.#graceMs - this.#clock.now();
      if (leftMs <= 0 || dueAt <= this.#rungAt) return;
      const { promise, resolve } = deferred();
      this.#wake = resolve;
      const cancel = this.#clock.after(leftMs, resolve);
      await promise;
      cancel();
    }
  }
}
