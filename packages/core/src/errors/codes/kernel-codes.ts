export const kernelCodes = {
  REPAIRS_EXHAUSTED: "The model's code still failed after `maxRepairAttempts` repairs.",
  TURN_LIMIT_REACHED: 'The task was not finished in `kernelMaxTurns` turns of the model, or in those of its lease.',
  LEASE_EXHAUSTED: 'A sub-agent used up the tokens or the time of its lease.',
  CONVERGENCE_STALL: 'The model kept repeating itself or getting nowhere, even when told so.',
  REPLY_TRUNCATED: "The model's replies kept being cut off at `llmMaxTokens`.",
  REPLY_FILTERED: "The provider's content filter stopped the reply, or the model declined the task.",
  PROTOCOL_VIOLATION: 'The model kept replying with neither a tool call nor an answer.',
  INVALID_TOOL_CALL: 'The model kept calling a tool that does not exist, or with arguments that it cannot take.',
  COMPLETION_REFUSED: 'The model kept saying that it was done, without the work to show for it.',
  PLAN_INVALID: 'The model gave no plan for a goal that can be run.',
  GOAL_STEP_LIMIT: 'A goal was not reached in `maxGoalSteps` steps.',
  REPLANS_EXHAUSTED: 'A step of a goal failed, after `maxReplanAttempts` new plans.',
} as const;
