import type { DiscoveryQuery, PeerInfo } from '@jarvis/core';
import { checkOptions, currentScope, LOCAL_NODE, rules } from '@jarvis/core/internal';
import { isRemote, type Peer } from '../agents/roster.ts';

const HERE = { nodeId: LOCAL_NODE, status: 'alive' } as const;
const QUERY_FIELDS = {
  role: rules.name,
  capability: rules.name,
  strategy: rules.oneOf('first', 'random', 'round_robin', 'least_recent'),
};

export function infoOf(peer: Peer): PeerInfo {
  const { agentId, role, capabilities, description } = peer;
  const { nodeId, status } = isRemote(peer) ? peer : HERE;
  return { agentId, role, capabilities: [...capabilities], description, nodeId, status };
}

/** Orders peers for one agent, which has turns and a history of use of its own. */
export class Discovery {
  readonly #turns = new Map<string, number>();
  readonly #lastUse = new Map<string, number>();
  #uses = 0;

  find(peers: readonly PeerInfo[], query: DiscoveryQuery): PeerInfo[] {
    checkOptions('The query of discover()', query, QUERY_FIELDS);
    const { role, capability, strategy = 'first' } = query;
    const found = peers.filter(
      (peer) =>
        (role === undefined || peer.role === role) &&
        (capability === undefined || peer.capabilities.includes(capability)),
    );
    if (strategy === 'first') return found;
    // Inside a step the order is recorded, so that a replay turns to the same peers.
    const rank = (): number[] => this.#ranks(found, strategy, JSON.stringify([role, capability]));
    const ranks = currentScope()?.note('peers.discover', rank) ?? rank();
    return found
      .map((peer, index) => ({ peer, rank: ranks[index] ?? 0 }))
      .sort((a, b) => a.rank - b.rank)
      .map(({ peer }) => peer);
  }

  recordUse(agentId: string): void {
    this.#lastUse.set(agentId, ++this.#uses);
  }

  #ranks(peers: readonly PeerInfo[], strategy: DiscoveryQuery['strategy'], query: string): number[] {
    if (strategy === 'random') return peers.map(() => Math.random());
    if (strategy === 'least_recent') return peers.map(({ agentId }) => this.#lastUse.get(agentId) ?? 0);
    const turn = this.#turns.get(query) ?? 0;
    this.#turns.set(query, turn + 1);
    return peers.map((_peer, index) => (index + peers.length - (turn % peers.length)) % peers.length);
  }
}
