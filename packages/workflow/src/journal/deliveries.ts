interface Delivery {
  seq: number;
  deliver(): void;
}

/**
 * Hands results to a run's code one at a time, in the order of the journal, and lets all microtasks run in between.
 * First runs and replays both come through here, so concurrent branches interleave in the same way in each.
 */
export class Deliveries {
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
    if (this.#isScheduled) return;
    this.#isScheduled = true;
    queueMicrotask(this.#afterMicrotasks);
  }

  // A tick that is asked for by a microtask runs once no microtask is left.
  readonly #afterMicrotasks = (): void => process.nextTick(this.#deliverNext);

  readonly #deliverNext = (): void => {
    this.#queue.pop()?.deliver();
    this.#isScheduled = this.#queue.length > 0;
    if (this.#isScheduled) queueMicrotask(this.#afterMicrotasks);
  };
}
