import {
  decode,
  digest,
  encode,
  isFinished,
  JarvisError,
  type NewRun,
  retryOnConflict,
  Turns,
  type Write,
} from '@jarvis/core/internal';
import { shareBudgets } from '../budgets/other-runs.ts';
import type { CodeWorkflow } from '../code/definition.ts';
import { newRunOf } from '../code/run-code.ts';
import type { Engine } from '../engine/engine.ts';
import { nameOf, type Trigger } from './trigger.ts';

export interface Firing {
  workflow: string;
  /** `duplicate`: the same firing was seen before. */
  status: 'started' | 'queued' | 'skipped' | 'duplicate';
  /** For a firing that was skipped, the run that was in its way. */
  runId: string;
}

interface State {
  /** For a cron trigger, the time up to which its firings are dealt with. */
  firedUpTo?: number;
  lastRunId?: string;
  /** The positions of the first queued run and of the next free place. */
  head: number;
  tail: number;
}

type Plan<T> = (state: State) => Promise<{ result: T; state?: State; run?: NewRun; writes?: Write[] }>;

const STATES = 'triggers';
const QUEUED = 'trigger-queue';
const SEEN = 'trigger-firings';

/** One trigger's firings. Each changes the trigger's state in the commit that makes its run, so it happens once. */
export class Firings {
  readonly code: CodeWorkflow;
  readonly trigger: Trigger;
  readonly #engine: Engine;
  readonly #key: string;
  readonly #turns = new Turns();

  constructor(engine: Engine, code: CodeWorkflow, trigger: Trigger) {
    this.#engine = engine;
    this.code = code;
    this.trigger = trigger;
    this.#key = digest(encode([code.name, nameOf(trigger)]));
  }

  /** Where a cron trigger stands. One that is new starts from now. */
  firedUpTo(): Promise<number> {
    return this.#change(async (state) => {
      const firedUpTo = state.firedUpTo ?? this.#engine.clock.now();
      return { result: firedUpTo, state: state.firedUpTo === undefined ? { ...state, firedUpTo } : undefined };
    });
  }

  prepare(firingId: string, input: unknown): Promise<NewRun> {
    const id = `${this.code.name}-${digest(this.#key + firingId).slice(0, 20)}`;
    return newRunOf(this.#engine, this.code, id, input, { accounts: shareBudgets(this.#engine, id) });
  }

  fire(run: NewRun, dueAt?: number): Promise<Firing> {
    const { deduplication = 'allow' } = this.trigger;
    const firing = (status: Firing['status'], runId = run.id): Firing => ({ workflow: this.code.name, status, runId });
    return this.#change(async (before) => {
      const seen = await this.#engine.store.getDocument(SEEN, run.id);
      if (seen || (dueAt !== undefined && dueAt <= (before.firedUpTo ?? 0)))
        return { result: firing('duplicate', seen && decode(seen.value)) };

      const state = { ...before, firedUpTo: dueAt ?? before.firedUpTo };
      const mark = (runId: string): Write => ({
        op: 'put',
        collection: SEEN,
        key: run.id,
        value: encode(runId),
        ifVersion: 0,
        runId,
      });
      const isBusy =
        deduplication !== 'allow' && (state.head < state.tail || (await this.#isUnfinished(state.lastRunId)));
      if (!isBusy) {
        // Events that need no order do not contend for the state.
        const needsState = deduplication !== 'allow' || dueAt !== undefined;
        return {
          result: firing('started'),
          run,
          writes: [mark(run.id)],
          state: needsState ? { ...state, lastRunId: run.id } : undefined,
        };
      }
      const blocker = state.lastRunId as string;
      if (deduplication === 'skip') return { result: firing('skipped', blocker), state, writes: [mark(blocker)] };
      const enqueue: Write = { op: 'put', collection: QUEUED, key: `${this.#key}/${state.tail}`, value: encode(run) };
      return { result: firing('queued'), state: { ...state, tail: state.tail + 1 }, writes: [mark(run.id), enqueue] };
    });
  }

  /** Starts the first queued run if its turn has come. Gives the run that the rest of the queue waits for. */
  advanceQueue(): Promise<string | undefined> {
    return this.#change(async (state) => {
      if (state.head === state.tail) return { result: undefined };
      if (await this.#isUnfinished(state.lastRunId)) return { result: state.lastRunId };
      const place = { collection: QUEUED, key: `${this.#key}/${state.head}` };
      const queued = await this.#engine.store.getDocument(place.collection, place.key);
      if (!queued) return { result: undefined };
      const run = { ...decode<NewRun>(queued.value), createdAt: this.#engine.clock.now() };
      const next = { ...state, head: state.head + 1, lastRunId: run.id };
      return {
        result: next.head < next.tail ? run.id : undefined,
        run,
        state: next,
        writes: [{ op: 'delete', ...place }],
      };
    });
  }

  async #isUnfinished(runId: string | undefined): Promise<boolean> {
    const run = runId === undefined ? undefined : await this.#engine.store.getRun(runId);
    return run !== undefined && !isFinished(run.status);
  }

  /** Where order counts, this process makes its changes in turn. Those of other processes show as conflicts. */
  #change<T>(plan: Plan<T>): Promise<T> {
    const commit = (): Promise<T> => retryOnConflict(() => this.#commit(plan));
    return (this.trigger.deduplication ?? 'allow') === 'allow' ? commit() : this.#turns.take(this.#key, commit);
  }

  async #commit<T>(plan: Plan<T>): Promise<T> {
    const { store } = this.#engine;
    const stored = await store.getDocument(STATES, this.#key);
    const { result, state, run, writes = [] } = await plan(stored ? decode(stored.value) : { head: 0, tail: 0 });
    if (state)
      writes.push({
        op: 'put',
        collection: STATES,
        key: this.#key,
        value: encode(state),
        ifVersion: stored?.version ?? 0,
      });
    if (run && !(await this.#engine.create(run, { writes })))
      throw new JarvisError('STORE_CONFLICT', 'Another firing of the trigger came first.');
    if (!run && writes.length > 0) await store.commit(writes);
    return result;
  }
}
