import type { Agent, Logger } from '@jarvis/core';
import type { Cluster, ClusterNode, ClusterParts, JobQueue, Transport, TransportHealth } from '@jarvis/core/internal';
import type { RemotePeer, Roster } from '../agents/roster.ts';
import { Links } from './links.ts';

const MOST_DEPARTED = 1000;

/** Keeps the roster told of other nodes' agents, and calls those nodes. */
export class MeshCluster implements Cluster {
  readonly queue: JobQueue | undefined;
  readonly #transport: Transport;
  readonly #roster: Roster;
  readonly #logger: Logger;
  readonly #links: Links;
  readonly #knowsAllAt: number;
  readonly #departed = new Set<string>();
  #known = new Map<string, ClusterNode>();

  constructor(transport: Transport, queue: JobQueue | undefined, roster: Roster, { settings, logger }: ClusterParts) {
    this.queue = queue;
    this.#transport = transport;
    this.#roster = roster;
    this.#logger = logger;
    this.#links = new Links(transport, logger);
    this.#knowsAllAt = queue ? 0 : performance.now() + settings.nodeWaitMs;
  }

  get nodeId(): string {
    return this.#transport.nodeId;
  }

  get nodes(): readonly ClusterNode[] {
    return this.#transport.nodes;
  }

  async join(): Promise<void> {
    await this.#transport.start({
      onFrame: (from, frame) => this.#links.receive(from, frame),
      onNodes: () => this.#review(),
    });
    this.#review();
  }

  /** Never rejects: the transport announces what it was last given whenever it can. */
  async announce(agents: readonly Agent[]): Promise<void> {
    const cards = agents.map(({ agentId, role, capabilities, description }) => ({
      agentId,
      role,
      capabilities: [...capabilities],
      description,
    }));
    await this.#transport
      .announce(cards)
      .catch((err: unknown) => this.#logger.warn({ err }, "Other nodes were not told of this one's agents"));
  }

  targets(): readonly string[] {
    return this.#roster.remoteTargets();
  }

  nodeFor(target: string): string | undefined {
    return this.#roster.choose(this.#roster.matchingElsewhere(target))?.nodeId;
  }

  isGone(nodeId: string): boolean {
    if (nodeId === this.nodeId || this.#known.has(nodeId)) return false;
    return this.#departed.has(nodeId) || performance.now() >= this.#knowsAllAt;
  }

  call<Result>(nodeId: string, method: string, argument: unknown, patienceMs?: number): Promise<Result> {
    return this.#links.call(nodeId, method, argument, patienceMs);
  }

  handle<Argument>(method: string, handler: (argument: Argument, from: string) => unknown): void {
    this.#links.handle(method, handler);
  }

  health(): TransportHealth {
    const health = this.#transport.health();
    return { ...health, counters: { ...health.counters, unreadableFrames: this.#links.unreadableFrames } };
  }

  async leave(): Promise<void> {
    this.#links.close();
    await Promise.all([this.queue?.close(), this.#transport.close()]);
    this.#roster.setRemotePeers([]);
  }

  #review(): void {
    const now = new Map(this.nodes.map((node) => [node.nodeId, node]));
    for (const [nodeId, { name }] of now)
      if (!this.#known.has(nodeId)) this.#logger.info(`The node ${name} (${nodeId}) has joined`);
    for (const [nodeId, { name }] of this.#known) {
      if (now.has(nodeId)) continue;
      this.#logger.info(`The node ${name} (${nodeId}) has gone`);
      if (this.#departed.size === MOST_DEPARTED) this.#departed.clear();
      this.#departed.add(nodeId);
    }
    this.#known = now;
    this.#roster.setRemotePeers(
      this.nodes.flatMap(({ nodeId, status, agents }) =>
        agents.map((card): RemotePeer => ({ ...card, nodeId, status })),
      ),
    );
    this.#links.dropGone();
  }
}
