import type { Settings } from '@jarvis/core';
import { digest, fingerprint, isName, isRecord } from '@jarvis/core/internal';
import type { Action, Phase, ToolResult } from '../tools/kernel-tool.ts';
import { textOf } from '../tools/use-tool.ts';

/** Counts how many times in a row it was given the same value. */
class Streak {
  length = 0;
  #last: string | undefined;

  add(value: string): number {
    this.length = value === this.#last ? this.length + 1 : 1;
    this.#last = value;
    return this.length;
  }
}

/** Notices a model that goes round in circles. It compares whole turns: within one, the model has learnt nothing yet. */
export class Governor {
  readonly #settings: Settings;
  readonly #calls = new Streak();
  readonly #results = new Streak();
  readonly #seen = new Set<string>();
  #stagnantTurns = 0;

  constructor(settings: Settings) {
    this.#settings = settings;
  }

  /** Takes the calls of one turn. If that makes a stall, says what kind, and starts counting afresh. */
  observe(actions: readonly Action[], phase: Phase): string | undefined {
    if (actions.length === 0) return undefined;
    const marks = actions.map(({ tool, input, result }) => ({
      call: fingerprint([tool, input]),
      outcome: digest(`${tool}:${textOf(result)}`),
      result,
    }));
    const calls = marks.map(({ call }) => call).join();
    const outcomes = marks.map(({ outcome }) => outcome).join();
    const fresh = marks.filter(({ call, outcome }) => !this.#seen.has(call + outcome));
    for (const { call, outcome } of marks) this.#seen.add(call + outcome);

    const { convergenceMinProgressScore, convergenceMaxStagnantTurns } = this.#settings;
    const { convergenceMaxSameToolStreak, convergenceMaxEquivalentActionStreak } = this.#settings;
    const score = fresh.reduce((sum, { result }) => sum + scoreOf(result), 0);
    this.#stagnantTurns = score < convergenceMinProgressScore ? this.#stagnantTurns + 1 : 0;
    const sameCalls = this.#calls.add(calls);
    // Ten letters to ten people may each give "sent", and that is work done.
    const sameResults = this.#results.add(phase === 'action' ? calls + outcomes : outcomes);

    const tools = [...new Set(actions.map(({ tool }) => tool))].join(', ');
    const stall =
      (sameCalls >= convergenceMaxSameToolStreak && `the same call of ${tools} was made ${sameCalls} times in a row`) ||
      (sameResults >= convergenceMaxEquivalentActionStreak &&
        `${tools} gave the same result ${sameResults} times in a row`) ||
      (this.#stagnantTurns >= convergenceMaxStagnantTurns &&
        `${this.#stagnantTurns} turns in a row brought nothing new`);
    if (!stall) return undefined;
    this.#calls.length = 0;
    this.#results.length = 0;
    this.#stagnantTurns = 0;
    return stall;
  }
}

function scoreOf({ status, output }: ToolResult): number {
  if (status === 'error') return 0;
  if (!isRecord(output)) return 1;
  const forText = isName(output.content) || isName(output.output) ? 1.5 : 0;
  const forItems = Array.isArray(output.results) ? Math.min(1.5, 0.2 * output.results.length) : 0;
  return 1 + forText + forItems;
}
