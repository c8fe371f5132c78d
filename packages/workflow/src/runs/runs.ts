import { setTimeout as pause } from 'node:timers/promises';
import type { RunStatus, TraceEvent } from '@jarvis/core';
import {
  checkOptions,
  decode,
  isFinished,
  JarvisError,
  messageOf,
  type Rule,
  rules,
  type StoredRun,
} from '@jarvis/core/internal';
import type { Engine } from '../engine/engine.ts';
import { runConflict, runNotFound } from '../engine/run-errors.ts';
import { CANCEL } from '../engine/waits.ts';
import { checkRunId } from './run-id.ts';
import { detailsOf, listingOf, outputOf, type RunDetails, type RunListing } from './run-view.ts';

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
const EVENT_ID: Rule = { expected: "an event's id", accepts: (id) => Number.isInteger(id) && Number(id) >= 0 };
const CANCEL_PATIENCE_MS = 2000;

/** Reads and steers runs, whichever process executes them. */
export class Runs {
  readonly #engine: Engine;

  constructor(engine: Engine) {
    this.#engine = engine;
  }

  async get<Output = unknown>(id: string): Promise<RunDetails<Output> | undefined> {
    checkRunId(id);
    const run = await this.#engine.store.getRun(id);
    return run && detailsOf(this.#engine, run);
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
  async *events(id: string, options: { after?: number; signal?: AbortSignal } = {}): AsyncGenerator<TraceEvent> {
    checkOptions('The options of runs.events()', options, { after: EVENT_ID, signal: rules.object });
    const { store, watchers } = this.#engine;
    for (let lastId = options.after ?? 0; !options.signal?.aborted; ) {
      const more = watchers.moreEvents(id);
      const { status } = await this.#existing(id);
      const lines = await store.readEvents(id, lastId);
      for (const line of lines) {
        const event: TraceEvent = JSON.parse(line);
        lastId = event.id;
        yield event;
      }
      if (lines.length > 0) continue;
      if (isFinished(status)) return;
      this.#engine.keepAlive();
      await more;
    }
  }

  /** Stops the run, its children and their agents. Says whether it was still unfinished. */
  async cancel(id: string, options: { reason?: string } = {}): Promise<boolean> {
    checkOptions('The options of runs.cancel()', options, { reason: rules.text });
    if (isFinished((await this.#existing(id)).status)) return false;
    await this.#engine.send(id, CANCEL, options.reason);
    // Most runs end at once. One that has steps to undo may take longer, and is not waited for.
    const patience = new AbortController();
    await Promise.race([this.#engine.ending(id), pause(CANCEL_PATIENCE_MS, null, patience)]).catch(() => {});
    patience.abort();
    return true;
  }

  /** Lets a failed or cancelled run go on: recorded steps are kept, and failed ones run again. */
  async retry<Output = unknown>(id: string): Promise<RunHandle<Output>> {
    checkRunId(id);
    await this.#engine.takeUp(id, ({ status }) => {
      if (status === 'failed' || status === 'cancelled') return {};
      throw runConflict(id, `is ${status}, and only a failed or cancelled run can be retried.`);
    });
    return this.#handle(id);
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

/** The runtime's own errors keep their code. Any other is the `cause` of a `RUN_FAILED`. */
export function failureOf({ id, error }: StoredRun): JarvisError {
  const cause = decode(error ?? 'null');
  if (cause instanceof JarvisError) return cause;
  return new JarvisError('RUN_FAILED', `The run "${id}" failed: ${messageOf(cause)}`, {
    cause,
    details: { runId: id },
  });
}
