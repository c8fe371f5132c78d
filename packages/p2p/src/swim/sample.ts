/** Gives numbers from 0 up to 1, as `Math.random` does. */
export type Random = () => number;

/** Up to `count` of the items, in a random order. */
export function sample<T>(items: readonly T[], count: number, random: Random): T[] {
  const pool = [...items];
  const picked: T[] = [];
  while (picked.length < count && pool.length > 0) {
    const index = Math.floor(random() * pool.length);
    picked.push(pool[index] as T);
    pool[index] = pool.at(-1) as T;
    pool.pop();
  }
  return picked;
}
