import {
  type Cluster,
  decode,
  delay,
  hasCode,
  isFinished,
  type StoredRun,
  systemClock,
  type Write,
} from '@jarvis/core/internal';
import { memoryFrom } from '../context/memory.ts';
import type { Engine } from '../engine/engine.ts';
import type { LiveRun } from '../engine/live-run.ts';
import { endOf } from '../engine/waits.ts';
import { type ChildNote, JournalIndex } from '../journal/journal-index.ts';
import { CHILD } from '../journal/keys.ts';
import { type Job, originOf, type Report, reportOf, roundKey, TICKETS } from './errand.ts';

// A job that has been queued for longer may have outlived its parent.
const FRESH_MS = 1000;
const TICKET_GRACE_MS = 20;

/** Takes errands from other nodes, and says how they stand. */
export class ErrandDesk {
  readonly #engine: Engine;
  readonly #cluster: Cluster;

  constructor(engine: Engine, cluster: Cluster) {
    this.#engine = engine;
    this.#cluster = cluster;
    cluster.handle<string>('errand.look', async (id) => {
      void engine.wake(id);
      return this.look(id);
    });
    cluster.handle<string>('errand.cancel', (id) => engine.cancel(id, 'its parent no longer waits for it'));
    cluster.handle<[string, string]>('errand.holder', ([parentId, id]) => this.#holderOf(parentId, id));
  }

  /** Takes errands from now on. A job counts against the queue's concurrency until its run has rested. */
  async serve(targets: readonly string[]): Promise<void> {
    this.#cluster.handle<Job>('errand.begin', (job) => this.#begin(job));
    await this.#cluster.queue?.serve(targets, this.#engine.settings.workerConcurrency, async (text) => {
      const job = decode<Job>(text);
      await this.#begin(job).catch((err: unknown) => {
        // The parent offers it again.
        if (!hasCode(err, 'MESH_STOPPED'))
          this.#engine.logger.warn({ err, runId: job.run.id }, 'A step could not be taken');
      });
      await this.#engine.rested(job.run.id);
    });
  }

  async look(id: string): Promise<Report | undefined> {
    const { store } = this.#engine;
    const run = await store.getRun(id);
    if (!run) return undefined;
    const origin = originOf(run);
    const records = run.status === 'running' ? [] : await store.readJournal(id);
    return reportOf(run, origin, new JournalIndex(records), memoryFrom(records, origin.memory));
  }

  /** Tells other nodes what a shared store would have: that an errand has ended, or that its parent has. */
  seeOff({ id, stored, options, journal, memory }: LiveRun): void {
    const { origin } = options;
    if (origin?.home)
      this.#tell(origin.home, 'run.post', [stored.parentId, endOf(id), reportOf(stored, origin, journal, memory)]);
    if (this.#cluster.queue || stored.status === 'completed') return;
    for (const child of journal.marked(CHILD)) {
      const { node } = decode<ChildNote>(journal.latest(CHILD + child)?.value ?? '{}');
      if (node) this.#tell(node, 'errand.cancel', child);
    }
  }

  /** Starts the errand, lets it go again for a later round, or leaves it as it is. */
  async #begin({ run, records }: Job): Promise<void> {
    const engine = this.#engine;
    const { round } = originOf(run);
    if (engine.clock.now() - run.createdAt > FRESH_MS && (await this.#hasEnded(run.parentId))) return;
    const ticket = { collection: TICKETS, key: roundKey(run.id, round) };
    const writes: Write[] = this.#cluster.queue ? [{ op: 'delete', ...ticket, ifVersion: 1 }] : [];
    if (await engine.create(run, { records, writes })) return;
    if (this.#cluster.queue) {
      // A job can overtake its ticket. If that takes longer than this, the parent offers the job again.
      if (!(await engine.store.getDocument(TICKETS, ticket.key))) await delay(systemClock, TICKET_GRACE_MS);
      if (await engine.create(run, { records, writes })) return;
      if (!(await engine.store.commit(writes).then(() => true, unlessConflict))) return;
    }

    const { input, options, requires } = run;
    const isUndo = decode<{ isUndo?: boolean }>(input).isUndo;
    const goesAgain = (existing: StoredRun): boolean =>
      isFinished(existing.status) &&
      originOf(existing).round < round &&
      (isUndo === true || existing.status !== 'completed');
    await engine.takeUp(run.id, (existing) => (goesAgain(existing) ? { input, options, requires } : undefined));
  }

  async #hasEnded(parentId: string | undefined): Promise<boolean> {
    const parent = this.#cluster.queue && (await this.#engine.store.getRun(parentId as string));
    return parent !== undefined && isFinished(parent.status);
  }

  /** The node that an unfinished run now counts on for its errand. */
  async #holderOf(parentId: string, id: string): Promise<string | undefined> {
    const { store } = this.#engine;
    const parent = await store.getRun(parentId);
    if (!parent || isFinished(parent.status)) return undefined;
    const journal = this.#engine.journalOf(parentId) ?? new JournalIndex(await store.readJournal(parentId));
    const note = journal.latest(CHILD + id);
    return note && decode<ChildNote>(note.value).node;
  }

  /** If this is lost, the other side finds out when it next asks. */
  #tell(node: string, method: string, argument: unknown): void {
    this.#cluster
      .call(node, method, argument)
      .catch((err: unknown) => this.#engine.logger.debug({ err }, `${method} was not heard`));
  }
}

function unlessConflict(error: unknown): false {
  if (hasCode(error, 'STORE_CONFLICT')) return false;
  throw error;
}
