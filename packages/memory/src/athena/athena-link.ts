import type { AgentStore } from '@jarvis/core';
import {
  hasCode,
  inScope,
  messageOf,
  type Store,
  type StoreServices,
  servicesBehind,
  settlesWithin,
  systemClock,
  Turns,
} from '@jarvis/core/internal';

const REST_MS = 30_000;
const MOST_QUEUED = 1000;

const links = new WeakMap<Store, AthenaLink>();

/** What the agents of a mesh share: the queue of writes, and whether the server is down. Nothing here throws. */
export class AthenaLink {
  readonly #services: StoreServices;
  readonly #turns = new Turns();
  #queued = 0;
  #restsUntil = 0;

  static of(services: StoreServices): AthenaLink {
    const link = links.get(services.store) ?? new AthenaLink(services);
    links.set(services.store, link);
    return link;
  }

  private constructor(services: StoreServices) {
    this.#services = services;
  }

  /** After a failure the server is left alone for a while, so that not every task waits for its timeout. */
  async attempt<T>(work: () => Promise<T>): Promise<T | null> {
    const { clock, logger } = this.#services;
    if (clock.now() < this.#restsUntil) return null;
    try {
      return await work();
    } catch (error) {
      if (clock.now() >= this.#restsUntil) logger.warn(`Going on without Athena. ${messageOf(error)}`);
      const wasBadRequest = hasCode(error, 'ATHENA_FAILED') && error.details?.status === 400;
      if (!wasBadRequest) this.#restsUntil = clock.now() + REST_MS;
      return null;
    }
  }

  /** Writes of one queue are sent in order, in the background. */
  enqueue(queue: string, write: () => Promise<unknown>): void {
    if (this.#queued === MOST_QUEUED) return;
    if (++this.#queued === MOST_QUEUED)
      this.#services.logger.warn(`${MOST_QUEUED} events are waiting for Athena, so new ones are not sent to it.`);
    inScope(undefined, () => this.#turns.take(queue, () => this.attempt(write).finally(() => this.#queued--)));
  }

  /** Waits for the queued writes, for no longer than one request may take. */
  async flush(): Promise<void> {
    if (this.#turns.isEmpty) return;
    await settlesWithin(systemClock, this.#services.settings.athenaHttpTimeoutMs, this.#turns.settled());
  }
}

export async function flushAthena(store: AgentStore): Promise<void> {
  await links.get(servicesBehind(store).store)?.flush();
}
