import { setImmediate as nextTurn } from 'node:timers/promises';
import type { Clock } from '@jarvis/core';

interface Timer {
  at: number;
  callback: () => void;
}

// Enough turns of the event loop for a woken run to commit its steps and set its next timer.
const SETTLING_TURNS = 50;

/** A clock that moves only when told to. Pass it as `new Mesh({ clock })`. */
export class TestClock implements Clock {
  #now: number;
  readonly #timers = new Set<Timer>();

  constructor(start: Date | number = Date.UTC(2030, 0, 1)) {
    this.#now = Number(start);
  }

  /** When each timer that is set will fire, soonest first. */
  get pending(): number[] {
    return [...this.#timers].map((timer) => timer.at).sort((a, b) => a - b);
  }

  now(): number {
    return this.#now;
  }

  after(delayMs: number, callback: () => void): () => void {
    const timer = { at: this.#now + Math.max(0, delayMs), callback };
    this.#timers.add(timer);
    // As with a real clock, no time has to pass for this one.
    if (delayMs <= 0) setImmediate(() => this.#fire(timer));
    return () => void this.#timers.delete(timer);
  }

  /** Moves time on, firing timers in order and letting the program react to each. */
  async advance(durationMs: number): Promise<void> {
    const end = this.#now + durationMs;
    for (;;) {
      for (let turn = 0; turn < SETTLING_TURNS; turn++) await nextTurn();
      const [next] = this.pending;
      if (next === undefined || next > end) break;
      this.#now = Math.max(this.#now, next);
      for (const timer of [...this.#timers]) if (timer.at <= this.#now) this.#fire(timer);
    }
    this.#now = end;
  }

  #fire(timer: Timer): void {
    if (this.#timers.delete(timer)) timer.callback();
  }
}
