import type { LlmTool } from '@jarvis/llm';
import type { Rejection } from '../guards/rejections.ts';
import type { Setback } from '../loop/setbacks.ts';

/** A `thinking` tool only looks at things. An `action` may change them. */
export type Phase = 'thinking' | 'action';

/** How a call went. `final` ends the task with no further call to the model. */
export type ToolResult = (
  | { status: 'success'; output?: unknown }
  | { status: 'error'; error: string; output?: unknown }
  | { status: 'final'; output: unknown }
) & {
  /** What the model is shown, in place of `output` or `error`. */
  text?: string;
  /** The sub-agent's own. It is journaled with the result, and the model never sees it. */
  data?: unknown;
  /** What the model is also told if a `final` output does not fit the schema. */
  repairNote?: string;
  /** The calls that a person turned down on the way. */
  rejections?: Rejection[];
};

/** A tool call that was made. */
export interface Action {
  turn: number;
  tool: string;
  input: Record<string, unknown>;
  result: ToolResult;
  /** The model made it as a native tool call, and not as text. */
  isNative: boolean;
}

/** A tool as the loop sees it, whoever supplied it. */
export interface KernelTool extends LlmTool {
  phase: Phase;
  /** Neighbouring calls of such tools in one turn run side by side. */
  isConcurrent?: boolean;
  /** `execute` journals and traces its own work. Otherwise the loop makes a step of it. */
  journalsItself?: boolean;
  /** What the result depends on besides the arguments. A call that was recorded for another value runs again. */
  dependsOn?: unknown;
  /** What is wrong with the arguments, if anything. Then the tool does not run. */
  objectTo?(input: Record<string, unknown>): string | undefined;
  /** Throwing fails the task, unless `reportsThrown` is set. */
  execute(input: Record<string, unknown>, signal: AbortSignal | undefined): Promise<ToolResult>;
  /** What `execute` throws goes to the model as an error, unless no model could mend it. */
  reportsThrown?: boolean;
  /** Limits how often the tool may return an error. The failure ledger then leaves its calls alone. */
  setbackFor?(error: string): Setback;
}
