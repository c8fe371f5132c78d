import type { Engine } from './engine.ts';

const POLL_MS = 100;
const POLLS_PER_ORPHAN_CHECK = 5;
const WOKEN_AT_ONCE = 200;

/**
 * Wakes runs whose time has come. What this process does is noticed at once; the poll is for what other processes
 * write. It keeps the process alive only while there are runs to execute or to wait for.
 */
export class Scheduler {
  readonly #engine: Engine;
  #interval: NodeJS.Timeout | undefined;
  #polling: Promise<void> | undefined;
  #pollsAgain = false;
  #polls = 0;
  #alarm: { at: number; cancel(): void } | undefined;

  constructor(engine: Engine) {
    this.#engine = engine;
  }

  async start(): Promise<void> {
    this.#interval = setInterval(this.#pollSoon, POLL_MS);
    this.#pollSoon();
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
        this.#pollSoon();
      },
      { holdsProcess: false },
    );
    this.#alarm = { at, cancel };
  }

  readonly #pollSoon = (): void => {
    this.#pollsAgain = true;
    this.#polling ??= this.#pollWhileAsked();
  };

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
    if (takesUpRuns && this.#polls++ % POLLS_PER_ORPHAN_CHECK === 0) await store.releaseOrphans();
    const { unowned, nudged, nextAt } = await store.dueRuns(
      clock.now(),
      programs.offers(),
      takesUpRuns ? WOKEN_AT_ONCE : 0,
    );
    await Promise.all([...unowned, ...nudged, ...engine.lostRuns].map((id) => engine.wake(id)));
    if (unowned.length === WOKEN_AT_ONCE) this.#pollsAgain = true;
    if (takesUpRuns && nextAt !== undefined) this.wakeAt(nextAt);

    if (takesUpRuns) programs.keepHouse();
    await engine.watchers.poll(
      (id) => engine.isLive(id),
      async (id) => (takesUpRuns ? undefined : engine.wake(id)),
    );
  }
}
