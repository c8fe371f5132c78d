import { lookup } from 'node:dns/promises';
import { type Clock, codeOf, deferred, settlesWithin } from '@jarvis/core/internal';
import type { Swim } from './swim/swim.ts';
import { Timers } from './swim/timers.ts';
import { type Address, formatAddress } from './wire/address.ts';

const JOIN_WAIT_MS = 1500;
/** Once one seed has answered, the others can add little. */
const STRAGGLER_WAIT_MS = 100;

interface Seed {
  address: Address;
  /** Who last answered at each of the name's addresses. */
  answers: Map<string, string | undefined>;
  resolving?: boolean;
  lookupError?: string;
}

/** Keeps trying each address of each seed, unless the node there is a member. */
export class Seeds {
  readonly #seeds: Seed[];
  readonly #nodeId: string;
  readonly #swim: Swim;
  readonly #clock: Clock;
  readonly #timers: Timers;
  readonly #joined = deferred();

  constructor(addresses: readonly Address[], nodeId: string, swim: Swim, clock: Clock) {
    this.#seeds = addresses.map((address) => ({ address, answers: new Map() }));
    this.#nodeId = nodeId;
    this.#swim = swim;
    this.#clock = clock;
    this.#timers = new Timers(clock);
  }

  /** The seeds at which no node is known, with the reason if the name is at fault. */
  get silent(): { seed: string; lookupError?: string }[] {
    return this.#seeds
      .filter(({ answers }) => ![...answers].some(([address, nodeId]) => this.#isKnown(nodeId ?? address)))
      .map(({ address, lookupError }) => ({ seed: formatAddress(address), lookupError }));
  }

  async join(): Promise<void> {
    const tryAll = (): Promise<unknown> => Promise.all(this.#seeds.map((seed) => this.#try(seed)));
    this.#timers.every(() => this.#swim.searchIntervalMs(), tryAll);
    const all = tryAll();
    await settlesWithin(this.#clock, JOIN_WAIT_MS, Promise.race([all, this.#joined.promise]));
    await settlesWithin(this.#clock, STRAGGLER_WAIT_MS, all);
  }

  stop(): void {
    this.#timers.stop();
    this.#joined.resolve();
  }

  /** Settles when every address has answered, which may be never. */
  async #try(seed: Seed): Promise<void> {
    if (seed.resolving) return;
    await this.#resolve(seed);
    const unknown = [...seed.answers].filter(([address, nodeId]) => !this.#isKnown(nodeId ?? address));
    await Promise.all(unknown.map(([address]) => this.#ask(seed, address)));
  }

  #ask(seed: Seed, address: string): Promise<void> {
    return new Promise((resolve) =>
      this.#swim.sync(address, (nodeId) => {
        seed.answers.set(address, nodeId);
        if (nodeId !== this.#nodeId) this.#joined.resolve();
        resolve();
      }),
    );
  }

  async #resolve(seed: Seed): Promise<void> {
    const { host, port } = seed.address;
    seed.resolving = true;
    try {
      const found = await lookup(host, { all: true });
      const addresses = found.map(({ address }) => formatAddress({ host: address, port }));
      seed.answers = new Map(addresses.map((address) => [address, seed.answers.get(address)]));
      seed.lookupError = undefined;
    } catch (error) {
      seed.lookupError = codeOf(error);
    }
    seed.resolving = false;
  }

  #isKnown(nodeId: string): boolean {
    return nodeId === this.#nodeId || this.#swim.bootOf(nodeId) !== undefined;
  }
}
