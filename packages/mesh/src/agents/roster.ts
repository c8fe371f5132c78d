import type { Agent } from '@jarvis/core';
import { type AgentCard, CHECK, type ClusterNode, JarvisError } from '@jarvis/core/internal';
import { type AgentRouter, checkTarget } from '@jarvis/workflow/internal';

/** An agent of another node. */
export interface RemotePeer extends AgentCard, Pick<ClusterNode, 'nodeId' | 'status'> {}
export type Peer = Agent | RemotePeer;

interface Load {
  busy: number;
  lastTurn: number;
}

export function isRemote(peer: Peer): peer is RemotePeer {
  return !(CHECK in peer);
}

/** The agents of a mesh and of the nodes around it, and which of them gets the next piece of work. */
export class Roster implements AgentRouter {
  readonly #agents: Agent[] = [];
  readonly #loads = new WeakMap<Peer, Load>();
  readonly #matches = new Map<string, Agent[]>();
  readonly #generatedIds = new Set<string>();
  #remotePeers: readonly RemotePeer[] = [];
  #targets: string[] | undefined;
  #remoteTargets: string[] | undefined;
  #turns = 0;

  get agents(): Agent[] {
    return [...this.#agents];
  }

  get remotePeers(): readonly RemotePeer[] {
    return this.#remotePeers;
  }

  add(agent: Agent): void {
    const hasOwnId = Boolean(agent.agentId);
    agent[CHECK]();
    if (!hasOwnId) this.#generatedIds.add(agent.agentId);
    if (this.#agents.some(({ agentId }) => agentId === agent.agentId)) {
      const message = `The mesh already has an agent with the id "${agent.agentId}". Add another instance, with another id or none.`;
      throw new JarvisError('INVALID_AGENT', message, { retryable: false });
    }
    this.#agents.push(agent);
    this.#matches.clear();
    this.#targets = undefined;
  }

  setRemotePeers(peers: readonly RemotePeer[]): void {
    const keyOf = ({ nodeId, agentId }: RemotePeer): string => `${nodeId} ${agentId}`;
    const loads = new Map(this.#remotePeers.map((peer) => [keyOf(peer), this.#loadOf(peer)]));
    for (const peer of peers) this.#loads.set(peer, loads.get(keyOf(peer)) ?? this.#loadOf(peer));
    this.#remotePeers = peers;
    this.#remoteTargets = undefined;
  }

  targets(): readonly string[] {
    this.#targets ??= targetsOf(this.#agents);
    return this.#targets;
  }

  remoteTargets(): readonly string[] {
    this.#remoteTargets ??= targetsOf(this.#remotePeers);
    return this.#remoteTargets;
  }

  /** Those that mean the same after a restart. */
  lastingTargets(): string[] {
    return this.targets().filter((target) => !this.#generatedIds.has(target));
  }

  lastingName(target: string): string {
    const [agent] = this.matching(target);
    if (agent) return agent.agentId === target && this.#generatedIds.has(target) ? agent.role : target;
    const role = this.#remotePeers.find(({ agentId }) => agentId === target)?.role;
    return role !== undefined && /^(.+)-[0-9a-f]{8}$/.exec(target)?.[1] === role ? role : target;
  }

  /** This node's agents. */
  matching(target: string): readonly Agent[] {
    const known = this.#matches.get(target);
    if (known) return known;
    const found = bestMatches(this.#agents, target);
    if (found.length > 0) this.#matches.set(target, found);
    return found;
  }

  matchingElsewhere(target: string): readonly RemotePeer[] {
    return bestMatches(this.#remotePeers, target);
  }

  matchingAnywhere(target: string): readonly Peer[] {
    return this.#remotePeers.length === 0
      ? this.matching(target)
      : bestMatches([...this.#agents, ...this.#remotePeers], target);
  }

  /** The least busy, and among those the one that has waited longest. One that may be gone comes last. */
  choose<Chosen extends Peer>(candidates: readonly Chosen[]): Chosen | undefined {
    let best: { peer: Chosen; load: Load; busy: number } | undefined;
    for (const peer of candidates) {
      const load = this.#loadOf(peer);
      const busy = isRemote(peer) && peer.status === 'suspect' ? Number.MAX_SAFE_INTEGER : load.busy;
      if (!best || (busy - best.busy || load.lastTurn - best.load.lastTurn) < 0) best = { peer, load, busy };
    }
    if (best) best.load.lastTurn = ++this.#turns;
    return best?.peer;
  }

  async withAgent<T>(target: string, work: (agent: Agent) => Promise<T>): Promise<T> {
    const agent = this.choose(this.matching(target));
    if (!agent) checkTarget(this, 'The agent asked for', target);
    const load = this.#loadOf(agent as Agent);
    load.busy++;
    try {
      return await work(agent as Agent);
    } finally {
      load.busy--;
    }
  }

  #loadOf(peer: Peer): Load {
    let load = this.#loads.get(peer);
    if (!load) {
      load = { busy: 0, lastTurn: 0 };
      this.#loads.set(peer, load);
    }
    return load;
  }
}

function targetsOf(agents: readonly AgentCard[]): string[] {
  const names = agents.flatMap(({ role, capabilities }) => [role, ...capabilities]);
  return [...new Set([...names, ...agents.map(({ agentId }) => agentId)])];
}

/** An id comes before a role, and a role before a capability. */
function bestMatches<Card extends AgentCard>(agents: readonly Card[], target: string): Card[] {
  const tests = [
    (agent: Card) => agent.agentId === target,
    (agent: Card) => agent.role === target,
    (agent: Card) => agent.capabilities.includes(target),
  ];
  return tests.map((test) => agents.filter(test)).find((found) => found.length > 0) ?? [];
}
