import { type StepScope, systemClock } from '@jarvis/core/internal';
import type { Phase } from '../tools/kernel-tool.ts';
import type { Lease } from './lease.ts';
import type { Stop } from './stop.ts';

export type LeaseUsage = Omit<Lease, 'maxTurns'>;

const LIMITS = ['totalTokens', 'thinkingTokens', 'actionTokens', 'wallClockMs'] as const;

/** Counts what a task has used of its lease. All that it counts is journaled, so a replay comes to the same verdict. */
export class LeaseMeter {
  readonly used: LeaseUsage = { thinkingTokens: 0, actionTokens: 0, totalTokens: 0, wallClockMs: 0 };
  readonly #lease: Lease;
  readonly #kernelMaxTurns: number;
  readonly #scope: StepScope | undefined;
  readonly #warnings = new Set<string>();
  #mark: number;

  constructor(lease: Lease, kernelMaxTurns: number, scope: StepScope | undefined) {
    this.#lease = lease;
    this.#kernelMaxTurns = kernelMaxTurns;
    this.#scope = scope;
    this.#mark = this.#workingTime();
  }

  /** Counts a turn. Returns a warning for the model, the first time that there is cause for it. */
  charge(tokens: number, phase: Phase): string | undefined {
    this.used[`${phase}Tokens`] += tokens;
    this.used.totalTokens += tokens;
    const since = this.#mark;
    this.#mark = this.#workingTime();
    // The warning is journaled too, or a rerun with a larger lease would send other prompts and pay for them again.
    const measure = (): [number, string] => [Math.max(0, this.#mark - since), this.#warning()];
    const [elapsedMs, warning] = this.#scope?.note('turn', measure) ?? measure();
    this.used.wallClockMs += elapsedMs;
    if (!warning || this.#warnings.has(warning)) return undefined;
    this.#warnings.add(warning);
    return warning;
  }

  /** Each of the step's `attempts` has the whole lease. */
  verdict(turn: number, attempts: number): Stop | undefined {
    const spent = LIMITS.find((limit) => this.used[limit] >= this.#lease[limit] * attempts);
    if (spent) {
      const isTime = spent === 'wallClockMs';
      return {
        code: 'LEASE_EXHAUSTED',
        typedOutcome: isTime ? 'YIELD_LEASE_EXHAUSTED' : 'YIELD_BUDGET_EXHAUSTED',
        message:
          `The task used ${this.used[spent]} ${isTime ? 'ms' : 'tokens'} of the ${this.#lease[spent] * attempts} that it may. ` +
          `Split it into smaller steps, or raise "${spent}" in the agent's lease.`,
      };
    }
    const { maxTurns } = this.#lease;
    if (turn < Math.min(maxTurns, this.#kernelMaxTurns) * attempts) return undefined;
    const limit = maxTurns < this.#kernelMaxTurns ? `"maxTurns" in the agent's lease` : 'KERNEL_MAX_TURNS';
    return {
      code: 'TURN_LIMIT_REACHED',
      typedOutcome: 'YIELD_EMERGENCY_TURN_FUSE',
      message: `The model did not finish the task in ${turn} ${turn === 1 ? 'turn' : 'turns'}. Split the task into smaller steps, or raise ${limit}.`,
    };
  }

  #warning(): string {
    const { totalTokens, thinkingTokens, actionTokens } = this.used;
    if (totalTokens > 0.9 * this.#lease.totalTokens)
      return 'Your tokens are nearly used up. Finish with what you have.';
    const isDithering = actionTokens === 0 && thinkingTokens >= 0.8 * this.#lease.thinkingTokens;
    return isDithering ? 'You have used most of your tokens for looking around. Act or answer now.' : '';
  }

  /** A clock that stands still while the step only waits. */
  #workingTime(): number {
    return (this.#scope?.clock ?? systemClock).now() - (this.#scope?.waitedMs ?? 0);
  }
}
