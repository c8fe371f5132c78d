import { checkValue, decode, encode, journaled, rules, type StepScope } from '@jarvis/core/internal';
import { appendFor } from '../owner.ts';
import { inputOf, type Place } from './place.ts';

const MOST_EVENTS = 100_000;
const TIME_FIELD = /^(ts|at|time|timestamp)$/;

type Event = Record<string, unknown>;

/** What happened in a workflow, in order. */
export class EpisodicLedger {
  readonly #place: Place;

  constructor(place: Place) {
    this.#place = place;
  }

  async append(event: object): Promise<void> {
    checkValue('The event of episodic.append()', event, rules.object);
    const value = encode(event, 'The event');
    // Code that runs again reads the clock again, and must still find its record.
    const lasting = Object.entries(event).filter(([field, item]) => !TIME_FIELD.test(field) && !(item instanceof Date));
    const input = [inputOf(this.#place), Object.fromEntries(lasting)];
    await journaled({ name: 'memory.append', input, mustSettle: true }, (scope) =>
      appendEvent(this.#place, scope, value),
    );
  }

  /** The latest events, newest first. */
  async tail<Entry = Event>(count = 10): Promise<Entry[]> {
    checkValue('The count of episodic.tail()', count, rules.count);
    return (await this.#latest<Entry>(Math.min(count, MOST_EVENTS))).reverse();
  }

  /** All that is kept, oldest first. */
  fullHistory<Entry = Event>(): Promise<Entry[]> {
    return this.#latest(MOST_EVENTS);
  }

  #latest<Entry>(count: number): Promise<Entry[]> {
    return journaled({ name: 'memory.tail', input: [inputOf(this.#place), count] }, async () =>
      (await this.#place.store.readLog(logOf(this.#place), count)).map(({ value }) => decode<Entry>(value)),
    );
  }
}

export function appendEvent(place: Place, scope: StepScope | undefined, value: string): Promise<void> {
  const { store, owner, workflowId } = place;
  return appendFor(store, scope, owner, { log: logOf(place), value, keep: MOST_EVENTS, runId: workflowId });
}

function logOf({ owner, workflowId }: Place): string {
  return owner.userId === undefined ? `ledgers:${workflowId}` : `user-ledgers:${owner.key}:${workflowId}`;
}
