import type { LlmTool, ModelTier } from '@jarvis/llm';
import type { CallFromBlocks, Done } from '../replies/move.ts';
import type { Setback } from './setbacks.ts';

/**
 * A prompt and tools, which the loop is handed. It keeps no state: on replay its tools are not run, so all that it
 * knows of the task's progress is in the `actions` that it is given.
 */
export interface SubAgent {
  role: string;
  tier: ModelTier;
  instructions: string;
  /** What the model is told to do after a reply that led nowhere. */
  reminder: string;
  tools: readonly Tool[];
  /** The call that fenced code blocks in a reply stand for, if any. */
  callFromBlocks?: CallFromBlocks;
  /** Why the model may not finish yet, if it may not. It completes "The task is not done: ...". */
  objectToDone?(done: Done, actions: readonly Action[]): string | undefined;
  /** Fields for the metadata of the step's result. */
  report?(actions: readonly Action[]): Record<string, unknown>;
}

export interface Tool extends LlmTool {
  /** What the result depends on besides the arguments. A call that was recorded for another value runs again. */
  dependsOn?: unknown;
  /** What is wrong with the arguments, if anything. Then the tool does not run. */
  objectTo(input: Record<string, unknown>): string | undefined;
  /** Runs as a journaled step. What the model can mend is returned as an `error`; throwing fails the task. */
  execute(input: Record<string, unknown>, signal: AbortSignal | undefined): Promise<ToolResult>;
  /** Limits how often the tool may return an error. */
  setbackFor?(error: string): Setback;
}

/** `text` goes to the model. `final` ends the task with no further call to the model. */
export type ToolResult =
  | { status: 'success'; text: string }
  | { status: 'error'; text: string; error: string }
  | { status: 'final'; output: unknown };

/** A tool call that ran. */
export interface Action {
  tool: string;
  input: Record<string, unknown>;
  result: ToolResult;
}
