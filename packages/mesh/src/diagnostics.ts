import type { Agent, PeerInfo, Settings } from '@jarvis/core';
import type { Runtime } from './runtime.ts';

export interface Diagnostics {
  localNode: { mode: Settings['mode']; started: boolean; agentCount: number; namespace: string };
  localAgents: Pick<PeerInfo, 'agentId' | 'role' | 'capabilities' | 'description'>[];
  /** Agents of other nodes. */
  knownPeers: PeerInfo[];
  connectivityStatus: 'not_started' | 'local_only';
  /** The ids of the agents that have each capability. */
  capabilityMap: Record<string, string[]>;
  /** The database file, `memory`, or `null` while the mesh is not started. */
  store: string | null;
  /** Runs that this process holds in memory. */
  activeRuns: number;
}

export function diagnose(
  { mode, namespace }: Settings,
  agents: readonly Agent[],
  runtime: Runtime | undefined,
): Diagnostics {
  const started = runtime?.isReady ?? false;
  const idsWith = (capability: string): string[] =>
    agents.filter((agent) => agent.capabilities.includes(capability)).map((agent) => agent.agentId);
  return {
    localNode: { mode, started, agentCount: agents.length, namespace },
    localAgents: agents.map(({ agentId, role, capabilities, description }) => ({
      agentId,
      role,
      capabilities,
      description,
    })),
    knownPeers: [],
    connectivityStatus: started ? 'local_only' : 'not_started',
    capabilityMap: Object.fromEntries(
      agents.flatMap((agent) => agent.capabilities).map((name) => [name, idsWith(name)]),
    ),
    store: runtime ? (runtime.paths.database ?? 'memory') : null,
    activeRuns: runtime?.workflows.engine.liveCount ?? 0,
  };
}
