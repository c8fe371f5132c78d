import {
  type Claim,
  type Deferred,
  decode,
  deferred,
  encode,
  hasCode,
  type InboxMessage,
  JarvisError,
  type Lease,
  messageOf,
  type RunStatus,
  type StoredRun,
  type Write,
} from '@jarvis/core/internal';
import { accountFor } from '../budgets/accounts.ts';
import { memoryFrom } from '../context/memory.ts';
import { type Report, reportOf } from '../errands/errand.ts';
import { Deliveries } from '../journal/deliveries.ts';
import { EventLog } from '../journal/event-log.ts';
import { Journal } from '../journal/journal.ts';
import { CHILD, RETRIED, TOOK } from '../journal/keys.ts';
import type { Engine } from './engine.ts';
import { encodeThrown } from './failures.ts';
import type { RetryNote, RunOptions } from './host.ts';
import { meshStopped, runAbandoned, runCancelled, runTimedOut } from './run-errors.ts';
import { Scope } from './scope.ts';
import { Slots } from './slots.ts';
import { CANCEL, endOf, post, Waits } from './waits.ts';

const PARK_AFTER_MS = 200;
// With more runs than this in memory, one that waits gets no grace.
const CROWD = 100;
const LONGEST_LAST_WORD = 16_384;

/** How a run left this process: finished, parked until `wakeAt` or a message, or lost to an `error`. */
export interface Departure {
  wakeAt?: number;
  error?: unknown;
  /** Runs that it has asked to cancel. */
  children?: string[];
}

/** A run for as long as this process holds it. */
export class LiveRun {
  readonly host: Engine;
  readonly id: string;
  readonly createdAt: number;
  readonly stored: StoredRun;
  readonly options: RunOptions;
  readonly journal: Journal;
  readonly events: EventLog;
  readonly deliveries: Deliveries = new Deliveries();
  readonly waits: Waits;
  /** The limits under which its agent steps work. */
  readonly limits: readonly Slots[];
  readonly scopes: Set<Scope> = new Set();
  readonly root: Scope;
  /** The encoded values of `ctx.memory`. */
  readonly memory: Map<string, string>;
  readonly isCallerOwned: boolean;
  /** From here on nothing in the run is started, recorded or resumed. */
  isClosed = false;
  readonly #lease: Lease;
  readonly #departure = deferred<Departure>();
  readonly #deadline: number | undefined;
  readonly #cancelsAfter: number;
  #resting: Deferred<void> | undefined;
  #hasRested = false;
  #lastMessageId = 0;
  #cancellation: Error | undefined;
  #inboxReads = 0;
  #warned: Set<string> | undefined;
  #review: NodeJS.Immediate | undefined;
  #cancelParking: (() => void) | undefined;
  #cancelTimeout: (() => void) | undefined;

  constructor(host: Engine, claim: Claim) {
    const { store, clock, traces, logger, slots } = host;
    this.host = host;
    this.stored = claim.run;
    this.id = claim.run.id;
    this.createdAt = claim.run.createdAt;
    this.#lease = claim.lease;
    this.options = decode(claim.run.options);
    this.memory = memoryFrom(claim.records, this.options.origin?.memory);
    this.journal = new Journal(store, claim, clock, (error) => this.#lose(error));
    this.events = new EventLog(claim, clock, traces, this.options.origin !== undefined, (write) => {
      store.commit([write]).then(
        () => host.watchers.announceEvents(this.id),
        (err: unknown) => logger.debug({ err, runId: this.id }, 'Events were not stored'),
      );
    });
    this.waits = new Waits(clock, this.deliveries, () => this.reviewSoon());

    const { concurrency, timeoutMs, accounts = [], isCallerOwned } = this.options;
    const retry = this.journal.latest(RETRIED);
    this.limits = concurrency === undefined ? [slots] : [new Slots(concurrency), slots];
    this.isCallerOwned = Boolean(isCallerOwned && !retry);
    this.#deadline = timeoutMs === undefined ? undefined : (retry?.at ?? this.createdAt) + timeoutMs;
    this.#cancelsAfter = retry ? decode<RetryNote>(retry.value).lastMessageId : 0;
    this.root = new Scope(this, undefined, {
      prefix: '',
      stepId: null,
      isFlow: true,
      attempt: 1,
      earlierFailures: 0,
      freshAfter: retry?.seq ?? 0,
      accounts: [...accounts, accountFor(this.id, '', this.options)],
    });
    this.#receive(claim.inbox);
  }

  get departure(): Promise<Departure> {
    return this.#departure.promise;
  }

  get rested(): Promise<unknown> {
    this.#resting ??= deferred();
    return this.#hasRested ? Promise.resolve() : Promise.race([this.departure, this.#resting.promise]);
  }

  /** It has begun to wait, or to depend on another node. */
  rest(): void {
    this.#hasRested = true;
    this.#resting?.resolve();
  }

  get isHalting(): boolean {
    return this.host.isStopping && !this.options.isAwaited;
  }

  /** Nothing will happen in it until a message or a time comes. */
  get isIdle(): boolean {
    return this.root.lifetime.isWaiting && this.waits.isSettled && this.#inboxReads === 0;
  }

  /** It can end with none of its code. */
  get needsNoCode(): boolean {
    return this.#reasonToEnd() !== undefined && !this.journal.holdsUndoable('');
  }

  async execute(): Promise<void> {
    const { clock, programs } = this.host;
    try {
      const reason = this.#reasonToEnd();
      if (this.needsNoCode) throw reason;
      if (reason) this.root.lifetime.doom(reason);
      else if (this.#deadline !== undefined && Number.isFinite(this.#deadline)) {
        this.#cancelTimeout = clock.after(this.#deadline - clock.now(), () =>
          this.root.lifetime.abort(this.#timedOut()),
        );
      }
      const output = await this.root.lifetime.execute(async (root) =>
        encode(await programs.execute(root, this.stored), `The result of the workflow "${this.stored.workflow}"`),
      );
      this.#finish('completed', { output });
    } catch (error) {
      this.failAtOnce(error);
    }
  }

  /** Ends the run with nothing awaited or undone. */
  failAtOnce(error: unknown): void {
    const status = this.#cancellation && hasCode(error, 'RUN_CANCELLED') ? 'cancelled' : 'failed';
    this.#finish(
      status,
      { error: encodeThrown(error) },
      { error: messageOf(error), error_code: error instanceof JarvisError ? error.code : 'RUN_FAILED' },
    );
  }

  async readInbox(): Promise<void> {
    this.#inboxReads++;
    try {
      this.#receive(await this.host.store.takeInbox(this.#lease, this.#lastMessageId));
      if (this.#cancellation) this.root.lifetime.abort(this.#cancellation);
    } catch (error) {
      this.#lose(error);
    } finally {
      this.#inboxReads--;
      this.reviewSoon();
    }
  }

  /** Takes a message that came as news, unless one before it is missing. */
  accept(message: InboxMessage, afterId: number): boolean {
    if (this.isClosed || afterId > this.#lastMessageId) return false;
    this.#receive([message]);
    if (this.#cancellation) this.root.lifetime.abort(this.#cancellation);
    this.reviewSoon();
    return true;
  }

  reviewSoon(): void {
    if (!this.isClosed) this.#review ??= setImmediate(() => this.#reviewNow());
  }

  /** Code of a parked run can only get here by having awaited something that the journal knows nothing of. */
  warnIfParked(step: string): void {
    if (!this.isClosed || this.stored.status !== 'waiting' || this.host.isStopping) return;
    this.warnOnce(
      `The workflow "${this.stored.workflow}" was parked while its code awaited something that is not a step, so "${step}" ` +
        'will not run until the run wakes. Put that work in ctx.step(), and use ctx.sleep() for timers.',
    );
  }

  /** For a mistake in a workflow's code, which a loop would otherwise repeat. */
  warnOnce(message: string): void {
    this.#warned ??= new Set();
    if (!this.#warned.has(message)) this.host.logger.warn({ runId: this.id }, message);
    this.#warned.add(message);
  }

  /** Gives the run up because the process is stopping. */
  letGo(): void {
    if (this.isCallerOwned && !this.#onlyYields()) this.failAtOnce(runAbandoned(this.id));
    else this.#park();
  }

  /** Gives the run up before its code has started, for any process to take at `wakeAt`. */
  passOn(wakeAt: number): void {
    this.#leave([], { wakeAt });
  }

  #receive(messages: readonly InboxMessage[]): void {
    for (const message of messages) {
      if (this.isClosed || message.id <= this.#lastMessageId) continue;
      this.#lastMessageId = message.id;
      if (message.topic !== CANCEL) {
        if (!this.journal.latest(TOOK + message.id)) this.waits.receive(message);
      } else if (message.id > this.#cancelsAfter) {
        this.#cancellation ??= runCancelled(this.id, decode<[number, string?]>(message.value)[1]);
      }
    }
  }

  #reasonToEnd(): Error | undefined {
    const isLate = this.#deadline !== undefined && this.#deadline <= this.host.clock.now();
    return this.#cancellation ?? (isLate ? this.#timedOut() : undefined);
  }

  #timedOut(): Error {
    return runTimedOut(this.id, this.options.timeoutMs ?? 0);
  }

  #onlyYields(): boolean {
    const { conditions } = this.waits;
    // A step that waits on another node has no condition while it looks at that node.
    return this.isIdle && conditions.length > 0 && conditions.every((condition) => condition.releasesCaller);
  }

  #reviewNow(): void {
    this.#review = undefined;
    const { clock, store, watchers, settings } = this.host;
    if (this.root.lifetime.isWaiting && !this.isIdle) return;
    const status = this.isIdle ? 'waiting' : 'running';
    if (status !== this.stored.status) {
      this.events.emitOfRun(this.isIdle ? 'workflow_waiting' : 'workflow_resumed', {});
      store.commit([this.#setStatus(status)]).catch((error: unknown) => this.#lose(error));
    }
    this.#cancelParking?.();
    if (!this.isIdle) return;
    this.rest();
    const onlyYields = this.#onlyYields();
    if (onlyYields) watchers.announceYield(this);
    // A process that takes up no runs could not wake a parked one.
    if (!settings.resume || (this.isCallerOwned && !onlyYields)) return;
    this.#cancelParking = clock.after(this.host.liveCount > CROWD ? 0 : PARK_AFTER_MS, () => {
      if (this.isIdle && [...this.scopes].every((scope) => scope.isFlow && scope.lifetime.isOpen)) this.#park();
    });
  }

  #park(): void {
    const { conditions } = this.waits;
    const hasWorkLeft =
      !this.isIdle || conditions.some(({ topics, until }) => topics === undefined && until === undefined);
    const soonest = conditions.reduce(
      (at, { until = at }) => Math.min(at, until),
      this.#deadline ?? Number.POSITIVE_INFINITY,
    );
    const wakeAt = hasWorkLeft ? 0 : Number.isFinite(soonest) ? Math.ceil(soonest) : undefined;
    this.#leave([this.#setStatus(hasWorkLeft ? 'running' : 'waiting')], { wakeAt });
  }

  #finish(status: RunStatus, outcome: { output?: string; error?: string }, facts?: Record<string, unknown>): void {
    if (this.isClosed) return;
    const now = this.host.clock.now();
    const { parentId, workflow } = this.stored;
    const children = status === 'completed' ? [] : this.journal.marked(CHILD);
    this.events.emitOfRun('workflow_complete', { status, summary: `${workflow} ${status}`, ...facts });
    Object.assign(this.stored, outcome);
    const writes = [this.#setStatus(status), ...children.map((id) => post(id, CANCEL, now, 'its parent has ended'))];
    if (parentId !== undefined) writes.push(post(parentId, endOf(this.id), now, this.#lastWord()));
    this.#leave(writes, { children }, this.host.programs.beforeEnd(this, status));
  }

  /** What saves an errand's parent from reading this run, unless it is too large to store once more. */
  #lastWord(): Report | undefined {
    const { origin } = this.options;
    const isShort = (this.stored.output?.length ?? 0) <= LONGEST_LAST_WORD;
    return origin && isShort ? reportOf(this.stored, origin, this.journal, this.memory) : undefined;
  }

  #setStatus(status: RunStatus): Write {
    const { output, error } = this.stored;
    Object.assign(this.stored, { status, updatedAt: this.host.clock.now() });
    return { op: 'setStatus', lease: this.#lease, status, at: this.stored.updatedAt, output, error };
  }

  #leave(writes: Write[], departure: Departure, first?: Promise<unknown>): void {
    if (this.isClosed) return;
    const release: Write = {
      op: 'releaseRun',
      lease: this.#lease,
      wakeAt: departure.wakeAt,
      readUpTo: this.#lastMessageId,
    };
    const all = [...this.journal.takeHeld(), ...this.events.close(), ...writes, release];
    const committed = first ? first.then(() => this.host.store.commit(all)) : this.host.store.commit(all);
    Promise.all([committed, this.#close()]).then(
      () => this.#departure.resolve(departure),
      (error: unknown) => this.#departure.resolve({ error }),
    );
  }

  #lose(error: unknown): void {
    if (this.isClosed) return;
    this.events.close();
    void this.#close(error as Error).then(() => this.#departure.resolve({ error }));
  }

  #close(reason?: Error): Promise<unknown> {
    this.isClosed = true;
    this.journal.close();
    this.waits.close();
    clearImmediate(this.#review);
    this.#cancelParking?.();
    this.#cancelTimeout?.();
    return Promise.all([...this.scopes].map((scope) => scope.lifetime.drop(() => reason ?? meshStopped(this.id))));
  }
}
