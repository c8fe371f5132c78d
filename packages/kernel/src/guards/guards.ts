import type { Settings } from '@jarvis/core';
import { currentScope } from '@jarvis/core/internal';
import { Allowances } from '../loop/allowances.ts';
import type { Outcome } from '../loop/outcome.ts';
import type { Action, KernelTool } from '../tools/kernel-tool.ts';
import { EpistemicLedger } from './epistemic-ledger.ts';
import { FailureLedger } from './failure-ledger.ts';
import { Governor } from './governor.ts';
import type { Lease } from './lease.ts';
import { LeaseMeter, type LeaseUsage } from './lease-meter.ts';
import type { Stop } from './stop.ts';

/**
 * All that refuses a call or gives a task up. A retry of a failed step replays the recorded turns first, and would stop
 * where the last attempt did. So each earlier failure adds one more of every allowance.
 */
export class Guards {
  readonly #settings: Settings;
  readonly #attempts: number;
  readonly #allowances: Allowances;
  readonly #meter: LeaseMeter;
  readonly #governor: Governor;
  readonly #failures: FailureLedger;
  readonly #knowledge = new EpistemicLedger();
  #stalls = 0;

  constructor(lease: Lease, settings: Settings) {
    const scope = currentScope();
    this.#settings = settings;
    this.#attempts = (scope?.earlierFailures ?? 0) + 1;
    this.#allowances = new Allowances(this.#attempts);
    this.#meter = new LeaseMeter(lease, settings.kernelMaxTurns, scope);
    this.#governor = new Governor(settings);
    this.#failures = new FailureLedger(settings);
  }

  get used(): LeaseUsage {
    return this.#meter.used;
  }

  /** Why this call is not made, if it is not. */
  refusalOf({ name }: KernelTool, input: Record<string, unknown>): string | undefined {
    return this.#failures.refusalOf(name, input, this.used.wallClockMs) ?? this.#knowledge.refusalOf(name, input);
  }

  /** Takes a call that was not refused. */
  record(tool: KernelTool, action: Action): void {
    this.#knowledge.record(action);
    if (action.result.status === 'error' && tool.setbackFor) return;
    this.#failures.record(action, tool.phase, this.used.wallClockMs);
  }

  /** Counts a turn that did not finish the task. Gives the reason to stop, or else what to advise the model. */
  review(turn: number, tokens: number, { actions, setbacks, phase }: Outcome): { stop?: Stop; advice: string[] } {
    const warning = this.#meter.charge(tokens, phase);
    const stall = this.#governor.observe(actions, phase);
    const isStuck = stall && ++this.#stalls >= 2 * this.#attempts;
    const stop =
      this.#allowances.charge(setbacks, actions.length > 0) ??
      (isStuck ? this.#stalled(stall) : this.#meter.verdict(turn, this.#attempts));
    const pivot =
      stall && `You are not getting anywhere: ${stall}. Change your approach, or finish with what you have.`;
    return {
      stop,
      advice: [pivot, this.#knowledge.adviceAfter(actions), warning].filter((each) => each !== undefined),
    };
  }

  #stalled(stall: string): Stop {
    return {
      code: 'CONVERGENCE_STALL',
      typedOutcome:
        this.#settings.convergenceStallAction === 'fail' ? 'FAIL_CONVERGENCE_STALL' : 'YIELD_CONVERGENCE_STALL',
      message: `The model went round in circles, even when told so: ${stall}. Check that its tools can do the task.`,
    };
  }
}
