import { randomUUID } from 'node:crypto';
import { encode, type StepScope, type Store, type StoreServices, Turns } from '@jarvis/core/internal';
import { appendFor, type Owner } from '../owner.ts';
import { MemoryIndex, type Recollection } from './memory-index.ts';

const MOST_INDEXES = 500;
const MOST_INDEXED = 10_000;

/** By log, the one that was used longest ago first. */
const caches = new WeakMap<Store, { indexes: Map<string, MemoryIndex>; turns: Turns }>();

/** One role's memories of one owner. Each pair has a log and an index of its own, so no search can cross over. */
export class StoredMemories {
  readonly #services: StoreServices;
  readonly #owner: Owner;
  readonly #log: string;

  constructor(services: StoreServices, owner: Owner, role: string) {
    this.#services = services;
    this.#owner = owner;
    this.#log = `memories:${owner.key}:${role}`;
  }

  add(scope: StepScope | undefined, text: string): Promise<void> {
    const { store, settings, clock } = this.#services;
    // By the id, an index tells this entry from one at the same position before an erasure.
    const value = encode({ id: randomUUID(), text, at: clock.now() });
    return appendFor(store, scope, this.#owner, { log: this.#log, value, keep: settings.memoryMaxEntries });
  }

  search(query: string, limit: number): Promise<Recollection[]> {
    const { store, settings } = this.#services;
    const cache = caches.get(store) ?? { indexes: new Map<string, MemoryIndex>(), turns: new Turns() };
    caches.set(store, cache);
    const { indexes, turns } = cache;
    const log = this.#log;
    return turns.take(log, async () => {
      if (!indexes.has(log) && (await store.readLog(log, 1)).length === 0) return [];
      const index = indexes.get(log) ?? (await MemoryIndex.create());
      indexes.delete(log);
      await index.catchUp(store, log, settings.memoryMaxEntries);
      makeRoom(indexes, index.size);
      indexes.set(log, index);
      return index.find(query, limit);
    });
  }
}

function makeRoom(indexes: Map<string, MemoryIndex>, needed: number): void {
  let held = [...indexes.values()].reduce((sum, { size }) => sum + size, needed);
  for (const [log, { size }] of indexes) {
    if (held <= MOST_INDEXED && indexes.size < MOST_INDEXES) return;
    indexes.delete(log);
    held -= size;
  }
}
