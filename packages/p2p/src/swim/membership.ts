import type { AgentCard } from '@jarvis/core/internal';
import type { Alive, Gone, News, Suspect } from './protocol.ts';
import type { Timers } from './timers.ts';
import { canBeConfirmed, suspicionMs, wantsConfirmation } from './timing.ts';

const MOST_GRAVES = 1000;

interface Suspicion {
  accusation: Suspect;
  accusers: Set<string>;
  since: number;
  cancel(): void;
}

export interface Member extends Alive {
  suspicion?: Suspicion;
}

/** Keeps old news, late or replayed, from bringing a node back. */
export interface Grave {
  news: Gone;
  bootId: string;
  since: number;
}

export interface MembershipListener {
  /** Something that others may not know yet. */
  onNews(news: News): void;
  onChange(): void;
  /** That life of the node is over: it died, left or restarted. */
  onEnded(nodeId: string): void;
  onAccused(): void;
}

/** Who is in the cluster. Each kind of news has a handler, which first rejects what is stale. */
export class Membership {
  #self: Alive;
  #farewell: Gone | undefined;
  #list: readonly Member[] | undefined;
  readonly #members = new Map<string, Member>();
  readonly #graves = new Map<string, Grave>();
  readonly #shortestSuspicionMs: number;
  readonly #timers: Timers;
  readonly #listener: MembershipListener;

  constructor(self: Alive, shortestSuspicionMs: number, timers: Timers, listener: MembershipListener) {
    this.#self = self;
    this.#shortestSuspicionMs = shortestSuspicionMs;
    this.#timers = timers;
    this.#listener = listener;
  }

  get self(): Alive {
    return this.#self;
  }

  /** What this node says of itself. */
  get ownNews(): News {
    return this.#farewell ?? this.#self;
  }

  /** The others that are alive or suspect. */
  get members(): readonly Member[] {
    this.#list ??= [...this.#members.values()];
    return this.#list;
  }

  get size(): number {
    return this.#members.size + 1;
  }

  get graves(): ReadonlyMap<string, Grave> {
    return this.#graves;
  }

  get(nodeId: string): Member | undefined {
    return this.#members.get(nodeId);
  }

  everything(): News[] {
    const all = [this.ownNews];
    for (const { suspicion, ...alive } of this.#members.values()) {
      all.push(alive);
      if (suspicion) all.push(suspicion.accusation);
    }
    for (const { news } of this.#graves.values()) all.push(news);
    return all;
  }

  setAgents(agents: readonly AgentCard[]): void {
    this.#renew({ ...this.#self, agents }, this.#self.incarnation);
  }

  leave(): void {
    this.#farewell = { status: 'left', nodeId: this.#self.nodeId, incarnation: this.#self.incarnation };
    this.#listener.onNews(this.#farewell);
  }

  hear(news: News): void {
    if (news.nodeId === this.#self.nodeId) this.#onSelf(news);
    else if (news.status === 'alive') this.#onAlive(news);
    else if (news.status === 'suspect') this.#onSuspect(news);
    else this.#onGone(news);
  }

  /** The sender may have been cut off, so those whom it holds dead get the chance to refute. */
  merge(everything: readonly News[]): void {
    for (const news of everything) {
      if (news.status !== 'dead') this.hear(news);
      else if (!this.#members.get(news.nodeId)?.suspicion) this.hear({ ...news, status: 'suspect', accuser: '' });
    }
  }

  #onSelf(news: News): void {
    if (news.incarnation < this.#self.incarnation) return;
    if (news.status === 'alive' && news.bootId === this.#self.bootId) return;
    this.#renew(this.#self, news.incarnation);
    this.#listener.onAccused();
  }

  #renew(self: Alive, above: number): void {
    if (this.#farewell) return;
    this.#self = { ...self, incarnation: above + 1 };
    this.#listener.onNews(this.#self);
  }

  #onAlive(news: Alive): void {
    const member = this.#members.get(news.nodeId);
    const known = member ?? this.#graves.get(news.nodeId)?.news;
    if (known && news.incarnation <= known.incarnation) return;
    member?.suspicion?.cancel();
    this.#graves.delete(news.nodeId);
    this.#members.set(news.nodeId, { ...news });
    if (member && member.bootId !== news.bootId) this.#listener.onEnded(news.nodeId);
    this.#changed(news);
  }

  #onSuspect(news: Suspect): void {
    const member = this.#members.get(news.nodeId);
    if (!member || news.incarnation < member.incarnation) return;
    if (member.suspicion?.accusation.incarnation === news.incarnation) {
      this.#onConfirmed(member.suspicion, news);
      return;
    }
    member.suspicion?.cancel();
    member.suspicion = { accusation: news, accusers: new Set([news.accuser]), since: this.#timers.now(), cancel() {} };
    member.incarnation = news.incarnation;
    this.#awaitRefutation(member.suspicion);
    this.#changed(news);
  }

  #onConfirmed(suspicion: Suspicion, news: Suspect): void {
    if (suspicion.accusers.has(news.accuser) || !wantsConfirmation(suspicion.accusers.size - 1)) return;
    suspicion.accusers.add(news.accuser);
    this.#awaitRefutation(suspicion);
    this.#listener.onNews(news);
  }

  #awaitRefutation(suspicion: Suspicion): void {
    const { nodeId, incarnation } = suspicion.accusation;
    const endsAt = suspicion.since + suspicionMs(this.#shortestSuspicionMs, this.size, suspicion.accusers.size - 1);
    suspicion.cancel();
    suspicion.cancel = this.#timers.deadline(endsAt - this.#timers.now(), () =>
      this.#onGone({ status: 'dead', nodeId, incarnation }),
    );
  }

  #onGone(news: Gone): void {
    const member = this.#members.get(news.nodeId);
    if (!member || news.incarnation < member.incarnation) return;
    member.suspicion?.cancel();
    this.#members.delete(news.nodeId);
    this.#graves.set(news.nodeId, { news, bootId: member.bootId, since: this.#timers.now() });
    const [oldest = ''] = this.#graves.keys();
    if (this.#graves.size > MOST_GRAVES) this.#graves.delete(oldest);
    // With fewer left to confirm a suspicion, fewer confirmations are waited for.
    for (const { suspicion } of this.#members.values()) {
      if (suspicion && !canBeConfirmed(this.size)) this.#awaitRefutation(suspicion);
    }
    this.#listener.onEnded(news.nodeId);
    this.#changed(news);
  }

  #changed(news: News): void {
    this.#list = undefined;
    this.#listener.onNews(news);
    this.#listener.onChange();
  }
}
