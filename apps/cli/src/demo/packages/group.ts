import type { InstalledPackage } from './find-packages.ts';

export function labelOf({ name, version }: Pick<InstalledPackage, 'name' | 'version'>): string {
  return `${name}@${version}`;
}

/** The first copy of each version of each package. */
export function distinct(packages: readonly InstalledPackage[]): InstalledPackage[] {
  return [...groupBy(packages, labelOf).values()].flatMap((copies) => copies.slice(0, 1));
}

/** `Map.groupBy`, which Node 20 lacks. */
export function groupBy<Item, Key>(items: readonly Item[], keyOf: (item: Item) => Key): Map<Key, Item[]> {
  const groups = new Map<Key, Item[]>();
  for (const item of items) {
    const group = groups.get(keyOf(item));
    if (group) group.push(item);
    else groups.set(keyOf(item), [item]);
  }
  return groups;
}
