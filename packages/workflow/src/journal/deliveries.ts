interface Delivery {
  seq: number;
  deliver(): void;
}

/**
 * Hands results to a run's code one at a time, in the order of the journal, and lets all microtasks run in between.
 * First runs and replays both come through here, so concurrent branches interleave in the same way in each.
 */
export class Deliveries {
  /** How many results have been handed over. */
  count = 0;
  /** The next is last. */
  readonly #queue: Delivery[] = [];
  #isScheduled = false;

  add(seq: number, deliver: () => void): void {
    let low = 0;
    for (let high = this.#queue.length; low < high; ) {
      const middle = (low + high) >>> 1;
      if ((this.#queue[middle] as Delivery).seq > seq) low = middle + 1;
      else high = middle;
    }
    this.#queue.splice(low, 0, { seq, deliver });
    this.joinTurn();
  }

  /** Says whether the calling code follows from a delivery, or from its own last call, with only microtasks between. */
  joinTurn(): boolean {
    if (this.#isScheduled) return true;
    this.#isScheduled = true;
    queueMicrotask(this.#afterMicrotasks);
    return false;
  }

  // A tick that is asked for by a microtask runs once no microtask is left.
  readonly #afterMicrotasks = (): void => process.nextTick(this.#deliverNext);

  readonly #deliverNext = (): void => {
    const next = this.#queue.pop();
    this.#isScheduled = next !== undefined;
    if (!next) return;
    this.count++;
    next.deliver();
    queueMicrotask(this.#afterMicrotasks);
  };
}
