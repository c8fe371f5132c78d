import type { Exchanges } from './exchanges.ts';
import type { Member, Membership } from './membership.ts';
import type { Message, Recipient, Route } from './protocol.ts';
import { type Random, sample } from './sample.ts';
import type { Timers } from './timers.ts';
import { PROBE_HELPERS, PROBE_INTERVAL_MS, PROBE_TIMEOUT_MS, probeDeadlineMs, strainAfter } from './timing.ts';

export interface ProberParts {
  membership: Membership;
  exchanges: Exchanges;
  timers: Timers;
  random: Random;
  send(to: Recipient, message: Message, route: Route): void;
}

interface Probe {
  target: Member;
  answered: boolean;
  answeredByDatagram: boolean;
  helpers: number;
  nacks: Set<string>;
}

/** SWIM's failure detector: pings one member in each interval, directly and then through others. */
export class Prober {
  /** For each node, how many probes in a row had no direct answer by datagram, although it was there. */
  readonly detours = new Map<string, number>();
  readonly #parts: ProberParts;
  #round: string[] = [];
  #strain = 0;

  constructor(parts: ProberParts) {
    this.#parts = parts;
  }

  start(): void {
    this.#parts.timers.every(
      () => PROBE_INTERVAL_MS,
      () => this.#probeNext(),
    );
  }

  addStrain(change: number): void {
    this.#strain = strainAfter(this.#strain, change);
  }

  /** Pings on behalf of a node that got no answer. */
  help(asker: Recipient, askersId: number, nodeId: string): void {
    const { membership, exchanges, send } = this.#parts;
    const target = membership.get(nodeId);
    let answered = false;
    const reply = (type: 'ack' | 'nack'): void => {
      if (!answered) send(asker, { type, id: askersId }, 'datagram');
      answered = true;
    };
    const id = exchanges.open(
      PROBE_TIMEOUT_MS,
      () => reply('ack'),
      () => reply('nack'),
    );
    if (target) send(target, { type: 'ping', id }, 'datagram');
  }

  #probeNext(): void {
    const { exchanges, timers, send } = this.#parts;
    const target = this.#nextTarget();
    if (!target) return;
    const probe: Probe = { target, answered: false, answeredByDatagram: false, helpers: 0, nacks: new Set() };
    const id = exchanges.open(
      probeDeadlineMs(this.#strain),
      ({ from, message }, route) => {
        if (message.type === 'nack') probe.nacks.add(from);
        else probe.answered = true;
        if (from === target.nodeId && route === 'datagram') probe.answeredByDatagram = true;
      },
      () => this.#judge(probe),
    );
    send(target, { type: 'ping', id }, 'datagram');
    timers.after(PROBE_TIMEOUT_MS, () => probe.answered || this.#tryOtherWays(probe, id));
  }

  #tryOtherWays(probe: Probe, id: number): void {
    const { membership, random, send } = this.#parts;
    const { nodeId } = probe.target;
    if (!membership.get(nodeId)) return;
    const others = membership.members.filter((member) => member.nodeId !== nodeId && !member.suspicion);
    const helpers = sample(others, PROBE_HELPERS, random);
    probe.helpers = helpers.length;
    for (const helper of helpers) send(helper, { type: 'ping-for-me', id, target: nodeId }, 'datagram');
    send(probe.target, { type: 'ping', id }, 'stream');
  }

  #judge({ target, answered, answeredByDatagram, helpers, nacks }: Probe): void {
    const { membership } = this.#parts;
    const { nodeId, incarnation } = target;
    // News that came since the probe began is fresher than its outcome.
    if (membership.get(nodeId) !== target) return;
    if (answered && !answeredByDatagram) this.detours.set(nodeId, (this.detours.get(nodeId) ?? 0) + 1);
    else this.detours.delete(nodeId);
    if (answered) {
      this.addStrain(-1);
      return;
    }
    // Helpers that report the same silence clear this node of blame, and so does an earlier doubt of the target.
    if (!target.suspicion && (helpers === 0 || nacks.size < helpers)) this.addStrain(1);
    membership.hear({ status: 'suspect', nodeId, incarnation, accuser: membership.self.nodeId });
  }

  /** Each member once a round, so that the time to notice a death has a bound. */
  #nextTarget(): Member | undefined {
    const { membership, random } = this.#parts;
    this.#round = this.#round.filter((nodeId) => membership.get(nodeId));
    if (this.#round.length === 0)
      this.#round = sample(membership.members, membership.size, random).map(({ nodeId }) => nodeId);
    return membership.get(this.#round.pop() ?? '');
  }
}
