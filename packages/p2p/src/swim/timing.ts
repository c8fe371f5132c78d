export const PROBE_INTERVAL_MS = 500;
/** After this, others are asked to try. The probe fails at its deadline. */
export const PROBE_TIMEOUT_MS = 200;
export const PROBE_HELPERS = 3;
export const GOSSIP_INTERVAL_MS = 200;
export const GOSSIP_FANOUT = 3;
/** How often a node looks for seeds and dead nodes, when it has company and when it has none. */
export const SEARCH_INTERVAL_MS = 5000;
export const LONELY_SEARCH_INTERVAL_MS = 1000;

const SYNC_INTERVAL_MS = 15_000;
const CONFIRMATIONS = 2;
// Lifeguard has 6 and 7 here. These are lower so that a death is seen within 10 s even when nobody is left to confirm it.
const UNCONFIRMED_FACTOR = 2;
const WORST_STRAIN = 3;

/** How long a suspect has to refute, counted from the accusation. `size` counts this node too. */
export function suspicionMs(shortestMs: number, size: number, confirmations: number): number {
  const least = shortestMs * Math.max(1, Math.log10(size));
  if (!canBeConfirmed(size)) return Math.round(least);
  const most = least * UNCONFIRMED_FACTOR;
  const certainty = Math.min(1, Math.log(confirmations + 1) / Math.log(CONFIRMATIONS + 1));
  return Math.round(most - (most - least) * certainty);
}

/** Neither the suspect nor its first accuser can confirm. */
export function canBeConfirmed(size: number): boolean {
  return size - 2 >= CONFIRMATIONS;
}

/** Beyond this, a confirmation shortens nothing, and is not passed on. */
export function wantsConfirmation(confirmations: number): boolean {
  return confirmations < CONFIRMATIONS;
}

/** How many times each node passes a piece of news on. */
export function retellings(size: number): number {
  return 4 * Math.ceil(Math.log10(size + 1));
}

export function syncIntervalMs(size: number): number {
  return SYNC_INTERVAL_MS * (size <= 32 ? 1 : Math.ceil(Math.log2(size) - 5) + 1);
}

/** Strain is Lifeguard's awareness: a node that has signs of its own slowness gives others longer to answer. */
export function strainAfter(strain: number, change: number): number {
  return Math.min(WORST_STRAIN, Math.max(0, strain + change));
}

export function probeDeadlineMs(strain: number): number {
  return PROBE_INTERVAL_MS * (strain + 1);
}
