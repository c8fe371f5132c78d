import { type Rule, rules } from '@jarvis/core/internal';

/** What one sub-agent may use on one task. */
export interface Lease {
  /** For turns that call only `thinking` tools, or none. Input and output both count. */
  thinkingTokens: number;
  /** For turns that call an `action` tool. */
  actionTokens: number;
  totalTokens: number;
  /** Time spent waiting for a person does not count. */
  wallClockMs: number;
  maxTurns: number;
}

export const LEASE_FIELDS: Record<keyof Lease, Rule> = {
  thinkingTokens: rules.count,
  actionTokens: rules.count,
  totalTokens: rules.count,
  wallClockMs: rules.timeout,
  maxTurns: rules.count,
};

/** By role. A sub-agent of another role gets `DEFAULT_LEASE`. */
export const ROLE_LEASES: ReadonlyMap<string, Lease> = new Map(
  Object.entries({
    coder: lease(132_000, 108_000, 4, 32),
    researcher: lease(180_000, 60_000, 4, 36),
    communicator: lease(72_000, 48_000, 2, 18),
    browser: lease(60_000, 60_000, 5, 28),
  }),
);
export const DEFAULT_LEASE = lease(56_000, 24_000, 3, 30);

function lease(thinkingTokens: number, actionTokens: number, minutes: number, maxTurns: number): Lease {
  const totalTokens = thinkingTokens + actionTokens;
  return { thinkingTokens, actionTokens, totalTokens, wallClockMs: minutes * 60_000, maxTurns };
}
