import type { ErrorCode } from '@jarvis/core';

/** Why a task ends without an answer. */
export interface Stop {
  code: ErrorCode;
  message: string;
  /** Set by a lease or the governor. One that starts with `YIELD` hands back what there is; any other stop is a failure. */
  typedOutcome?:
    | 'YIELD_BUDGET_EXHAUSTED'
    | 'YIELD_LEASE_EXHAUSTED'
    | 'YIELD_EMERGENCY_TURN_FUSE'
    | 'YIELD_CONVERGENCE_STALL'
    | 'FAIL_CONVERGENCE_STALL';
}
