import type { TokenUsage } from '../storage/stored-run.ts';

/** What an agent is asked to do. */
export interface Task<Params = Record<string, unknown>> {
  task: string;
  params: Params;
  context: TaskContext;
}

export interface TaskContext {
  workflowId: string;
  stepId: string;
  /** The output of each dependency, by its id. */
  previousStepResults: Record<string, unknown>;
  /** Whatever else the step's `context` holds. */
  [key: string]: unknown;
}

export type StepStatus = 'success' | 'failure' | 'timeout' | 'yield' | 'blocked' | 'skipped' | 'cancelled';

export interface StepResult<Output = unknown> {
  stepId: string;
  /** The role or capability that the step named. */
  agent: string;
  status: StepStatus;
  output: Output;
  /** The same as `output`. */
  payload: Output;
  summary: string;
  error?: string;
  errorCode?: string;
  elapsedMs: number;
  metadata: StepMetadata;
}

export interface StepMetadata {
  tokens: TokenUsage;
  costUsd: number;
  /** The result was read from the journal, and the agent was not called. */
  replayed: boolean;
  /** Whatever else the agent's reply holds under `metadata`. */
  [key: string]: unknown;
}

/** The full form of what `executeTask` returns. A value without one of these statuses is itself the output. */
export interface AgentReply<Output = unknown> {
  status: 'success' | 'failure' | 'timeout' | 'yield' | 'skipped' | 'cancelled' | 'blocked';
  output?: Output;
  summary?: string;
  error?: string;
  errorCode?: string;
  metadata?: Record<string, unknown>;
}
