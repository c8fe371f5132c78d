import type { JobQueue } from './job-queue.ts';
import type { ClusterNode } from './transport.ts';

/** The other nodes, as the engine sees them. */
export interface Cluster {
  readonly nodeId: string;
  /** The others. */
  readonly nodes: readonly ClusterNode[];
  /** Set where all nodes share one store. */
  readonly queue: JobQueue | undefined;
  /** Every role, capability and id that some other node answers to. */
  targets(): readonly string[];
  /** One of the other nodes that have such an agent, each in turn. */
  nodeFor(target: string): string | undefined;
  /** Whether the node is known to be gone. Just after this node's start, one that is absent may only be undiscovered. */
  isGone(nodeId: string): boolean;
  /** Calls a handler on a node, which may be this one. Calls to one node start in order. Rejects with `NODE_UNAVAILABLE`. */
  call<Result>(nodeId: string, method: string, argument: unknown): Promise<Result>;
  handle<Argument>(method: string, handler: (argument: Argument, from: string) => unknown): void;
}
