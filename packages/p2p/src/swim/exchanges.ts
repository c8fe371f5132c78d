import type { Packet, Route } from './protocol.ts';
import type { Timers } from './timers.ts';

type OnAnswer = (packet: Packet, route: Route) => void;

/** Matches answers to the questions that are still open. An id is used once, so a replayed answer meets nothing. */
export class Exchanges {
  readonly #timers: Timers;
  readonly #open = new Map<number, OnAnswer>();
  #lastId = 0;

  constructor(timers: Timers) {
    this.#timers = timers;
  }

  /** Gives the question's id. `onAnswer` hears every answer until `onEnd`. */
  open(forMs: number, onAnswer: OnAnswer, onEnd?: () => void): number {
    const id = ++this.#lastId;
    this.#open.set(id, onAnswer);
    this.#timers.deadline(forMs, () => {
      this.#open.delete(id);
      onEnd?.();
    });
    return id;
  }

  answer(id: number, packet: Packet, route: Route): void {
    this.#open.get(id)?.(packet, route);
  }
}
