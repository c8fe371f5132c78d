// Enough for `export default { team: [Writer] }`, and an end to the walk of any other data.
const DEEPEST = 4;

/** The wanted values among a module's exports, also inside arrays and plain objects, each once. */
export function findExports<T>(exports: unknown, isWanted: (value: unknown) => value is T): T[] {
  const within = (value: unknown, depth: number): T[] => {
    if (isWanted(value)) return [value];
    if (typeof value !== 'object' || value === null || depth === DEEPEST) return [];
    const isCollection = Array.isArray(value) || [null, Object.prototype].includes(Object.getPrototypeOf(value));
    return depth === 0 || isCollection ? Object.values(value).flatMap((item) => within(item, depth + 1)) : [];
  };
  return [...new Set(within(exports, 0))];
}
