import type { RetryPolicy } from './retry-policy.ts';

/** What a step's function is handed. */
export interface StepInfo {
  /** Fires when the step times out or its run is cancelled. */
  readonly signal: AbortSignal;
  /** The same across retries and crashes, and different for another input. Hand it to the service you call. */
  readonly idempotencyKey: string;
  /** From 1. */
  readonly attempt: number;
}

export interface StepOptions {
  /** For each attempt. Time spent waiting does not count. */
  timeoutMs?: number;
  retry?: RetryPolicy;
}

/** What an agent's `executeTask` is handed. */
export interface JarvisContext extends StepInfo {
  readonly workflowId: string;
  readonly stepId: string | null;
  readonly task: string;
  readonly params: Record<string, unknown>;

  /** Runs `work` once and records its result. After a crash or a retry, the record is returned. */
  step<T>(name: string, work: (step: StepInfo) => T | Promise<T>, options?: StepOptions): Promise<T>;
  /** The output of one of this step's dependencies. */
  previous<T = unknown>(stepId: string): T | undefined;
  allPrevious(): Record<string, unknown>;
}
