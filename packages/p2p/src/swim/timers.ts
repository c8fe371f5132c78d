import type { Clock } from '@jarvis/core/internal';

// A timer this late means that the event loop was blocked, and that answers may be waiting unread.
const STALL_MS = 100;

/** Timers that all end together. */
export class Timers {
  readonly #clock: Clock;
  readonly #cancels = new Set<() => void>();
  #stopped = false;

  constructor(clock: Clock) {
    this.#clock = clock;
  }

  now(): number {
    return this.#clock.now();
  }

  after(delayMs: number, callback: () => void): () => void {
    if (this.#stopped) return () => {};
    const cancel = this.#clock.after(delayMs, () => {
      this.#cancels.delete(cancel);
      callback();
    });
    this.#cancels.add(cancel);
    return () => {
      this.#cancels.delete(cancel);
      cancel();
    };
  }

  /** For judging another node's silence: if this process stalled, it first gets a moment to read what has come. */
  deadline(delayMs: number, callback: () => void): () => void {
    const dueAt = this.now() + Math.max(0, delayMs);
    let cancel = this.after(delayMs, () => {
      if (this.now() - dueAt < STALL_MS) callback();
      else cancel = this.after(2 * STALL_MS, callback);
    });
    return () => cancel();
  }

  every(intervalMs: () => number, callback: () => void): void {
    this.after(intervalMs(), () => {
      callback();
      this.every(intervalMs, callback);
    });
  }

  stop(): void {
    this.#stopped = true;
    for (const cancel of this.#cancels) cancel();
    this.#cancels.clear();
  }
}
