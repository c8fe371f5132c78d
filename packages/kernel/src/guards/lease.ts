import { type Rule, rules } from '@jarvis/core/internal';
import type { BaseSubAgent } from '../sub-agents/base-sub-agent.ts';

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

const CODER_LEASE = lease(132_000, 108_000, 4, 32);
/** A sub-agent of another role gets the coder's. */
const ROLE_LEASES: ReadonlyMap<string, Lease> = new Map(
  Object.entries({
    coder: CODER_LEASE,
    researcher: lease(180_000, 60_000, 4, 36),
    communicator: lease(72_000, 48_000, 2, 18),
    browser: lease(60_000, 60_000, 5, 28),
  }),
);

function lease(thinkingTokens: number, actionTokens: number, minutes: number, maxTurns: number): Lease {
  const totalTokens = thinkingTokens + actionTokens;
  return { thinkingTokens, actionTokens, totalTokens, wallClockMs: minutes * 60_000, maxTurns };
}

/** The role's lease, under the sub-agent's own, under the settings, under the agent's. */
export function leaseOf({ role, lease: own, state: { agent, settings } }: BaseSubAgent): Lease {
  const set = {
    thinkingTokens: settings.kernelThinkingBudget,
    actionTokens: settings.kernelActionBudget,
    totalTokens: settings.kernelMaxTotalTokens,
    wallClockMs: settings.kernelWallClockMs,
  };
  const given = [own, set, agent.lease ?? {}].flatMap(Object.entries).filter(([, value]) => value !== undefined);
  return { ...(ROLE_LEASES.get(role) ?? CODER_LEASE), ...Object.fromEntries(given) };
}
