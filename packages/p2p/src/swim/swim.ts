import type { AgentCard, Clock, ClusterNode } from '@jarvis/core/internal';
import { Exchanges } from './exchanges.ts';
import { type Member, Membership } from './membership.ts';
import { Prober } from './prober.ts';
import type { Message, Network, News, Packet, Recipient, Route } from './protocol.ts';
import { Rumours } from './rumours.ts';
import { type Random, sample } from './sample.ts';
import { Timers } from './timers.ts';
import {
  GOSSIP_FANOUT,
  GOSSIP_INTERVAL_MS,
  LONELY_SEARCH_INTERVAL_MS,
  retellings,
  SEARCH_INTERVAL_MS,
  syncIntervalMs,
} from './timing.ts';

/** How many nodes hear this one's news from itself. Gossip tells the rest. */
const MOST_TOLD = 16;
const TELL_WAIT_MS = 700;
const SYNC_WAIT_MS = 5000;
const SEARCH_FOR_DEAD_MS = 24 * 3_600_000;
const DETOURS_WORTH_TELLING = 3;

export interface SwimParts {
  self: Pick<ClusterNode, 'nodeId' | 'bootId' | 'name'>;
  suspicionMs: number;
  clock: Clock;
  network: Network;
  random: Random;
  /** `nodes` has changed. */
  onNodes(): void;
  /** That life of the node is over: it died, left or restarted. */
  onEnded(nodeId: string): void;
}

/** One node's part in the membership protocol. It meets the world only through its `SwimParts` and `receive`. */
export class Swim {
  readonly #parts: SwimParts;
  readonly #timers: Timers;
  readonly #exchanges: Exchanges;
  readonly #membership: Membership;
  readonly #prober: Prober;
  readonly #rumours = new Rumours();
  /** Each is told of the nodes that need no longer be waited for. */
  readonly #tellings = new Set<(nodeId: string) => void>();
  #nodes: readonly ClusterNode[] | undefined;
  #receiving = false;
  #changed = false;
  #nextRepairAt = Number.NEGATIVE_INFINITY;

  constructor(parts: SwimParts) {
    this.#parts = parts;
    this.#timers = new Timers(parts.clock);
    this.#exchanges = new Exchanges(this.#timers);
    // The time outranks the node's earlier lives. If the clock was set back, it refutes them when it hears of them.
    const incarnation = Math.floor(parts.clock.now());
    const self = { status: 'alive', ...parts.self, incarnation, agents: [] } as const;
    this.#membership = new Membership(self, parts.suspicionMs, this.#timers, {
      onNews: (news) => this.#rumours.add(news),
      onChange: () => this.#onChange(),
      onEnded: (nodeId) => this.#onEnded(nodeId),
      onAccused: () => this.#prober.addStrain(1),
    });
    this.#prober = new Prober({
      membership: this.#membership,
      exchanges: this.#exchanges,
      timers: this.#timers,
      random: parts.random,
      send: (to, message, route) => this.#send(to, message, route, this.#newsFor(to, false)),
    });
  }

  get nodes(): readonly ClusterNode[] {
    this.#nodes ??= this.#membership.members.map(({ nodeId, name, bootId, agents, suspicion }) => ({
      nodeId,
      name,
      bootId,
      status: suspicion ? 'suspect' : 'alive',
      agents,
    }));
    return this.#nodes;
  }

  /** The nodes that are there, but whose datagrams do not get through. */
  get detoured(): string[] {
    return [...this.#prober.detours].flatMap(([nodeId, count]) => (count > DETOURS_WORTH_TELLING ? nodeId : []));
  }

  bootOf(nodeId: string): string | undefined {
    return this.#membership.get(nodeId)?.bootId;
  }

  searchIntervalMs(): number {
    return this.#membership.size === 1 ? LONELY_SEARCH_INTERVAL_MS : SEARCH_INTERVAL_MS;
  }

  start(): void {
    this.#prober.start();
    this.#timers.every(
      () => GOSSIP_INTERVAL_MS,
      () => this.#gossip(),
    );
    this.#timers.every(
      () => syncIntervalMs(this.#membership.size) * (0.5 + this.#parts.random()),
      () => this.#syncWithOneOf(this.#membership.members),
    );
    this.#timers.every(
      () => this.searchIntervalMs(),
      () => this.#searchForDead(),
    );
  }

  stop(): void {
    this.#timers.stop();
    for (const settle of this.#tellings) for (const { nodeId } of this.#membership.members) settle(nodeId);
  }

  /** Trades all that is known with whoever is at `address`, which may be this node. */
  sync(address: string, onSynced: (nodeId: string) => void = () => {}): void {
    const id = this.#exchanges.open(SYNC_WAIT_MS, ({ from }) => onSynced(from));
    this.#send({ nodeId: address }, { type: 'sync', id }, 'stream', this.#membership.everything());
  }

  /** Makes sure that the node knows this one before it reads what follows on the stream. */
  introduce(to: Recipient): void {
    this.#send(to, { type: 'gossip' }, 'stream', [this.#membership.ownNews]);
  }

  announce(agents: readonly AgentCard[]): Promise<void> {
    this.#membership.setAgents(agents);
    return this.#tell();
  }

  leave(): Promise<void> {
    this.#membership.leave();
    return this.#tell();
  }

  receive(packet: Packet, route: Route): void {
    this.#receiving = true;
    const { message, toBoot } = packet;
    if (message.type === 'sync') this.#onSync(packet, message.id);
    else if (toBoot === this.#parts.self.bootId) this.#onPacket(packet, route);
    else this.#repair(packet.from);
    this.#receiving = false;
    if (this.#changed) this.#onChange();
  }

  #onSync({ from, fromBoot, news }: Packet, id: number): void {
    this.#membership.merge(news);
    this.#send({ nodeId: from, bootId: fromBoot }, { type: 'synced', id }, 'stream', this.#membership.everything());
  }

  #onPacket(packet: Packet, route: Route): void {
    const { message, news } = packet;
    const sender = { nodeId: packet.from, bootId: packet.fromBoot };
    if (message.type === 'synced') this.#membership.merge(news);
    else for (const item of news) this.#membership.hear(item);

    if (message.type === 'ping')
      this.#send(sender, { type: 'ack', id: message.id }, route, this.#newsFor(sender, false));
    else if (message.type === 'ping-for-me') this.#prober.help(sender, message.id, message.target);
    else if (message.type !== 'gossip') this.#exchanges.answer(message.id, packet, route);
    if (this.#isStranger(sender)) this.#repair(sender.nodeId);
  }

  #isStranger({ nodeId, bootId }: Recipient): boolean {
    if (nodeId === this.#parts.self.nodeId || this.bootOf(nodeId) === bootId) return false;
    const grave = this.#membership.graves.get(nodeId);
    return !(grave?.news.status === 'left' && grave.bootId === bootId);
  }

  /** One of the two has missed the other's start, or holds it dead. */
  #repair(nodeId: string): void {
    if (this.#timers.now() < this.#nextRepairAt) return;
    this.#nextRepairAt = this.#timers.now() + LONELY_SEARCH_INTERVAL_MS;
    this.sync(nodeId);
  }

  #gossip(): void {
    if (this.#rumours.isEmpty) return;
    for (const member of this.#someMembers(GOSSIP_FANOUT)) {
      const news = this.#newsFor(member, true);
      if (news.length > 0) this.#send(member, { type: 'gossip' }, 'datagram', news);
    }
  }

  /** A node that seems dead may be on the other side of a partition. */
  #searchForDead(): void {
    const since = this.#timers.now() - SEARCH_FOR_DEAD_MS;
    const graves = [...this.#membership.graves.values()];
    this.#syncWithOneOf(
      graves.flatMap((grave) => (grave.news.status === 'dead' && grave.since > since ? grave.news : [])),
    );
  }

  #syncWithOneOf(nodes: readonly { nodeId: string }[]): void {
    for (const { nodeId } of sample(nodes, 1, this.#parts.random)) this.sync(nodeId);
  }

  /** Sends this node's news behind the frames that are under way, and waits briefly until it has arrived. */
  #tell(): Promise<void> {
    const members = this.#someMembers(MOST_TOLD);
    const awaited = new Set(members.flatMap(({ nodeId, suspicion }) => (suspicion ? [] : nodeId)));
    return new Promise((resolve) => {
      const end = (): void => {
        this.#tellings.delete(settle);
        resolve();
      };
      const settle = (nodeId: string): void => {
        awaited.delete(nodeId);
        if (awaited.size === 0) end();
      };
      this.#tellings.add(settle);
      const id = this.#exchanges.open(TELL_WAIT_MS, ({ from }) => settle(from), end);
      for (const member of members) this.#send(member, { type: 'ping', id }, 'stream', [this.#membership.ownNews]);
      if (awaited.size === 0) end();
    });
  }

  #someMembers(count: number): Member[] {
    return sample(this.#membership.members, count, this.#parts.random);
  }

  /** A suspect always hears the accusation, so that it can refute at once. */
  #newsFor({ nodeId }: Recipient, anySize: boolean): News[] {
    const news = this.#rumours.take(retellings(this.#membership.size), anySize);
    const accusation = this.#membership.get(nodeId)?.suspicion?.accusation;
    return accusation && !news.includes(accusation) ? [accusation, ...news] : news;
  }

  #send(to: { nodeId: string; bootId?: string }, message: Message, route: Route, news: News[]): void {
    const { nodeId: from, bootId: fromBoot } = this.#parts.self;
    this.#parts.network.send(to.nodeId, { from, fromBoot, toBoot: to.bootId, message, news }, route);
  }

  /** A packet with much news is reported once. */
  #onChange(): void {
    this.#nodes = undefined;
    this.#changed = this.#receiving;
    if (!this.#receiving) this.#parts.onNodes();
  }

  #onEnded(nodeId: string): void {
    this.#prober.detours.delete(nodeId);
    for (const settle of this.#tellings) settle(nodeId);
    this.#parts.onEnded(nodeId);
  }
}
