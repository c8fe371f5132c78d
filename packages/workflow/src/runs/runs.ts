import type { Budget, ChildOptions, RunStatus, TraceEvent, WorkflowRef } from '@jarvis/core';
import {
  checkOptions,
  checkValue,
  decode,
  type InputAnd,
  isFinished,
  journaled,
  type Rule,
  rules,
  type StoredRun,
  writeWithStep,
} from '@jarvis/core/internal';
import { BUDGET_FIELDS } from '../budgets/accounts.ts';
import { costsOf, type RunCosts } from '../budgets/run-costs.ts';
import { startRun } from '../code/run-code.ts';
import { signalTopic } from '../context/signals.ts';
import type { Decide, Engine } from '../engine/engine.ts';
import { encodeOptions, type RunOptions } from '../engine/host.ts';
import { failureOf, runConflict, runNotFound } from '../engine/run-errors.ts';
import { post } from '../engine/waits.ts';
import type { RequestStore } from '../hitl/request-store.ts';
import { type EventOptions, endWithin, eventsOf } from './events.ts';
import { type ForkOptions, fork } from './fork.ts';
import { type Failure, failuresOf } from './history.ts';
import type { Retention } from './retention.ts';
import { checkRunId } from './run-id.ts';
import { detailsOf, keptSteps, listingOf, outputOf, type RunDetails, type RunListing } from './run-view.ts';

export interface RunFilter {
  status?: RunStatus;
  workflow?: string;
  parentId?: string;
  /** 50 unless set, and 1,000 at most. */
  limit?: number;
  /** The `next` of the page before. */
  after?: string;
}

export interface RunHandle<Output = unknown> {
  readonly id: string;
  /** Rejects if the run fails or is cancelled. */
  result(): Promise<Output>;
}

const FILTER_FIELDS: Record<keyof RunFilter, Rule> = {
  status: rules.oneOf('running', 'waiting', 'completed', 'failed', 'cancelled'),
  workflow: rules.name,
  parentId: rules.name,
  limit: { expected: 'a whole number from 1 to 1,000', accepts: (n) => rules.count.accepts(n) && Number(n) <= 1000 },
  after: {
    expected: 'the "next" of an earlier page',
    accepts: (cursor) => typeof cursor === 'string' && /^\d+$/.test(cursor),
  },
};
const CANCEL_PATIENCE_MS = 2000;

export const KEPT_STEPS: unique symbol = Symbol.for('jarvis.runs.kept-steps');

/** Reads and steers runs, whichever process executes them. */
export class Runs {
  readonly #engine: Engine;
  readonly #retention: Retention;
  readonly #requests: RequestStore;

  constructor(engine: Engine, retention: Retention, requests: RequestStore) {
    this.#engine = engine;
    this.#retention = retention;
    this.#requests = requests;
  }

  /** Stores a run and starts it. The same id again gives the same run, and lets it go on if it has failed. */
  start<Input, Output>(
    workflow: WorkflowRef<Input, Output>,
    ...rest: InputAnd<NoInfer<Input>, ChildOptions>
  ): Promise<RunHandle<Output>>;
  /** A name stands for the latest version. */
  start<Output = unknown>(name: string, input?: unknown, options?: ChildOptions): Promise<RunHandle<Output>>;
  async start(workflow: unknown, input?: unknown, options: ChildOptions = {}): Promise<RunHandle> {
    const code = this.#engine.programs.registry.registered(workflow, 'runs.start()');
    return this.#handle(await startRun(this.#engine, code, input, options));
  }

  async get<Output = unknown>(id: string): Promise<RunDetails<Output> | undefined> {
    checkRunId(id);
    const run = await this.#engine.store.getRun(id);
    return run && { ...(await detailsOf<Output>(this.#engine, run)), requests: await this.#requests.pending(id) };
  }

  /** For the command line: the steps of a graph that were done before a time, and that do not run again. */
  [KEPT_STEPS](id: string, beforeMs: number): Promise<string[]> {
    return keptSteps(this.#engine, id, beforeMs);
  }

  /** Newest first. */
  async list(filter: RunFilter = {}): Promise<{ items: RunListing[]; next?: string }> {
    checkOptions('The filter of runs.list()', filter, FILTER_FIELDS);
    const { items, next } = await this.#engine.store.listRuns({ ...filter, limit: filter.limit ?? 50 });
    return { items: items.map(listingOf), next };
  }

  /** Waits for the run to end. Rejects if it fails or is cancelled. */
  async result<Output = unknown>(id: string): Promise<Output> {
    checkRunId(id);
    const { run, journal } = await this.#engine.ending(id);
    if (run.status !== 'completed') throw failureOf(run);
    return (await outputOf(this.#engine, run, journal)) as Output;
  }

  /** The stored events and then the live ones, until the run ends or `signal` fires. */
  events(id: string, options: EventOptions = {}): AsyncGenerator<TraceEvent> {
    return eventsOf(this.#engine, id, options);
  }

  /** Leaves a value for `ctx.waitForSignal(name)`. It is kept until the run asks for it. */
  async signal(id: string, name: string, payload?: unknown): Promise<void> {
    checkValue('The name of a signal', name, rules.name);
    const engine = this.#engine;
    await journaled({ name: `signal ${name} to`, input: [id, payload], mustSettle: true }, async (scope) => {
      const { status } = await this.#existing(id);
      if (status === 'completed' || status === 'cancelled')
        throw runConflict(id, `is ${status}, so the signal "${name}" would never be read.`);
      await writeWithStep(engine.store, scope, post(id, signalTopic(name), engine.clock.now(), payload));
    });
    await engine.wake(id);
  }

  /** Stops the run, its children and their agents. Says whether it was still unfinished. */
  async cancel(id: string, options: { reason?: string } = {}): Promise<boolean> {
    checkOptions('The options of runs.cancel()', options, { reason: rules.text });
    if (isFinished((await this.#existing(id)).status)) return false;
    await this.#engine.cancel(id, options.reason);
    // Most runs end at once. One that has steps to undo may take longer, and is not waited for.
    await endWithin(this.#engine, id, CANCEL_PATIENCE_MS);
    return true;
  }

  /** Lets a failed or cancelled run go on: recorded steps are kept, and failed ones run again. */
  async retry<Output = unknown>(id: string, changes: Budget = {}): Promise<RunHandle<Output>> {
    checkOptions('The options of runs.retry()', changes, BUDGET_FIELDS);
    const given = Object.fromEntries(Object.entries(changes).filter(([, value]) => value !== undefined));
    const again: Decide = ({ status, options }) => {
      if (status === 'failed' || status === 'cancelled')
        return { options: encodeOptions({ ...decode<RunOptions>(options), ...given }) };
      throw runConflict(id, `is ${status}, and only a failed or cancelled run can be retried.`);
    };
    // Asked first, so that a refusal does not take the run away from its place.
    again(await this.#existing(id), false);
    await this.#engine.takeUp(id, again);
    return this.#handle(id);
  }

  /** Starts a new run that keeps what this one had recorded before a step, and does the rest again. */
  async fork<Output = unknown>(id: string, options: ForkOptions): Promise<RunHandle<Output>> {
    return this.#handle(await fork(this.#engine, await this.#existing(id), options));
  }

  async costs(id: string): Promise<RunCosts> {
    return costsOf(this.#engine.store, (await this.#existing(id)).id);
  }

  /** Every failed attempt of the run's steps, oldest first. */
  async failures(id: string): Promise<Failure[]> {
    return failuresOf(this.#engine.store, (await this.#existing(id)).id);
  }

  /** Removes the runs that finished at least so long ago, unless a parent or child is unfinished. Says how many. */
  async prune(options: { olderThanMs: number }): Promise<number> {
    checkOptions('The options of runs.prune()', options, { olderThanMs: rules.required(rules.duration) });
    return this.#retention.prune(options.olderThanMs);
  }

  #handle<Output>(id: string): RunHandle<Output> {
    return { id, result: () => this.result<Output>(id) };
  }

  async #existing(id: string): Promise<StoredRun> {
    checkRunId(id);
    const run = await this.#engine.store.getRun(id);
    if (run) return run;
    throw runNotFound(id);
  }
}
