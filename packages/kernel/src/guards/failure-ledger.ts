import type { Settings } from '@jarvis/core';
import { fingerprint, truncate } from '@jarvis/core/internal';
import type { Action, Phase } from '../tools/kernel-tool.ts';
import { classifyFailure } from './classify-failure.ts';

const KEPT = 20;
const LONGEST_QUOTE = 300;
const MAY_PASS = ['TIMEOUT', 'NETWORK', 'RATE_LIMIT'];

/** Keeps the model from making a call again that is bound to fail again. Times are the lease's, which a replay repeats. */
export class FailureLedger {
  readonly #settings: Settings;
  #failures: { call: string; kind: string; error: string; atMs: number }[] = [];

  constructor(settings: Settings) {
    this.#settings = settings;
  }

  record({ tool, input, result }: Action, phase: Phase, atMs: number): void {
    if (result.status !== 'error') {
      // The action may have removed the cause, as by making the file that was missing. It does not change a person's mind.
      if (phase === 'action') this.#failures = this.#failures.filter(({ kind }) => kind === 'REJECTED');
      return;
    }
    const kind = classifyFailure(result.error, result.output);
    if (MAY_PASS.includes(kind) || (kind === 'UNKNOWN' && this.#settings.failureGuardUnknown === 'skip')) return;
    const failure = { call: fingerprint([tool, input]), kind, error: truncate(result.error, LONGEST_QUOTE), atMs };
    this.#failures = [...this.#failures, failure].slice(-KEPT);
  }

  /** What to tell the model in place of making this call, if it is refused. */
  refusalOf(tool: string, input: unknown, atMs: number): string | undefined {
    if (this.#failures.length === 0) return undefined;
    const call = fingerprint([tool, input]);
    const failure = this.#failures.findLast((each) => each.call === call);
    if (!failure || atMs - failure.atMs >= this.#settings.failureGuardHorizonMs) return undefined;
    return `REPEAT_BLOCKED: this very call has failed before (${failure.kind}), so it was not made. Try another way. The error was: ${failure.error}`;
  }
}
