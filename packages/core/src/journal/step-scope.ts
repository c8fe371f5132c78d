import { AsyncLocalStorage } from 'node:async_hooks';
import type { Settings } from '../settings/settings.ts';
import type { Store, Write } from '../storage/store.ts';
import type { TokenUsage } from '../storage/stored-run.ts';
import type { Clock } from '../time/clock.ts';
import type { JarvisContext } from './context.ts';
import type { RetryPolicy } from './retry-policy.ts';

export interface StepSpec {
  /** Repeats within a scope are numbered. */
  name: string;
  /** What the result depends on. A record made for another input is not reused. */
  input?: unknown;
  timeoutMs?: number;
  retry?: RetryPolicy;
  /** The enclosing scope does not end before this step has, even if nobody awaits it. */
  mustSettle?: boolean;
}

export type CostCategory = 'llm' | 'tool' | 'compute' | 'storage' | 'api' | 'custom';

export interface Cost {
  /** Left out for a call whose price is not known. */
  usd?: number;
  tokens?: TokenUsage;
  metadata?: Record<string, unknown>;
}

export interface SpendSpec {
  category: CostCategory;
  /** The worst case. It is reserved before the work starts, if a budget applies. */
  maxUsd: number;
}

/** The place in a run's journal where the calling code is. It is how packages journal work without the engine. */
export interface StepScope {
  readonly runId: string;
  /** The run whose ledger it writes to: for a step of another node's run, that run, if this store has it. */
  readonly ledgerRunId: string;
  /** The name of the outermost enclosing step, or `null` in a workflow's own code. */
  readonly stepId: string | null;
  /** From 1. It starts again when the run is retried. */
  readonly attempt: number;
  /** How many earlier attempts at this step failed, over all retries of the run. Their nested steps are reused. */
  readonly earlierFailures: number;
  readonly signal: AbortSignal;
  readonly idempotencyKey: string;
  /** Whether this step, its run or an ancestor has a budget. */
  readonly hasBudget: boolean;
  readonly settings: Settings;
  readonly clock: Clock;
  /** What the `executeTask` of the nearest enclosing agent's step was handed. */
  readonly agentContext: JarvisContext | undefined;
  /** The `context.userId` of that step's task. Tasks and messages that start here inherit it. */
  readonly userId: unknown;
  /** How long this attempt has spent, in this process, on waits that are over: for a person, a signal or a time. */
  readonly waitedMs: number;
  /** The step has ended, and what it left behind (a timer, say) is no longer part of the run. */
  readonly hasEnded: boolean;

  /** Returns the recorded result, or does the work and records it. The result is a copy made by the codec. */
  step<T>(spec: StepSpec, work: (scope: StepScope) => T | Promise<T>): Promise<T>;
  /** Returns the recorded value, or records what `make` gives. For time and randomness. */
  note<T>(name: string, make: () => T): T;
  /** Reserves, works and settles. If `work` never calls `settle`, the whole reservation counts as spent. */
  spend<T>(spec: SpendSpec, work: (settle: (cost: Cost) => void) => Promise<T>): Promise<T>;
  /** Adds a write to the commit that records this step's success. If the store refuses it, the step fails. */
  commitWith(write: Write): void;
  /** Emits a trace event of this step. */
  emit(type: string, data: Record<string, unknown>): void;
}

// On a global symbol, so that two copies of this package see the same step.
const SLOT = Symbol.for('jarvis.step-scope');
const LEFT = Symbol.for('jarvis.step-scope.left');
const globals = globalThis as { [SLOT]?: AsyncLocalStorage<StepScope | undefined> };
globals[SLOT] ??= new AsyncLocalStorage();
const storage = globals[SLOT];

/** The scope of the step or workflow that the calling code runs in. */
export function currentScope(): StepScope | undefined {
  const scope = storage.getStore();
  return scope === undefined || scope.hasEnded || LEFT in scope ? undefined : scope;
}

/** The scope whose budgets the calling code spends from. Unlike the journal, they follow work that outlives its step. */
export function payingScope(): StepScope | undefined {
  const scope = storage.getStore();
  return scope?.hasBudget ? scope : undefined;
}

/** From now on, code that is still running in `scope` is outside any run, however the scope ends. */
export function leaveScope(scope: StepScope): void {
  Reflect.set(scope, LEFT, true);
}

/** Runs `work` in `scope`, or outside any run if that is `undefined`. */
export function inScope<T>(scope: StepScope | undefined, work: () => T): T {
  return storage.run(scope, work);
}

/** A step of the current scope if there is one, and otherwise just the work. */
export async function journaled<T>(spec: StepSpec, work: (scope?: StepScope) => T | Promise<T>): Promise<T> {
  const scope = currentScope();
  return scope ? scope.step(spec, work) : work();
}

/** Commits a write together with the step's record, so that it happens exactly once. With no step, commits it now. */
export async function writeWithStep(store: Store, scope: StepScope | undefined, write: Write): Promise<void> {
  if (scope) scope.commitWith(write);
  else await store.commit([write]);
}
