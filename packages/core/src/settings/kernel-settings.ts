import { duration, flag, numberBetween, oneOf, setting, wholeNumber } from './setting.ts';

export const kernelSettings = {
  codeReuse: setting(
    flag,
    ['CODE_REUSE'],
    'Whether a task that an agent has done before runs its proven function, with no model call.',
    true,
  ),
  maxRepairAttempts: setting(
    wholeNumber(0),
    ['MAX_REPAIR_ATTEMPTS'],
    'How many times the model may mend code that failed, or an answer that does not fit `outputSchema`, in one attempt at a step.',
    3,
  ),
  kernelMaxTurns: setting(wholeNumber(1), ['KERNEL_MAX_TURNS'], 'The most model turns in one attempt at a step.', 30),
  kernelMaxTotalTokens: setting(
    wholeNumber(1),
    ['KERNEL_MAX_TOTAL_TOKENS'],
    "Replaces `totalTokens` in every sub-agent's lease.",
  ),
  kernelThinkingBudget: setting(
    wholeNumber(1),
    ['KERNEL_THINKING_BUDGET'],
    "Replaces `thinkingTokens` in every sub-agent's lease.",
  ),
  kernelActionBudget: setting(
    wholeNumber(1),
    ['KERNEL_ACTION_BUDGET'],
    "Replaces `actionTokens` in every sub-agent's lease.",
  ),
  kernelWallClockMs: setting(
    wholeNumber(1),
    ['KERNEL_WALL_CLOCK_MS'],
    "Replaces `wallClockMs` in every sub-agent's lease.",
  ),
  subagentObservationLimit: setting(
    wholeNumber(400),
    ['SUBAGENT_OBSERVATION_LIMIT'],
    "How many characters of a tool's result the model is shown at once.",
    6000,
  ),
  subagentMaxProtocolRepairs: setting(
    wholeNumber(0),
    ['SUBAGENT_MAX_PROTOCOL_REPAIRS'],
    'How many reminders in a row a model gets for a reply that is neither a call nor an answer.',
    1,
  ),
  convergenceMaxSameToolStreak: setting(
    wholeNumber(2),
    ['CONVERGENCE_MAX_SAME_TOOL_STREAK'],
    'How many turns in a row with the same calls make a stall.',
    5,
  ),
  convergenceMaxEquivalentActionStreak: setting(
    wholeNumber(2),
    ['CONVERGENCE_MAX_EQUIVALENT_ACTION_STREAK'],
    'How many turns in a row with the same results make a stall.',
    4,
  ),
  convergenceMaxStagnantTurns: setting(
    wholeNumber(1),
    ['CONVERGENCE_MAX_STAGNANT_TURNS'],
    'How many turns in a row without progress make a stall.',
    6,
  ),
  convergenceMinProgressScore: setting(
    numberBetween(0, 100),
    ['CONVERGENCE_MIN_PROGRESS_SCORE'],
    'The least score of a turn that counts as progress.',
    1,
  ),
  convergenceStallAction: setting(
    oneOf('yield', 'fail'),
    ['CONVERGENCE_STALL_ACTION'],
    'How a task ends at its second stall.',
    'yield',
  ),
  failureGuardHorizonMs: setting(
    duration,
    ['FAILURE_GUARD_HORIZON_SECONDS'],
    'For how much working time a call that failed is refused.',
    1_800_000,
  ),
  failureGuardUnknown: setting(
    oneOf('guard', 'skip'),
    ['FAILURE_GUARD_UNKNOWN'],
    'Whether a call that failed for an unknown reason is refused when it is made again.',
    'guard',
  ),
};
