import type { Setback } from './setbacks.ts';

/** Counts the model's mistakes, and says when it has had its chances. */
export class Allowances {
  readonly #attempts: number;
  readonly #cumulative = new Map<string, number>();
  readonly #recent = new Map<string, number>();

  constructor(attempts: number) {
    this.#attempts = attempts;
  }

  /** Counts a turn that did not finish the task. Returns the reason to stop, if there is one. */
  charge(setbacks: readonly Setback[], hasActed: boolean): Setback | undefined {
    if (hasActed) this.#recent.clear();
    // Calls of one turn that fail alike count once: the model had no chance to learn from the first.
    for (const setback of new Map(setbacks.map((each) => [each.code, each])).values()) {
      const counts = setback.isCumulative ? this.#cumulative : this.#recent;
      const count = (counts.get(setback.code) ?? 0) + 1;
      counts.set(setback.code, count);
      if (count >= (setback.tolerated + 1) * this.#attempts) return setback;
    }
    return undefined;
  }
}
