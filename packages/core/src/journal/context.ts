import type { AskOptions } from '../agents/services.ts';
import type { Hitl } from '../hitl/hitl.ts';
import type { Schema } from '../schemas/schema.ts';
import type { Tool } from '../tools/tool.ts';
import type { Budget, InputAnd, WorkflowRef } from './definitions.ts';
import type { AgentRetryPolicy, RetryPolicy } from './retry-policy.ts';
import type { Cost, CostCategory } from './step-scope.ts';

/** What a step's function is handed. */
export interface StepInfo {
  /** Fires when the step times out or its run is cancelled. */
  readonly signal: AbortSignal;
  /** The same across retries and crashes, and different for another input. Hand it to the service you call. */
  readonly idempotencyKey: string;
  /** From 1. */
  readonly attempt: number;
}

export interface StepOptions<Result = unknown> extends Budget {
  /** For each attempt. Time spent waiting does not count. */
  timeoutMs?: number;
  retry?: RetryPolicy;
  /** Undoes the step if the code around it fails, is cancelled or times out. */
  compensate?(result: Result, step: StepInfo): unknown;
}

export interface MapOptions {
  /** Default `map`. Its items are the steps `map[0]`, `map[1]` and so on. */
  name?: string;
  /** How many items are open at once. Default 100. */
  concurrency?: number;
  /** For each item. */
  retry?: RetryPolicy;
  timeoutMs?: number;
}

export interface CallAgentOptions extends AskOptions, Budget {
  /** The step's name. By default, the agent's. */
  name?: string;
  retry?: AgentRetryPolicy;
}

export interface ChildOptions extends Budget {
  id?: string;
  timeoutMs?: number;
}

/** Values that the steps of one run share. Reads and writes are recorded, so a replay sees what was seen then. */
export interface RunMemory {
  get<T = unknown>(key: string): T | undefined;
  get<T>(key: string, fallback: T): T;
  set(key: string, value: unknown): void;
  has(key: string): boolean;
  delete(key: string): void;
  all(): Record<string, unknown>;
}

type Branch = (step: StepInfo) => unknown;
type MapItem<Item, Result> = (item: Item, index: number, step: StepInfo) => Result | Promise<Result>;

/** What a code workflow and an agent's `executeTask` are handed. */
export interface JarvisContext extends StepInfo, Pick<Hitl, 'requestInput' | 'shouldRequestInput'> {
  readonly workflowId: string;
  readonly stepId: string | null;
  readonly task: string;
  readonly params: Record<string, unknown>;
  readonly memory: RunMemory;
  readonly hitl: Hitl;

  /** Runs `work` once and records its result. After a crash or a retry, the record is returned. */
  step<T>(
    name: string,
    work: (step: StepInfo) => T | Promise<T>,
    options?: StepOptions<T> & {
      /** What the step is about. A record that was made for another input is never returned. */
      input?: unknown;
    },
  ): Promise<T>;
  /** Runs each function as a step, side by side. An object's keys name its steps. */
  parallel<const Branches extends readonly Branch[] | Record<string, Branch>>(
    branches: Branches,
  ): Promise<{
    -readonly [Key in keyof Branches]: Branches[Key] extends Branch ? Awaited<ReturnType<Branches[Key]>> : never;
  }>;
  /** Runs `work` as a step for each item. With `settle`, failures are returned as `Promise.allSettled` does. */
  map<Item, Result>(
    items: Iterable<Item>,
    work: MapItem<Item, Result>,
    options: MapOptions & { settle: true },
  ): Promise<PromiseSettledResult<Result>[]>;
  map<Item, Result>(
    items: Iterable<Item>,
    work: MapItem<Item, Result>,
    options?: MapOptions & { settle?: false },
  ): Promise<Result[]>;

  /** Gives the agent's output, and rejects if it does not succeed. */
  callAgent<Output = unknown>(agent: string, task: string, options?: CallAgentOptions): Promise<Output>;
  /** Takes a tool, or the name of one that is registered with the mesh. */
  callTool<Input, Output, Given>(tool: Tool<Input, Output, Given>, input: NoInfer<Given>): Promise<Output>;
  callTool<Output = unknown>(name: string, input?: unknown): Promise<Output>;
  /** Runs a workflow as a run of its own, which spends from this one's budget and is cancelled with it. */
  child<Input, Output>(
    workflow: WorkflowRef<Input, Output>,
    ...rest: InputAnd<NoInfer<Input>, ChildOptions>
  ): Promise<Output>;

  /** Waits for a number of milliseconds, or until a date. A restart does not move the end. */
  sleep(duration: number | Date): Promise<void>;
  /** Takes the oldest signal of that name, sent before or after this call. Rejects with `WAIT_TIMEOUT`. */
  waitForSignal<Payload = unknown>(
    name: string,
    options?: { timeoutMs?: number; schema?: Schema<Payload> },
  ): Promise<Payload>;

  /** Takes the oldest signal of any of these names, and leaves the others. In a `Promise.race`, the losers would take theirs too. */
  waitForAnySignal<const Name extends string, Payload = unknown>(
    names: readonly Name[],
    options?: { timeoutMs?: number; schema?: Schema<Payload> },
  ): Promise<{ name: Name; payload: Payload }>;

  /** Reserves `maxUsd` against the budgets, then runs `work` as a step. It calls `settle` with what it really cost. */
  spend<T>(
    name: string,
    limit: { maxUsd: number; category?: CostCategory },
    work: (settle: (cost: Cost) => void, step: StepInfo) => T | Promise<T>,
  ): Promise<T>;
  /** Counts money that is already spent. Rejects with `BUDGET_EXCEEDED` if a budget is now overdrawn. */
  recordCost(cost: Cost & { usd: number; category?: CostCategory }): Promise<void>;

  /** Calls `cleanUp` when this code ends or is parked. A parked workflow's `finally` blocks do not run. */
  defer(cleanUp: () => unknown): void;
  /** Milliseconds since the epoch, recorded. */
  now(): number;
  /** From 0 up to 1, recorded. */
  random(): number;
  /** Recorded. */
  uuid(): string;

  /** The output of one of this step's dependencies. */
  previous<T = unknown>(stepId: string): T | undefined;
  allPrevious(): Record<string, unknown>;
}
