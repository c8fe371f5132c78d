/** A limit on how many steps work at once. The rest take turns in the order in which they came. */
export class Slots {
  #free: number;
  #queue: (() => void)[] = [];
  #next = 0;

  constructor(limit: number) {
    this.#free = limit;
  }

  /** Gives a promise only if there is something to wait for. */
  take(): Promise<void> | undefined {
    if (this.#free === 0) return new Promise((resolve) => this.#queue.push(resolve));
    this.#free--;
    return undefined;
  }

  giveBack(): void {
    const wake = this.#queue[this.#next];
    if (!wake) {
      this.#free++;
      return;
    }
    if (++this.#next * 2 >= this.#queue.length) [this.#queue, this.#next] = [this.#queue.slice(this.#next), 0];
    wake();
  }
}

/** One step's place under several limits. It is given up while the step waits, and taken again to go on. */
export class SlotClaim {
  #limits: readonly Slots[];
  #held = 0;
  #taking: Promise<void> | undefined;
  #isEnded = false;

  constructor(limits: readonly Slots[]) {
    this.#limits = limits;
  }

  /** Gives a promise only if there is something to wait for. */
  acquire(): Promise<void> | undefined {
    while (!this.#taking && !this.#isEnded && this.#held < this.#limits.length) {
      this.#taking = (this.#limits[this.#held] as Slots).take()?.then(() => {
        this.#held++;
        this.#taking = undefined;
        return this.#isEnded ? this.release() : this.acquire();
      });
      if (!this.#taking) this.#held++;
    }
    return this.#taking;
  }

  release(): void {
    if (this.#taking) return;
    while (this.#held > 0) this.#limits[--this.#held]?.giveBack();
  }

  /** From now on the claim is no longer under this limit. To be called while it holds all its slots. */
  leave(limit: Slots): void {
    if (!this.#limits.includes(limit) || this.#held < this.#limits.length) return;
    this.#limits = this.#limits.filter((each) => each !== limit);
    this.#held--;
    limit.giveBack();
  }

  end(): void {
    this.#isEnded = true;
    this.release();
  }
}
