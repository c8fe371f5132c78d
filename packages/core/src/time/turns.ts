/** Does the work for each key in the order in which it was asked for, one piece at a time. */
export class Turns {
  readonly #last = new Map<string, Promise<unknown>>();

  get isEmpty(): boolean {
    return this.#last.size === 0;
  }

  has(key: string): boolean {
    return this.#last.has(key);
  }

  take<T>(key: string, work: () => Promise<T>): Promise<T> {
    const turn = this.#last.get(key)?.then(work, work) ?? work();
    const clear = (): unknown => this.#last.get(key) === turn && this.#last.delete(key);
    this.#last.set(key, turn);
    turn.then(clear, clear);
    return turn;
  }

  settled(): Promise<unknown> {
    return Promise.allSettled(this.#last.values());
  }
}
