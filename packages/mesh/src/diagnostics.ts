import type { PeerInfo, Settings } from '@jarvis/core';
import type { ClusterNode, TransportHealth } from '@jarvis/core/internal';
import type { Roster } from './agents/roster.ts';
import { infoOf } from './peers/discovery.ts';
import type { Runtime } from './runtime.ts';

export interface Diagnostics {
  /** `nodeId` is set in a cluster, and `bindAddress` where the node listens for peers. */
  localNode: {
    mode: Settings['mode'];
    started: boolean;
    agentCount: number;
    namespace: string;
    nodeId?: string;
    bindAddress?: string;
  };
  localAgents: Pick<PeerInfo, 'agentId' | 'role' | 'capabilities' | 'description'>[];
  /** Agents of other nodes. */
  knownPeers: PeerInfo[];
  /** The other nodes, with or without agents. */
  nodes: Pick<ClusterNode, 'nodeId' | 'name' | 'status'>[];
  connectivityStatus: 'not_started' | 'local_only' | TransportHealth['status'];
  /** What is wrong, each with its remedy. */
  problems: string[];
  /** Counts of the network's traffic since the start, such as of the frames that were dropped. */
  counters: Record<string, number>;
  /** The ids of the agents that have each capability, on any node. */
  capabilityMap: Record<string, string[]>;
  /** The database file, `memory`, Redis's address, or `null` while the mesh is not started. */
  store: string | null;
  /** Runs that this process holds in memory. */
  activeRuns: number;
}

export function diagnose(
  { mode, namespace, redisUrl }: Settings,
  { agents, remotePeers }: Roster,
  runtime: Runtime | undefined,
): Diagnostics {
  const started = runtime?.isReady ?? false;
  const cluster = started ? runtime?.cluster : undefined;
  const health = cluster?.health();
  const everyone = [...agents, ...remotePeers];
  const idsWith = (capability: string): string[] =>
    everyone.filter((agent) => agent.capabilities.includes(capability)).map((agent) => agent.agentId);
  const place = cluster && { nodeId: cluster.nodeId, bindAddress: health?.bindAddress };
  return {
    localNode: { mode, started, agentCount: agents.length, namespace, ...place },
    localAgents: agents.map(({ agentId, role, capabilities, description }) => ({
      agentId,
      role,
      capabilities,
      description,
    })),
    knownPeers: remotePeers.map(infoOf),
    nodes: cluster?.nodes.map(({ nodeId, name, status }) => ({ nodeId, name, status })) ?? [],
    connectivityStatus: health?.status ?? (started ? 'local_only' : 'not_started'),
    problems: health?.problems ?? [],
    counters: health?.counters ?? {},
    capabilityMap: Object.fromEntries(
      everyone.flatMap((agent) => agent.capabilities).map((name) => [name, idsWith(name)]),
    ),
    store: runtime ? (redisUrl ? withoutCredentials(redisUrl) : (runtime.paths.database ?? 'memory')) : null,
    activeRuns: runtime?.workflows.engine.liveCount ?? 0,
  };
}

export function withoutCredentials(url: string): string {
  const { protocol, host, pathname } = new URL(url);
  return `${protocol}//${host}${pathname}`;
}
