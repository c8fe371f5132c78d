import { decode, encode, type JobQueue, type StoredRun, systemClock } from '@jarvis/core/internal';
import type { Engine } from './engine.ts';
import type { EngineParts } from './host.ts';

const QUEUE = 'jarvis:timers';
const DUE = 'run.due';
const WOKEN_AT_ONCE = 200;

type Due = Pick<StoredRun, 'id' | 'requires'>;

/** The queue, if it can keep this mesh's times. It knows only the real time, which a test's clock does not show. */
export function timekeeperOf({ clock, cluster }: EngineParts): JobQueue | undefined {
  return clock === systemClock ? cluster?.queue : undefined;
}

/**
 * Keeps the time of each parked run as a delayed job. The store has it too, so a job that is lost only leaves the run
 * to the scheduler's poll, and one that is stale only has the run look at the time.
 */
export class Timers {
  readonly #engine: Engine;

  constructor(engine: Engine) {
    this.#engine = engine;
  }

  /** One queue serves all workflows, since each queue costs every node a connection. */
  async start(): Promise<void> {
    const { cluster, settings } = this.#engine;
    cluster?.handle<Due>(DUE, (due) => this.#wakeHere(due));
    if (!cluster || !settings.resume) return;
    await timekeeperOf(this.#engine)?.serve([QUEUE], WOKEN_AT_ONCE, async (job) => {
      const due = decode<Due>(job);
      if (await this.#wakeHere(due)) return;
      for (const { nodeId } of cluster.nodes) cluster.call(nodeId, DUE, due).catch(this.#note);
    });
  }

  /** Gives `false` if there is no queue to keep the time. */
  set({ id, requires }: StoredRun, at: number): boolean {
    const queue = timekeeperOf(this.#engine);
    queue?.add(QUEUE, id, encode({ id, requires }), at).catch(this.#note);
    return queue !== undefined;
  }

  clear(id: string): void {
    timekeeperOf(this.#engine)?.remove(QUEUE, id).catch(this.#note);
  }

  async #wakeHere(due: Due): Promise<boolean> {
    const engine = this.#engine;
    if (!engine.takesUpRuns || engine.lackingFor(due).length > 0) return false;
    await engine.wake(due.id);
    return true;
  }

  readonly #note = (err: unknown): void => this.#engine.logger.debug({ err }, 'A timer is left to the poll');
}
