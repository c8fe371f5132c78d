import { decode, encode } from '../codec/codec.ts';
import { hasCode } from '../errors/jarvis-error.ts';
import type { Documents, Write } from './store.ts';

const turns = new WeakMap<Documents, Map<string, Promise<unknown>>>();

/**
 * Changes a document with no lost update. `change` is called again if another process comes first, and may add to
 * `others`, which are committed with it. This process's own changes take turns, so that they do not spoil each other's.
 */
export function updateDocument<T>(
  store: Documents,
  collection: string,
  key: string,
  change: (current: T | undefined, others: Write[]) => T | Promise<T>,
): Promise<T> {
  const update = async (): Promise<T> => {
    for (;;) {
      const stored = await store.getDocument(collection, key);
      const others: Write[] = [];
      const changed = await change(stored && decode<T>(stored.value), others);
      const value = encode(changed);
      if (value === stored?.value && others.length === 0) return changed;
      try {
        await store.commit([{ op: 'put', collection, key, value, ifVersion: stored?.version ?? 0 }, ...others]);
        return changed;
      } catch (error) {
        if (!hasCode(error, 'STORE_CONFLICT')) throw error;
      }
    }
  };
  const queue = turns.get(store) ?? new Map<string, Promise<unknown>>();
  const place = `${collection}\n${key}`;
  const turn = queue.get(place)?.then(update, update) ?? update();
  const leave = (): unknown => queue.get(place) === turn && queue.delete(place);
  turns.set(store, queue.set(place, turn));
  turn.then(leave, leave);
  return turn;
}
