import type { JarvisContext, StepInfo, StepOptions, Task } from '@jarvis/core';
import { checkOptions, checkValue, rules } from '@jarvis/core/internal';
import type { Scope } from '../engine/scope.ts';
import { checkRetry } from '../retries/backoff.ts';
import { activeScope } from './active-scope.ts';

const STEP_FIELDS = { timeoutMs: rules.timeout, retry: rules.object };

/** The face of a scope that users' code gets. */
export class Context implements JarvisContext {
  readonly #own: Scope;
  readonly #task: Task | undefined;

  constructor(scope: Scope, task?: Task) {
    this.#own = scope;
    this.#task = task;
  }

  get workflowId(): string {
    return this.#own.runId;
  }

  get stepId(): string | null {
    return this.#own.stepId;
  }

  get task(): string {
    return this.#task?.task ?? '';
  }

  get params(): Record<string, unknown> {
    return this.#task?.params ?? {};
  }

  get signal(): AbortSignal {
    return this.#scope.signal;
  }

  get idempotencyKey(): string {
    return this.#scope.idempotencyKey;
  }

  get attempt(): number {
    return this.#scope.attempt;
  }

  step<T>(name: string, work: (step: StepInfo) => T | Promise<T>, options: StepOptions = {}): Promise<T> {
    checkValue('The name of a step', name, rules.name);
    checkValue(`The second argument of ctx.step("${name}")`, work, rules.callback);
    checkOptions(`The step "${name}"`, options, STEP_FIELDS);
    checkRetry(`The step "${name}"`, options.retry);
    return this.#scope.step({ ...options, name }, (scope) => work(new Context(scope, this.#task)));
  }

  previous<T = unknown>(stepId: string): T | undefined {
    const all = this.allPrevious();
    return Object.hasOwn(all, stepId) ? (all[stepId] as T) : undefined;
  }

  allPrevious(): Record<string, unknown> {
    return this.#task?.context.previousStepResults ?? {};
  }

  /** Used inside one of its own steps, the context acts in that step. */
  get #scope(): Scope {
    const active = activeScope(this.#own.run.host);
    return active?.run === this.#own.run ? active : this.#own;
  }
}
