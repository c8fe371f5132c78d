import type { StoreListener } from '@jarvis/core/internal';
import type { Engine } from './engine.ts';

const POLL_MS = 100;
const POLL_WITH_NEWS_MS = 1000;
const POLLS_PER_ORPHAN_CHECK = 5;
const WOKEN_AT_ONCE = 200;

/**
 * Wakes runs whose time has come. What this process does is noticed at once; what other processes write
 * comes as the store's news, if it has any, and is polled for. It keeps the process alive only while there are runs to
 * execute or to wait for.
 */
export class Scheduler {
  readonly #engine: Engine;
  #interval: NodeJS.Timeout | undefined;
  #polling: Promise<void> | undefined;
  #pollsAgain = false;
  #polls = 0;
  /** The next poll is not only for due runs. */
  #isRoundDue = true;
  #alarm: { at: number; cancel(): void } | undefined;

  constructor(engine: Engine) {
    this.#engine = engine;
  }

  async start(): Promise<void> {
    const { news } = this.#engine.store;
    news?.listen(this.#listener());
    this.#interval = setInterval(
      () => {
        this.#isRoundDue = true;
        this.pollSoon();
      },
      news ? POLL_WITH_NEWS_MS : POLL_MS,
    );
    this.pollSoon();
    await this.#polling;
  }

  async stop(): Promise<void> {
    clearInterval(this.#interval);
    this.#interval = undefined;
    this.#alarm?.cancel();
    await this.#polling;
  }

  keepAlive(): void {
    if (this.#engine.hasWork) this.#interval?.ref();
    else this.#interval?.unref();
  }

  wakeAt(at: number): void {
    if (!this.#interval || (this.#alarm && this.#alarm.at <= at)) return;
    const { clock } = this.#engine;
    this.#alarm?.cancel();
    const cancel = clock.after(
      at - clock.now(),
      () => {
        this.#alarm = undefined;
        this.pollSoon();
      },
      { holdsProcess: false },
    );
    this.#alarm = { at, cancel };
  }

  pollSoon(): void {
    if (!this.#interval) return;
    this.#pollsAgain = true;
    this.#polling ??= this.#pollWhileAsked();
  }

  #listener(): StoreListener {
    const engine = this.#engine;
    const { watchers, clock } = engine;
    return {
      onMessage: (id, afterId, message) => engine.deliver(id, afterId, message),
      onLeasesLost: () => engine.checkLeases(),
      onDue: (at) => {
        if (engine.takesUpRuns && at > clock.now()) this.wakeAt(at);
        else if (engine.takesUpRuns) this.pollSoon();
      },
      onRun: (id, mayHaveEnded) => {
        watchers.announceEvents(id);
        // If this fails, a poll checks again.
        if (mayHaveEnded && watchers.has(id) && !engine.isExecuting(id)) watchers.check(id).catch(() => {});
      },
    };
  }

  async #pollWhileAsked(): Promise<void> {
    do {
      this.#pollsAgain = false;
      await this.#poll().catch((err: unknown) => this.#engine.logger.warn({ err }, 'The store could not be polled'));
    } while (this.#pollsAgain && this.#interval);
    this.#polling = undefined;
    this.keepAlive();
  }

  async #poll(): Promise<void> {
    const engine = this.#engine;
    const { store, clock, programs, takesUpRuns } = engine;
    const isRound = this.#isRoundDue || !store.news;
    this.#isRoundDue = false;
    const seeksOrphans = takesUpRuns && isRound && (store.news || this.#polls++ % POLLS_PER_ORPHAN_CHECK === 0);
    const releasing = seeksOrphans ? store.releaseOrphans() : undefined;
    // A store with news tells of the orphans, so both requests can go out together.
    if (releasing && !store.news) await releasing;
    const [{ unowned, nudged, nextAt }] = await Promise.all([
      store.dueRuns(clock.now(), programs.offers(), takesUpRuns ? WOKEN_AT_ONCE : 0),
      releasing,
    ]);
    await Promise.all([...unowned, ...nudged, ...engine.lostRuns].map((id) => engine.wake(id)));
    if (unowned.length === WOKEN_AT_ONCE) this.#pollsAgain = true;
    if (takesUpRuns && nextAt !== undefined) this.wakeAt(nextAt);
    if (!isRound) return;

    if (takesUpRuns) programs.keepHouse();
    await engine.watchers.poll(
      (id) => engine.isLive(id),
      async (id) => (takesUpRuns ? undefined : engine.wake(id)),
    );
  }
}
