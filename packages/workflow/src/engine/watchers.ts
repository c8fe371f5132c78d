import { type Deferred, deferred, isFinished, type Store, type StoredRun } from '@jarvis/core/internal';
import type { JournalIndex } from '../journal/journal-index.ts';
import type { LiveRun } from './live-run.ts';
import { runNotFound } from './run-errors.ts';

export interface Ending {
  run: StoredRun;
  /** At hand if the run ended in this process. */
  journal?: JournalIndex;
}

interface Watcher extends Deferred<Ending> {
  leavesOnYield: boolean;
}

const CHECKED_PER_POLL = 200;

/** Those who wait for runs. This process's runs announce themselves; the others are followed in the store's news, and polled. */
export class Watchers {
  readonly #store: Store;
  readonly #watchers = new Map<string, Watcher[]>();
  readonly #readers = new Map<string, Deferred<void>>();
  readonly #followed = new Set<string>();

  constructor(store: Store) {
    this.#store = store;
  }

  get isEmpty(): boolean {
    return this.#watchers.size === 0 && this.#readers.size === 0;
  }

  /** With `leavesOnYield`, a run that only waits for decisions on steps that have yielded counts as ended. */
  ending(id: string, leavesOnYield: boolean): Promise<Ending> {
    const watcher = { ...deferred<Ending>(), leavesOnYield };
    this.#watchers.set(id, [...(this.#watchers.get(id) ?? []), watcher]);
    return watcher.promise;
  }

  /** A caller that has asked for the run to be executed waits for it, and not only a reader. */
  isJoined(id: string): boolean {
    return this.#watchers.get(id)?.some((watcher) => watcher.leavesOnYield) ?? false;
  }

  /** Settles when the run may have new events, and at the next poll in any case. */
  moreEvents(id: string): Promise<void> {
    const reader = this.#readers.get(id) ?? deferred();
    this.#readers.set(id, reader);
    this.follow(id);
    return reader.promise;
  }

  /** Asks for news of a run that may go on elsewhere, if anybody here waits for it. */
  follow(id: string): void {
    if (!this.#store.news || this.#followed.has(id) || !this.#isAwaited(id)) return;
    this.#followed.add(id);
    this.#store.news.follow(id);
  }

  /** Whether a caller waits for the run's end. */
  has(id: string): boolean {
    return this.#watchers.has(id);
  }

  announceEvents(id: string): void {
    this.#readers.get(id)?.resolve();
    this.#readers.delete(id);
  }

  announceEnd(ending: Ending): void {
    for (const watcher of this.#take(ending.run.id)) watcher.resolve(ending);
  }

  announceYield({ id, stored, journal }: LiveRun): void {
    const staying = this.#take(id).filter((watcher) => {
      if (watcher.leavesOnYield) watcher.resolve({ run: { ...stored }, journal });
      return !watcher.leavesOnYield;
    });
    if (staying.length > 0) this.#watchers.set(id, staying);
  }

  fail(id: string, error: unknown): void {
    for (const watcher of this.#take(id)) watcher.reject(error);
  }

  failAll(errorFor: (id: string) => Error): void {
    for (const id of [...this.#watchers.keys()]) this.fail(id, errorFor(id));
    this.#wakeReaders();
  }

  async check(id: string): Promise<void> {
    const run = await this.#store.getRun(id);
    if (!run) this.fail(id, runNotFound(id));
    else if (isFinished(run.status)) this.announceEnd({ run });
  }

  /** Checks a share of the runs, in turn, so that a poll stays short however many are watched. */
  async poll(isLive: (id: string) => boolean, lookAfter: (id: string) => Promise<void>): Promise<void> {
    for (const id of this.#followed) {
      if (this.#isAwaited(id)) continue;
      this.#followed.delete(id);
      this.#store.news?.unfollow(id);
    }
    this.#wakeReaders();
    const share: [string, Watcher[]][] = [];
    for (const entry of this.#watchers) if (share.push(entry) === CHECKED_PER_POLL) break;
    for (const [id, watchers] of share) {
      this.#watchers.delete(id);
      this.#watchers.set(id, watchers);
    }
    await Promise.all(
      share.map(async ([id]) => {
        if (!isLive(id)) await this.check(id);
        if (!isLive(id) && this.isJoined(id)) await lookAfter(id);
      }),
    );
  }

  #isAwaited(id: string): boolean {
    return this.#watchers.has(id) || this.#readers.has(id);
  }

  #wakeReaders(): void {
    for (const id of [...this.#readers.keys()]) this.announceEvents(id);
  }

  #take(id: string): Watcher[] {
    const watchers = this.#watchers.get(id) ?? [];
    this.#watchers.delete(id);
    return watchers;
  }
}
