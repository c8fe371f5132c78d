import type { ErrorCode, Settings } from '@jarvis/core';
import { truncate } from '@jarvis/core/internal';

/** Something that went wrong in a turn, and that the model gets some chances to put right. */
export interface Setback {
  /** With `message`, how the task fails when the chances are used up. */
  code: ErrorCode;
  message: string;
  tolerated: number;
  /** Counted over the whole task. Other setbacks are forgiven as soon as a tool runs. */
  isCumulative?: boolean;
}

const quote = (text: string): string => JSON.stringify(truncate(text.trim(), 300));

export const truncated = ({ llmMaxTokens }: Settings): Setback => ({
  code: 'REPLY_TRUNCATED',
  tolerated: 2,
  message: `The model's replies were cut off at ${llmMaxTokens} tokens, so none was acted on. Raise LLM_MAX_TOKENS, or split the task.`,
});

export const filtered = (): Setback => ({
  code: 'REPLY_FILTERED',
  tolerated: 0,
  message: "The provider's content filter stopped the reply, or the model declined. Reword the task or its inputs.",
});

export const unreadable = (text: string, { subagentMaxProtocolRepairs }: Settings): Setback => ({
  code: 'PROTOCOL_VIOLATION',
  tolerated: subagentMaxProtocolRepairs,
  message: `The model called no tool, even when reminded. It said: ${quote(text)}. Make the task clearer, or use a stronger model.`,
});

export const invalidCall = (problem: string): Setback => ({
  code: 'INVALID_TOOL_CALL',
  tolerated: 2,
  message: `The model kept making tool calls that cannot run, and a stronger one may be needed. The last: ${problem}`,
});

export const refusedDone = (summary: string, objection: string): Setback => ({
  code: 'COMPLETION_REFUSED',
  tolerated: 2,
  message: `The model kept saying that it was done, but ${objection}. It said: ${quote(summary)}. Check that the task can be done with its inputs.`,
});

export const unfitOutput = (problem: string, { maxRepairAttempts }: Settings): Setback => ({
  code: 'SCHEMA_MISMATCH',
  tolerated: maxRepairAttempts,
  isCumulative: true,
  message: `${problem}. The model has no repairs left. Describe the fields in the outputSchema, or raise MAX_REPAIR_ATTEMPTS.`,
});
