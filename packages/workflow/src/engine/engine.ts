import { setTimeout as pause } from 'node:timers/promises';
import type { Clock, Logger, Settings } from '@jarvis/core';
import {
  type Claim,
  type Cluster,
  currentScope,
  hasCode,
  type InboxMessage,
  inScope,
  isFinished,
  type JournalRecord,
  type NewRun,
  type Store,
  type StoredRun,
  settlesWithin,
  type TraceSink,
  Turns,
  type Write,
} from '@jarvis/core/internal';
import type { AgentRouter } from '../agents/agent-router.ts';
import { Reservations } from '../budgets/reservations.ts';
import type { JournalIndex } from '../journal/journal-index.ts';
import type { EngineParts, Hooks, Programs } from './host.ts';
import { type Departure, LiveRun } from './live-run.ts';
import { crashesOf, MOST_CRASHES_IN_A_ROW, type Redefinition, recover, reopen } from './recovery.ts';
import { meshStopped, runAbandoned, runCrashLoop, runNotFound } from './run-errors.ts';
import { Scheduler } from './scheduler.ts';
import { Slots } from './slots.ts';
import { Timers } from './timers.ts';
import { CANCEL, post } from './waits.ts';
import { type Ending, Watchers } from './watchers.ts';

/**
 * Says what to do with a run that exists: go again with these changes, or nothing, to leave it as it is. It may throw.
 * `records` is its journal, unless the run is executing, when only a throw has any effect.
 */
export type Decide = (run: StoredRun, isLive: boolean, records?: readonly JournalRecord[]) => Redefinition | undefined;

const DRAIN_CHECK_MS = 2;

/** Takes runs into this process and lets them go. What happens inside one is `LiveRun`'s affair. */
export class Engine implements EngineParts {
  readonly store: Store;
  readonly settings: Settings;
  readonly clock: Clock;
  readonly logger: Logger;
  readonly agents: AgentRouter;
  readonly hooks: Hooks;
  readonly traces: TraceSink | undefined;
  readonly cluster: Cluster | undefined;
  readonly programs: Programs;
  readonly slots: Slots;
  readonly watchers: Watchers;
  readonly reservations: Reservations = new Reservations();
  isStopping = false;
  isStopped = false;
  readonly #scheduler = new Scheduler(this);
  readonly #timers = new Timers(this);
  readonly #live = new Map<string, LiveRun>();
  readonly #turns = new Turns();
  readonly #lost = new Set<string>();
  #isStarted = false;

  constructor({ store, settings, clock, logger, agents, hooks, traces, cluster }: EngineParts, programs: Programs) {
    this.store = store;
    this.settings = settings;
    this.clock = clock;
    this.logger = logger;
    this.agents = agents;
    this.hooks = hooks;
    this.traces = traces;
    this.cluster = cluster;
    this.programs = programs;
    this.slots = new Slots(settings.maxConcurrentSteps);
    this.watchers = new Watchers(store);
  }

  get liveCount(): number {
    return this.#live.size;
  }

  get hasWork(): boolean {
    return this.#live.size > 0 || !this.watchers.isEmpty;
  }

  get takesUpRuns(): boolean {
    return this.settings.resume && this.#isStarted && !this.isStopping;
  }

  isExecuting(id: string): boolean {
    return this.#live.has(id);
  }

  /** The journal of a run that is executing here, which saves reading it. */
  journalOf(id: string): JournalIndex | undefined {
    const run = this.#live.get(id);
    return run && !run.isClosed ? run.journal : undefined;
  }

  /** It is executing here, or may be about to. */
  isLive(id: string): boolean {
    return this.#live.has(id) || this.#turns.has(id);
  }

  /** To be called when there is something new to wait for. */
  keepAlive(): void {
    this.#scheduler.keepAlive();
  }

  /** Takes up the unfinished runs that this process can execute, now and from now on. */
  async start(): Promise<void> {
    this.#isStarted = true;
    await inScope(undefined, () => Promise.all([this.#scheduler.start(), this.#timers.start()]));
  }

  /** Lets steps in flight finish, for up to `drainTimeoutMs`, and hands every run back to the store. */
  async stop(): Promise<void> {
    this.isStopping = true;
    const drained = await settlesWithin(this.clock, this.settings.drainTimeoutMs, this.#drain());
    if (!drained) this.logger.warn('Steps were still running when the drain timeout passed. They will run again.');
    this.isStopped = true;
    this.watchers.failAll(meshStopped);
    await this.#scheduler.stop();
    await this.#turns.settled();
    const runs = [...this.#live.values()];
    for (const run of runs) run.letGo();
    await Promise.all(runs.map((run) => run.departure));
  }

  /** Starts a run here, in one commit with `writes`. Gives `false`, and does nothing, if the id is taken or a write conflicts. */
  create(
    run: NewRun,
    { records = [], writes = [] }: { records?: JournalRecord[]; writes?: Write[] } = {},
  ): Promise<boolean> {
    if (this.#refusesWork) return Promise.reject(meshStopped());
    return this.#inTurn(run.id, async () => {
      try {
        await this.store.commit([{ op: 'createRun', run, records, claimed: true }, ...writes]);
      } catch (error) {
        if (hasCode(error, 'STORE_CONFLICT')) return false;
        throw error;
      }
      const stored: StoredRun = { ...run, status: 'running', updatedAt: run.createdAt };
      const lease = { runId: run.id, fence: 1 };
      await this.#launch({ run: stored, lease, records, inbox: [], lastEventId: 0, orphaned: false }, 'workflow_start');
      return true;
    });
  }

  /** Goes on with an existing run, here unless another process has it. Gives the position up to which it is replayed. */
  takeUp(id: string, decide: Decide): Promise<number> {
    if (this.#refusesWork) return Promise.reject(meshStopped());
    return this.#inTurn(id, async () => {
      const live = await this.#stillLive(id);
      const claim = live ? undefined : await this.store.claimRun(id);
      if (!claim) {
        const run = live?.stored ?? (await this.store.getRun(id));
        if (!run) throw runNotFound(id);
        decide(run, true);
        return live?.journal.loadedUpTo ?? 0;
      }
      let changes: Redefinition | undefined;
      try {
        changes = decide(claim.run, claim.run.status === 'waiting', claim.records);
      } catch (error) {
        await this.#handBack(claim);
        throw error;
      }
      if (changes) await this.store.commit(reopen(claim, changes, this.clock.now()));
      await this.#launch(claim, changes && 'workflow_retried');
      return claim.records.at(-1)?.seq ?? 0;
    });
  }

  /** Settles when the run has ended, wherever it executes. */
  ending(id: string, leavesOnYield = false): Promise<Ending> {
    if (this.isStopped) return Promise.reject(meshStopped(id));
    const ending = this.watchers.ending(id, leavesOnYield);
    const live = this.#live.get(id);
    if (!live) {
      this.watchers.follow(id);
      this.watchers.check(id).catch((error: unknown) => this.watchers.fail(id, error));
    } else if (leavesOnYield && live.isIdle) live.reviewSoon();
    this.#scheduler.keepAlive();
    return ending;
  }

  /** Settles when the run leaves this process, waits, or hands work to another node. */
  rested(id: string): Promise<unknown> | undefined {
    return this.#live.get(id)?.rested;
  }

  /** Leaves a request to cancel in a run's inbox, and wakes it. */
  async cancel(id: string, reason: string | undefined): Promise<void> {
    await this.store.commit([post(id, CANCEL, this.clock.now(), reason)]);
    await this.wake(id, true);
  }

  /** Has a run look at its inbox and the time, taking it up if need be. Never rejects. */
  wake(id: string, isCancelled = false): Promise<void> {
    return this.#inTurn(id, async () => {
      const live = await this.#stillLive(id);
      if (live) {
        this.#lost.delete(id);
        return live.readInbox();
      }
      // A process that takes up no runs still sees to those that it dropped, or that a caller here has joined.
      const isOwn = this.#lost.delete(id) || this.watchers.isJoined(id);
      const isWanted = this.takesUpRuns || (isOwn && !this.isStopping);
      const mayTakeUp = isWanted || (isCancelled && !this.isStopped);
      const run = mayTakeUp ? await this.store.getRun(id) : undefined;
      if (!run || isFinished(run.status) || (!isCancelled && this.lackingFor(run).length > 0)) return;
      const claim = await this.store.claimRun(id);
      if (claim) await this.#launch(claim, undefined, !isWanted);
    }).catch((err: unknown) => {
      if (!this.isStopped) this.logger.warn({ err, runId: id }, 'A run could not be woken');
    });
  }

  /** Hands a run a message that came as news, or else has it read its inbox. */
  deliver(id: string, afterId: number, message: InboxMessage | undefined): void {
    if (!message || !this.#live.get(id)?.accept(message, afterId)) void this.wake(id);
  }

  /** Has every run here ask the store whether it is still this process's. One that only waits would never find out. */
  checkLeases(): void {
    for (const id of this.#live.keys()) void this.wake(id);
  }

  /** Runs that this process still owns in the store, but had to drop when the store failed. */
  get lostRuns(): string[] {
    return [...this.#lost];
  }

  /** What the run requires, and this process does not have. */
  lackingFor({ requires }: Pick<StoredRun, 'requires'>): string[] {
    const offers = this.programs.offers();
    return requires.filter((need) => !offers.includes(need));
  }

  get #refusesWork(): boolean {
    return this.isStopped || (this.isStopping && !currentScope());
  }

  async #launch(claim: Claim, event?: string, onlyToEnd = false): Promise<void> {
    const { id, status, workflow, version } = claim.run;
    if (isFinished(status)) return this.#handBack(claim);
    if (status === 'waiting') this.#timers.clear(id);
    const crashes = crashesOf(claim);
    if (claim.orphaned) await this.store.commit(recover(claim, this.clock.now()));

    const run = new LiveRun(this, claim);
    const isAbandoned = claim.orphaned && run.isCallerOwned;
    const lacking = this.lackingFor(claim.run);
    if (!run.needsNoCode && (onlyToEnd || lacking.length > 0)) {
      run.waits.close();

      if (this.takesUpRuns && lacking.length > 0) {
        this.logger.warn(
          { runId: id },
          `The run "${id}" waits for a process that has ${lacking.join(', ')}. Add or register that here to go on with it.`,
        );
      }
      if (event) run.events.emitOfRun(event, { workflow, version });
      return this.#handBack(claim, run.events.close());
    }
    this.#live.set(id, run);
    this.#scheduler.keepAlive();
    void run.departure.then((departure) => this.#seeOff(run, departure));

    if (isAbandoned) return run.failAtOnce(runAbandoned(id));
    if (crashes >= MOST_CRASHES_IN_A_ROW) return run.failAtOnce(runCrashLoop(id, crashes));
    if (event) run.events.emitOfRun(event, { workflow, version, step_count: run.options.stepCount });
    else if (claim.run.status === 'running') {
      run.events.emitOfRun('workflow_resumed', { after_crash: claim.orphaned });
      this.logger.info({ runId: id }, `Resuming the run "${id}"`);
    }
    if (!event) run.reviewSoon();
    void inScope(undefined, () => run.execute());
  }

  #handBack({ lease }: Claim, writes: Write[] = []): Promise<void> {
    return this.store.commit([...writes, { op: 'releaseRun', lease, wakeAt: 0 }]);
  }

  #seeOff(run: LiveRun, { wakeAt, error, children = [] }: Departure): void {
    const { id, stored, journal, options } = run;
    this.#live.delete(id);
    this.watchers.announceEvents(id);
    if (error !== undefined || !isFinished(stored.status)) this.watchers.follow(id);
    if (error !== undefined) {
      this.logger.warn({ err: error, runId: id }, `The run "${id}" was dropped, and goes on from its last record`);
      if (!hasCode(error, 'LEASE_LOST')) {
        this.#lost.add(id);
        this.watchers.fail(id, error);
      } else this.#scheduler.pollSoon();
    } else if (isFinished(stored.status)) {
      this.watchers.announceEnd({ run: stored, journal });
      this.programs.errands?.seeOff(run);
      if (stored.parentId !== undefined && !options.origin) void this.wake(stored.parentId);
      for (const child of children) void this.wake(child, true);
    } else if (wakeAt !== undefined && !this.#timers.set(stored, wakeAt)) this.#scheduler.wakeAt(wakeAt);
    this.#scheduler.keepAlive();
  }

  async #stillLive(id: string): Promise<LiveRun | undefined> {
    const run = this.#live.get(id);
    if (!run?.isClosed) return run;
    await run.departure;
    return undefined;
  }

  /** One change of a run's place at a time, or two callers could both claim it. */
  #inTurn<T>(id: string, change: () => Promise<T>): Promise<T> {
    const turn = inScope(undefined, () => this.#turns.take(id, change));
    turn.catch((error: unknown) => {
      // The run may be claimed by now, and then no other process can have it.
      if (hasCode(error, 'STORE_UNAVAILABLE')) this.#lost.add(id);
    });
    return turn;
  }

  async #drain(): Promise<void> {
    const isBusy = (): boolean =>
      !this.#turns.isEmpty || [...this.#live.values()].some((run) => !run.isIdle || run.isClosed);
    while (!this.isStopped && isBusy()) await pause(DRAIN_CHECK_MS);
  }
}
