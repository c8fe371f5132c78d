import type { Packet, Route } from '../../packages/p2p/src/swim/protocol.ts';
import { Swim } from '../../packages/p2p/src/swim/swim.ts';

export const cardOf = (role: string) => ({ agentId: `${role}-1`, role, capabilities: [`${role}ing`], description: '' });

/** Nodes on a network that exists in memory, in virtual time. One seed always gives the same run. */
export class Simulation {
  /** The share of datagrams that are lost. A stream sends again, so there a loss is a delay. */
  loss = 0;
  isCut = (_from: string, _to: string, _route: Route) => false;
  onSend = (_to: string, _packet: Packet, _route: Route) => {};
  readonly running = new Map<string, Swim>();
  /** Each time that a node gave up on one that was running, as `judge>judged`. */
  readonly falseDeaths: string[] = [];
  now = 0;
  #state: number;
  #boots = 0;
  readonly #agenda = new Map<number, (() => void)[]>();
  readonly #blockedUntil = new Map<string, number>();
  readonly #streamsFreeAt = new Map<string, number>();

  constructor(seed: number) {
    this.#state = seed;
  }

  random = () => {
    this.#state = (this.#state + 0x6d2b79f5) | 0;
    let bits = Math.imul(this.#state ^ (this.#state >>> 15), 1 | this.#state);
    bits ^= bits + Math.imul(bits ^ (bits >>> 7), 61 | bits);
    return ((bits ^ (bits >>> 14)) >>> 0) / 2 ** 32;
  };

  start(nodeId: string, seed?: string, clockOffsetMs = 0) {
    const bootId = `boot${++this.#boots}`;
    const swim = new Swim({
      self: { nodeId, bootId, name: nodeId },
      suspicionMs: 3000,
      random: this.random,
      clock: {
        now: () => this.now + clockOffsetMs,
        after: (delayMs, callback) => {
          let cancelled = false;
          this.#at(this.now + delayMs, nodeId, () => cancelled || callback());
          return () => (cancelled = true);
        },
      },
      network: { send: (to, packet, route) => this.#carry(to, packet, route) },
      onNodes() {},
      onEnded: (other) => this.running.has(other) && !swim.bootOf(other) && this.falseDeaths.push(`${nodeId}>${other}`),
    });
    this.running.set(nodeId, swim);
    swim.start();
    void swim.announce([cardOf(`${nodeId}-${bootId}`)]);
    if (seed) swim.sync(seed);
    return swim;
  }

  /** Starts `n0`, and the others with that as their seed. */
  startMany(count: number) {
    for (let index = 0; index < count; index++) {
      this.start(`n${index}`, index > 0 ? 'n0' : undefined);
      this.run(this.random() * 100);
    }
  }

  kill(nodeId: string) {
    this.running.get(nodeId)?.stop();
    this.running.delete(nodeId);
  }

  /** As with an event loop, its timers then fire before it reads what has come. */
  block(nodeId: string, forMs: number) {
    this.#blockedUntil.set(nodeId, this.now + forMs);
  }

  run(forMs: number) {
    for (const end = this.now + forMs; this.now < end; this.now++) {
      for (const event of this.#agenda.get(this.now) ?? []) event();
      this.#agenda.delete(this.now);
    }
  }

  /** Runs until each node lists as alive just the others that `belongs` with it. Gives the time that took. */
  converge(limitMs: number, belongs = (_a: string, _b: string) => true) {
    const ids = [...this.running.keys()];
    const isRight = ([id, { nodes }]: [string, Swim]) =>
      nodes.length === ids.filter((other) => other !== id && belongs(id, other)).length &&
      nodes.every(({ nodeId, status }) => status === 'alive' && this.running.has(nodeId) && belongs(id, nodeId));
    const began = this.now;
    while (![...this.running].every(isRight)) {
      if (this.now - began >= limitMs) throw new Error(`The nodes did not agree within ${limitMs} ms`);
      this.run(100);
    }
    return this.now - began;
  }

  #carry(to: string, packet: Packet, route: Route) {
    this.onSend(to, packet, route);
    if (this.isCut(packet.from, to, route)) return;
    const lost = this.random() < this.loss;
    if (lost && route === 'datagram') return;
    let arrival = this.now + 1 + this.random() * 10 + (lost ? 200 : 0);
    if (route === 'stream') {
      arrival = Math.max(arrival, this.#streamsFreeAt.get(`${packet.from}>${to}`) ?? 0);
      this.#streamsFreeAt.set(`${packet.from}>${to}`, arrival);
    }
    this.#at(arrival, to, () => this.running.get(to)?.receive(packet, route), 1);
  }

  #at(time: number, nodeId: string, event: () => void, lagMs = 0) {
    const slot = Math.max(this.now, Math.ceil(time));
    if (!this.#agenda.has(slot)) this.#agenda.set(slot, []);
    this.#agenda.get(slot).push(() => {
      const freeAt = (this.#blockedUntil.get(nodeId) ?? -1) + lagMs;
      if (this.now < freeAt) this.#at(freeAt, nodeId, event, lagMs);
      else event();
    });
  }
}
