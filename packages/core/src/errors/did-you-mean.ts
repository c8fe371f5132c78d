import { distance } from 'fastest-levenshtein';

const MOST_NAMES_LISTED = 12;

/** The known name that `given` is most likely a misspelling of. */
export function closestName(given: string, known: Iterable<string>): string | undefined {
  const typed = simplify(given);
  let best: string | undefined;
  let bestDistance = Math.max(typed.length > 3 ? 2 : 1, Math.floor(typed.length / 3)) + 1;
  for (const name of known) {
    const candidate = simplify(name);
    const abbreviated = typed.length >= 4 && candidate.startsWith(typed);
    const edits = Math.min(distance(typed, candidate), abbreviated ? 2 : Number.POSITIVE_INFINITY);
    if (edits < bestDistance && edits < Math.max(typed.length, candidate.length)) [best, bestDistance] = [name, edits];
  }
  return best;
}

/** A sentence to follow "unknown name": the likely one, or else the known ones. It starts with a space. */
export function didYouMean(given: string, known: Iterable<string>): string {
  const names = [...new Set(known)];
  const closest = closestName(given, names);
  if (closest !== undefined) return ` Did you mean "${closest}"?`;
  if (names.length === 0) return '';
  const more = names.length - MOST_NAMES_LISTED;
  return ` Use one of: ${names.slice(0, MOST_NAMES_LISTED).join(', ')}${more > 0 ? ` (and ${more} more)` : ''}.`;
}

function simplify(name: string): string {
  return name.toLowerCase().replace(/[-_\s]/g, '');
}
