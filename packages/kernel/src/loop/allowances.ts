import { outOfTurns, type Setback } from './setbacks.ts';

/**
 * Decides when a task is given up. A retry of a failed step replays the recorded turns first, and would stop where the
 * last attempt did. So each earlier failure adds one more of every allowance, and the conversation goes on from there.
 */
export class Allowances {
  readonly #attempts: number;
  readonly #maxTurns: number;
  readonly #cumulative = new Map<string, number>();
  readonly #recent = new Map<string, number>();

  constructor(maxTurns: number, earlierFailures: number) {
    this.#attempts = earlierFailures + 1;
    this.#maxTurns = maxTurns * this.#attempts;
  }

  /** Counts a turn that did not finish the task. Returns the reason to stop, if there is one. */
  charge(turn: number, setbacks: readonly Setback[], hasActed: boolean): Setback | undefined {
    if (hasActed) this.#recent.clear();
    // Calls of one turn that fail alike count once: the model had no chance to learn from the first.
    for (const setback of new Map(setbacks.map((each) => [each.code, each])).values()) {
      const counts = setback.isCumulative ? this.#cumulative : this.#recent;
      const count = (counts.get(setback.code) ?? 0) + 1;
      counts.set(setback.code, count);
      if (count >= (setback.tolerated + 1) * this.#attempts) return setback;
    }
    return turn >= this.#maxTurns ? outOfTurns(turn) : undefined;
  }
}
