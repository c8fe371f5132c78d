import type {
  Agent,
  Answer,
  CallAgentOptions,
  ChildOptions,
  EngagementDecision,
  EngagementSignals,
  Hitl,
  JarvisContext,
  MapOptions,
  Question,
  RunMemory,
  StepInfo,
  StepOptions,
  Task,
  Tool,
} from '@jarvis/core';
import { type Cost, type CostCategory, checkValue, digest, type Rule, rules } from '@jarvis/core/internal';
import { runChild } from '../code/run-code.ts';
import type { Scope } from '../engine/scope.ts';
import { callTool } from '../tools/call-tool.ts';
import { activeScope } from './active-scope.ts';
import { awaitedLater } from './awaited-later.ts';
import { checkStep, warnIfOrderMayDiffer } from './check-step.ts';
import { countCost, spendInStep } from './costs.ts';
import { hashOfAnything } from './hash-of-anything.ts';
import { mapItems } from './map.ts';
import { memoryOf } from './memory.ts';
import { sleep, waitForAnySignal, waitForSignal } from './signals.ts';

type Branch = (step: StepInfo) => unknown;

const STEP_FIELDS = { input: rules.anything };
const BRANCHES: Rule = {
  expected: 'an array or an object of functions (for promises, use Promise.all)',
  accepts: (value) => typeof value === 'object' && value !== null && Object.values(value).every(rules.callback.accepts),
};

/** The face of a scope that users' code gets. */
export class Context implements JarvisContext {
  readonly #own: Scope;
  readonly #task: Task | undefined;
  readonly #agent: Agent | undefined;

  constructor(scope: Scope, task?: Task, agent?: Agent) {
    this.#own = scope;
    this.#task = task;
    this.#agent = agent;
  }

  get workflowId(): string {
    return this.#own.identity.runId;
  }

  get stepId(): string | null {
    return this.#scope.stepId;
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

  get memory(): RunMemory {
    return memoryOf(() => this.#scope);
  }

  get hitl(): Hitl {
    return this.#own.run.host.programs.hitlFor(this.#agent, () => this.#scope);
  }

  step<T>(
    name: string,
    work: (step: StepInfo) => T | Promise<T>,
    options?: StepOptions<T> & { input?: unknown },
  ): Promise<T> {
    checkStep(name, options, STEP_FIELDS);
    if (typeof work !== 'function') checkValue(`The second argument of ctx.step("${name}")`, work, rules.callback);
    const compensate =
      options?.compensate && ((result: T, scope: Scope): unknown => options.compensate?.(result, this.#in(scope)));
    const parent = this.#scope;
    const hash = options?.input === undefined ? undefined : hashOfAnything(options.input);
    if (hash === undefined) warnIfOrderMayDiffer(parent, name);
    return parent.step<T>({ ...options, name, hash, compensate }, (scope) => work(this.#in(scope)));
  }

  parallel(branches: readonly Branch[] | Record<string, Branch>): Promise<never> {
    checkValue('The argument of ctx.parallel()', branches, BRANCHES);
    const scope = this.#scope;
    const list = Array.isArray(branches) ? scope.numbered('parallel') : undefined;
    const steps = Object.entries(branches).map(([key, work]) =>
      scope.step({ name: list ? `${list}[${key}]` : key, isFlow: true }, (inner) => work(this.#in(inner))),
    );
    const named = (results: unknown[]): unknown =>
      list ? results : Object.fromEntries(Object.keys(branches).map((key, index) => [key, results[index]]));
    return awaitedLater(Promise.all(steps).then(named)) as Promise<never>;
  }

  map<Item>(
    items: Iterable<Item>,
    work: (item: Item, index: number, step: StepInfo) => unknown,
    options: MapOptions & { settle?: boolean } = {},
  ): Promise<never> {
    checkValue('The second argument of ctx.map()', work, rules.callback);
    const results = mapItems(this.#scope, items, (item, index, scope) => work(item, index, this.#in(scope)), options);
    return awaitedLater(results) as Promise<never>;
  }

  callAgent<Output>(agent: string, task: string, options: CallAgentOptions = {}): Promise<Output> {
    return this.#own.run.host.programs.callAgent(this.#scope, agent, task, options) as Promise<Output>;
  }

  callTool(tool: Tool | string, input: unknown = {}): Promise<never> {
    const found = typeof tool === 'string' ? this.#own.run.host.programs.registry.tool(tool) : tool;
    return callTool(this.#scope, found, input, this.#agent, (scope) => this.#in(scope)) as Promise<never>;
  }

  child(workflow: unknown, input?: unknown, options: ChildOptions = {}): Promise<never> {
    return runChild(this.#scope, this.#own.run.host.programs.registry, workflow, input, options) as Promise<never>;
  }

  sleep(duration: number | Date): Promise<void> {
    return sleep(this.#scope, duration);
  }

  waitForSignal<Payload>(name: string, options: Parameters<typeof waitForSignal<Payload>>[2] = {}): Promise<Payload> {
    return waitForSignal(this.#scope, name, options);
  }

  waitForAnySignal<const Name extends string, Payload>(
    names: readonly Name[],
    options: Parameters<typeof waitForSignal<Payload>>[2] = {},
  ): Promise<{ name: Name; payload: Payload }> {
    return waitForAnySignal(this.#scope, names, options);
  }

  requestInput<const Asked extends Question>(question: Asked): Promise<Answer<Asked>> {
    return this.hitl.requestInput(question);
  }

  shouldRequestInput(signals?: EngagementSignals): Promise<EngagementDecision> {
    return this.hitl.shouldRequestInput(signals);
  }

  spend<T>(
    name: string,
    limit: { maxUsd: number; category?: CostCategory },
    work: (settle: (cost: Cost) => void, step: StepInfo) => T | Promise<T>,
  ): Promise<T> {
    checkStep(name, undefined);
    checkValue(`The third argument of ctx.spend("${name}")`, work, rules.callback);
    return spendInStep(this.#scope, name, limit, (settle, scope) => work(settle, this.#in(scope)));
  }

  recordCost(cost: Cost & { usd: number; category?: CostCategory }): Promise<void> {
    return countCost(this.#scope, cost);
  }

  defer(cleanUp: () => unknown): void {
    checkValue('The argument of ctx.defer()', cleanUp, rules.callback);
    this.#scope.lifetime.defer(cleanUp);
  }

  now(): number {
    const scope = this.#scope;
    return scope.note('now', () => scope.clock.now());
  }

  random(): number {
    return this.#scope.note('random', () => Number.parseInt(this.#draw().slice(0, 13), 16) / 2 ** 52);
  }

  uuid(): string {
    return this.#scope.note('uuid', () => this.#draw().replace(/^(.{8})(.{4}).(.{3}).(.{3})/, '$1-$2-4$3-a$4-'));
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

  #in(scope: Scope): Context {
    return new Context(scope, this.#task, this.#agent);
  }

  /** From the run's secret seed and the place, so that a crash before the note is stored gives the same value again. */
  #draw(): string {
    const { run, prefix } = this.#scope;
    return digest(`${run.options.seed}${prefix}${this.#scope.countOf('!random')},${this.#scope.countOf('!uuid')}`);
  }
}
