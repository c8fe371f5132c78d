import type { Agent } from '@jarvis/core';

/** How the engine reaches agents. A `target` is a role, a capability or an agent's id. */
export interface AgentRouter {
  /** Every target that some agent answers to. */
  targets(): readonly string[];
  /** The role, for an id that was generated and so will not exist after a restart. Otherwise the target itself. */
  lastingName(target: string): string;
  /** Chooses an agent, and counts it as busy while `work` runs. */
  withAgent<T>(target: string, work: (agent: Agent) => Promise<T>): Promise<T>;
}
