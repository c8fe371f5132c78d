import type { Settings } from '../settings/settings.ts';
import type { Logger } from '../telemetry/logger.ts';
import type { Clock } from '../time/clock.ts';

/** What other nodes know of an agent. */
export interface AgentCard {
  agentId: string;
  role: string;
  capabilities: readonly string[];
  description: string;
}

export interface ClusterNode {
  nodeId: string;
  /** For people. */
  name: string;
  /** Differs for each start of the node. */
  bootId: string;
  /** A node that is `suspect` has stopped answering, and is dropped unless it does so soon. */
  status: 'alive' | 'suspect';
  agents: readonly AgentCard[];
}

/** Neither may throw. */
export interface TransportListener {
  onFrame(from: string, frame: string): void;
  /** `nodes` has changed. */
  onNodes(): void;
}

export interface TransportHealth {
  status: 'healthy' | 'isolated' | 'degraded';
  /** What is wrong, each with its remedy. */
  problems: string[];
  /** Where this node listens, if it does. */
  bindAddress?: string;
  /** Counts since the start, such as of the frames that were dropped. */
  counters: Record<string, number>;
}

/** Knows the other nodes of a namespace, and carries frames of text to them. */
export interface Transport {
  /** How others address this node. Where nodes have stores of their own, it is the same after a restart. */
  readonly nodeId: string;
  /** The other nodes that are not known to be gone. */
  readonly nodes: readonly ClusterNode[];
  /** Joins, with no agents. By then `nodes` holds those that could be reached at once. */
  start(listener: TransportListener): Promise<void>;
  /** Replaces this node's agents, for all to see. */
  announce(agents: readonly AgentCard[]): Promise<void>;
  /**
   * Frames to one node arrive in the order of the calls, at most once. It settles when the frame is on its way, which
   * takes longer while the node's queue is full. Rejects with `NODE_UNAVAILABLE` or `VALUE_TOO_LARGE`.
   */
  send(nodeId: string, frame: string): Promise<void>;
  health(): TransportHealth;
  /** Tells the others that this node leaves. Afterwards nothing of it keeps the process alive. */
  close(): Promise<void>;
}

/** What `@jarvis/redis` and `@jarvis/p2p` are given. */
export interface ClusterParts {
  settings: Settings;
  clock: Clock;
  logger: Logger;
}
