import { decode, encode } from '../codec/codec.ts';
import { hasCode } from '../errors/jarvis-error.ts';
import { Turns } from '../time/turns.ts';
import type { Documents, Write } from './store.ts';

const turnsByStore = new WeakMap<Documents, Turns>();

/**
 * Changes a document with no lost update. `change` is called again if another process comes first, and may add to
 * `others`, which are committed with it. This process's own changes take turns, so that they do not spoil each other's.
 * With a `runId`, the document goes when that run does.
 */
export function updateDocument<T>(
  store: Documents,
  collection: string,
  key: string,
  change: (current: T | undefined, others: Write[]) => T | Promise<T>,
  runId?: string,
): Promise<T> {
  const update = async (): Promise<T> => {
    const stored = await store.getDocument(collection, key);
    const others: Write[] = [];
    const changed = await change(stored && decode<T>(stored.value), others);
    const value = encode(changed);
    if (value === stored?.value && others.length === 0) return changed;
    await store.commit([{ op: 'put', collection, key, value, ifVersion: stored?.version ?? 0, runId }, ...others]);
    return changed;
  };
  const turns = turnsByStore.get(store) ?? new Turns();
  turnsByStore.set(store, turns);
  return turns.take(`${collection}\n${key}`, () => retryOnConflict(update));
}

/** Repeats `attempt`, which reads and then commits on the versions that it read, until no other writer comes between. */
export async function retryOnConflict<T>(attempt: () => Promise<T>): Promise<T> {
  for (;;) {
    try {
      return await attempt();
    } catch (error) {
      if (!hasCode(error, 'STORE_CONFLICT')) throw error;
    }
  }
}
