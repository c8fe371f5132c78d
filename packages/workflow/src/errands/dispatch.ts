import { type Cluster, encode, isFinished, type Write } from '@jarvis/core/internal';
import type { Scope } from '../engine/scope.ts';
import { suspend } from '../engine/suspend.ts';
import { endOf, type Waiter } from '../engine/waits.ts';
import type { ChildNote } from '../journal/journal-index.ts';
import { CHILD } from '../journal/keys.ts';
import {
  type Errand,
  type Job,
  originOf,
  type Report,
  roundKey,
  type SignalWish,
  TICKETS,
  wishesOf,
} from './errand.ts';
import { callOff, holderOf, lookAt, unlessPassing } from './reach-errand.ts';
import { relaySignal } from './relay-signal.ts';
import { ServiceWatch } from './service-watch.ts';

// An errand announces its end. Looking is for what it does not announce, and for when that is lost.
const FIRST_LOOK_MS = 250;
const LAST_LOOK_MS = 4000;

/** Gets one round of an errand to a node, and follows it. Any part may be repeated: the errand's id keeps it one run. */
export class Dispatch {
  readonly #scope: Scope;
  readonly #cluster: Cluster;
  readonly #errand: Errand;
  readonly #job: Job;
  readonly #id: string;
  readonly #round: number;
  /** The node that is wanted. With none, the queue chooses, or else any that has the agent will do. */
  readonly #wanted: string | undefined;
  /** The last that was heard. */
  #report: Report | undefined;
  readonly #service: ServiceWatch;
  #waiter: Waiter | undefined;
  #heardUpTo = 0;
  readonly #relays = new Map<string, Promise<unknown>>();

  constructor(scope: Scope, errand: Errand, job: Job, node: string | undefined) {
    this.#scope = scope;
    this.#cluster = scope.run.host.cluster as Cluster;
    this.#errand = errand;
    this.#job = job;
    this.#id = job.run.id;
    this.#round = originOf(job.run).round;
    this.#wanted = node;
    this.#service = new ServiceWatch(scope, errand);
  }

  /** Gives the report once the errand has ended or yielded. If the scope ends first, the errand is cancelled. */
  async follow(): Promise<Report> {
    const scope = this.#scope;
    // If it kept its own place in a queue, the errand could be stuck behind it.
    scope.run.rest();
    try {
      await this.#offer();
      for (let pauseMs = FIRST_LOOK_MS; ; pauseMs = Math.min(2 * pauseMs, LAST_LOOK_MS)) {
        // A node that comes is not announced to the step either.
        if (!this.#service.check(this.#report)) pauseMs = FIRST_LOOK_MS;
        const report = (await this.#listen(scope.clock.now() + pauseMs)) ?? (await lookAt(scope, this.#id));
        if (report && this.#isOfThisRound(report)) return report;

        if (!report || isFinished(report.status)) await this.#offer();
        else this.#report = report;
        this.#setWaiting(this.#report?.status === 'waiting');
      }
    } catch (error) {
      if (!scope.run.isClosed) await callOff(scope, this.#id, this.#round);
      throw error;
    } finally {
      this.#setWaiting(false);
    }
  }

  /** Waits for the errand's end, and gives the report if that came with it. Meanwhile, signals are fetched for it. */
  async #listen(until: number): Promise<Report | undefined> {
    const [scope, id] = [this.#scope, this.#id];
    for (;;) {
      const condition = { topics: [endOf(id), wishesOf(id)], afterId: this.#heardUpTo, until, isUncounted: true };
      const message = await suspend<Report | SignalWish | undefined>(scope, condition);
      this.#heardUpTo = message?.id ?? this.#heardUpTo;
      const body = message?.body?.round === this.#round ? message.body : undefined;
      if (message?.topic !== wishesOf(id)) return body as Report | undefined;
      const wish = body as SignalWish | undefined;
      // An errand that is replayed wishes again. It gets the same signal, which may have been lost on the way.
      if (wish)
        this.#relays.set(
          wish.topic,
          relaySignal(scope, id, wish, () => holderOf(scope, id), this.#relays.get(wish.topic)),
        );
    }
  }

  /** The step works while the errand does, and waits while it waits: also between two looks. */
  #setWaiting(isWaiting: boolean): void {
    const { run, lifetime } = this.#scope;
    if (isWaiting === (this.#waiter !== undefined)) return;
    if (this.#waiter) run.waits.remove(this.#waiter);
    this.#waiter = isWaiting ? { condition: {}, wake(): void {} } : undefined;
    if (this.#waiter) run.waits.add(this.#waiter);
    const change = isWaiting ? 1 : -1;
    lifetime.activity.add(change, change);
  }

  #isOfThisRound({ status, round, yielded }: Report): boolean {
    if (!isFinished(status)) return yielded !== undefined;
    return round >= this.#round || (status === 'completed' && !this.#errand.isUndo);
  }

  async #offer(): Promise<void> {
    const { run, prefix } = this.#scope;
    const { queue } = this.#cluster;
    const node = this.#chooseNode();
    const isNew = !run.journal.latest(CHILD + this.#id);
    const hasMoved = !isNew && node !== undefined && node !== holderOf(this.#scope, this.#id);
    // Whoever has the run after a crash must look for the errand, and not do the step again. So no errand begins before
    // this note is stored: a node is called after it, and a queue's job needs the ticket that is stored with it.
    const note = encode({ prefix, needsParent: false, ...(node && { node }) } satisfies ChildNote);
    const ticket: Write = { op: 'put', ...this.#ticket, value: '1', runId: run.id };
    if (isNew || hasMoved) run.journal.note(CHILD + this.#id, note, 'note', queue && isNew ? [ticket] : []);
    if ((node || !isNew) && run.journal.unstoredNotes) await run.journal.unstoredNotes;
    if (queue && !isNew) await run.host.store.commit([{ op: 'delete', ...this.#ticket }, ticket]).catch(unlessPassing);
    this.#scope.signal.throwIfAborted();
    try {
      if (node) await this.#cluster.call(node, 'errand.begin', this.#job);
      else await queue?.add(this.#errand.target, roundKey(this.#id, this.#round), encode(this.#job));
      if (node) this.#report ??= { round: this.#round, status: 'running' };
    } catch (error) {
      unlessPassing(error);
    }
  }

  /** The node that has the errand's records is kept for as long as it is there, and for good if it waits there. */
  #chooseNode(): string | undefined {
    const cluster = this.#cluster;
    const holder = holderOf(this.#scope, this.#id);
    if (holder && !cluster.isGone(holder)) return holder;
    if (holder && !cluster.queue && this.#report?.status === 'waiting') {
      this.#service.warnOfAbsence(holder);
      return holder;
    }
    if (this.#wanted && !cluster.isGone(this.#wanted)) return this.#wanted;
    if (cluster.queue) return undefined;
    return this.#service.isServedHere ? cluster.nodeId : cluster.nodeFor(this.#errand.target);
  }

  get #ticket(): { collection: string; key: string } {
    return { collection: TICKETS, key: roundKey(this.#id, this.#round) };
  }
}
