import { type Clock, decode, encode, type InboxMessage, type Write } from '@jarvis/core/internal';
import type { Deliveries } from '../journal/deliveries.ts';

export interface Message<Body = unknown> {
  id: number;
  topic: string;
  sentAt: number;
  body: Body;
}

/** What ends a wait. With neither a time nor a topic, only the end of its scope does. */
export interface Condition {
  until?: number;
  topics?: readonly string[];
  /** Look only at messages after this one. */
  afterId?: number;
  /** The message is for this wait alone. In a group, waits of a later turn go first: the code may have given the earlier up. */
  takes?: { group: string; turn: number; onOvertaking(): void };
  /** The wait goes on when its scope is aborted. */
  outlastsAbort?: boolean;
  /** The scope counts as it did before: it only watches work that is done elsewhere. */
  isUncounted?: boolean;
  /** A caller of the run does not stay for this wait. */
  releasesCaller?: boolean;
}

export interface Waiter {
  condition: Condition;
  /** Called with nothing if the time came first. */
  wake(message: Message | undefined): void;
}

export const CANCEL = 'cancel';

/** The topic on which a run hears that a child has ended. */
export function endOf(childId: string): string {
  return `end:${childId}`;
}

export function post(runId: string, topic: string, sentAt: number, body?: unknown): Write {
  return { op: 'post', runId, topic, value: encode([sentAt, body], `The message for the run "${runId}"`) };
}

/** Matches a run's open waits with its messages and with the time. */
export class Waits {
  readonly #clock: Clock;
  readonly #deliveries: Deliveries;
  readonly #onMatched: () => void;
  readonly #open = new Set<Waiter>();
  readonly #groups = new Map<string, Waiter[]>();
  readonly #messages = new Map<string, Message[]>();
  #match: NodeJS.Immediate | undefined;
  #cancelTimer: (() => void) | undefined;

  constructor(clock: Clock, deliveries: Deliveries, onMatched: () => void) {
    this.#clock = clock;
    this.#deliveries = deliveries;
    this.#onMatched = onMatched;
  }

  /** No open wait is about to end. */
  get isSettled(): boolean {
    return this.#match === undefined;
  }

  get conditions(): Condition[] {
    return [...this.#open].map((waiter) => waiter.condition);
  }

  add(waiter: Waiter): void {
    this.#open.add(waiter);
    if (waiter.condition.takes) this.#overtake(waiter, waiter.condition.takes);
    this.#matchSoon();
  }

  remove(waiter: Waiter): void {
    if (this.#open.delete(waiter)) this.#matchSoon();
  }

  receive({ id, topic, value }: InboxMessage): void {
    const [sentAt, body] = decode<[number, unknown]>(value);
    const messages = this.#messages.get(topic) ?? [];
    this.#messages.set(topic, messages);
    messages.push({ id, topic, sentAt, body });
    this.#matchSoon();
  }

  close(): void {
    clearImmediate(this.#match);
    this.#cancelTimer?.();
    this.#open.clear();
  }

  #overtake(waiter: Waiter, { group, turn, onOvertaking }: NonNullable<Condition['takes']>): void {
    const open = (this.#groups.get(group) ?? []).filter((other) => this.#open.has(other));
    const earlier = open.filter((other) => (other.condition.takes?.turn ?? turn) < turn);
    for (const other of earlier) if (this.#open.delete(other)) this.#open.add(other);
    if (earlier.length > 0) onOvertaking();
    this.#groups.set(group, [...open.filter((other) => !earlier.includes(other)), waiter, ...earlier]);
  }

  readonly #matchSoon = (): void => {
    this.#match ??= setImmediate(this.#wakeThoseDue);
  };

  // After downtime several waits are due at once. They end in the order in which they would have.
  readonly #wakeThoseDue = (): void => {
    this.#match = undefined;
    const now = this.#clock.now();
    const due: { at: number; waiter: Waiter; message?: Message }[] = [];
    let nextAt = Number.POSITIVE_INFINITY;
    for (const waiter of this.#open) {
      const { until = Number.POSITIVE_INFINITY } = waiter.condition;
      const message = this.#messageFor(waiter.condition, until);
      if (message || until <= now) due.push({ at: message?.sentAt ?? until, waiter, message });
      else nextAt = Math.min(nextAt, until);
    }
    due.sort((a, b) => a.at - b.at || (a.message?.id ?? 0) - (b.message?.id ?? 0));
    for (const { waiter, message } of due) {
      this.#open.delete(waiter);
      this.#deliveries.add(Number.POSITIVE_INFINITY, () => waiter.wake(message));
    }
    this.#cancelTimer?.();
    this.#cancelTimer = Number.isFinite(nextAt) ? this.#clock.after(nextAt - now, this.#matchSoon) : undefined;
    this.#onMatched();
  };

  #messageFor({ topics = [], afterId = 0, takes }: Condition, until: number): Message | undefined {
    const firsts = topics.flatMap((topic) => this.#messages.get(topic)?.find(({ id }) => id > afterId) ?? []);
    const [message] = firsts.sort((a, b) => a.id - b.id);
    if (!message || message.sentAt > until) return undefined;
    const messages = this.#messages.get(message.topic) as Message[];
    if (takes) messages.splice(messages.indexOf(message), 1);
    return message;
  }
}
