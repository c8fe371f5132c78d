/** Tells a scope that works from one that only waits: it has things open, and every one of them is waiting. */
export class Activity {
  readonly #parent: Activity | undefined;
  readonly #onChange: (isWaiting: boolean) => void;
  #open = 0;
  #idle = 0;
  #isWaiting = false;
  #onEmpty: (() => void) | undefined;

  constructor(parent: Activity | undefined, onChange: (isWaiting: boolean) => void) {
    this.#parent = parent;
    this.#onChange = onChange;
  }

  get isWaiting(): boolean {
    return this.#isWaiting;
  }

  get isEmpty(): boolean {
    return this.#open === 0;
  }

  /** Changes how many things are open, and how many of those are waiting. */
  add(open: number, idle: number): void {
    this.#open += open;
    this.#idle += idle;
    if (this.#open === 0) this.#onEmpty?.();
    const isWaiting = this.#open > 0 && this.#idle === this.#open;
    if (isWaiting === this.#isWaiting) return;
    this.#isWaiting = isWaiting;
    this.#parent?.add(0, isWaiting ? 1 : -1);
    this.#onChange(isWaiting);
  }

  async emptied(): Promise<void> {
    if (this.#open === 0) return;
    await new Promise<void>((resolve) => {
      this.#onEmpty = resolve;
    });
  }
}
