import type { Clock } from '@jarvis/core';
import { type PendingRequest, settlesWithin } from '@jarvis/core/internal';
import { INBOX_CAPACITY } from './inbox.ts';

interface AsyncRequest extends PendingRequest {
  settled: Promise<void>;
  outcome?: { answer: unknown } | { error: unknown };
}

/** Requests whose answers are collected later. */
export class AsyncRequests {
  readonly #clock: Clock;
  readonly #requests = new Map<string, AsyncRequest>();

  constructor(clock: Clock) {
    this.#clock = clock;
  }

  get pending(): PendingRequest[] {
    return [...this.#requests.values()].flatMap(({ settled, outcome, ...request }) => (outcome ? [] : request));
  }

  add(pending: PendingRequest, answered: Promise<unknown>): void {
    const settled = answered.then(
      (answer) => {
        if (answer === null && this.#requests.get(pending.requestId) === request)
          this.#requests.delete(pending.requestId);
        request.outcome = { answer };
      },
      (error: unknown) => {
        request.outcome = { error };
      },
    );
    const request: AsyncRequest = { ...pending, settled };
    this.#requests.set(pending.requestId, request);
    // Answers that are never collected must not pile up for ever.
    for (const [id, { outcome }] of this.#requests) {
      if (this.#requests.size <= INBOX_CAPACITY || !outcome) break;
      this.#requests.delete(id);
    }
  }

  async check(requestId: string, timeoutMs: number, remove: boolean): Promise<unknown> {
    const request = this.#requests.get(requestId);
    if (request && !request.outcome) await settlesWithin(this.#clock, timeoutMs, request.settled);
    if (!request?.outcome) return null;
    if (remove) this.#requests.delete(requestId);
    if ('error' in request.outcome) throw request.outcome.error;
    return request.outcome.answer;
  }

  clear(requestId: string | undefined): void {
    if (requestId === undefined) this.#requests.clear();
    else this.#requests.delete(requestId);
  }
}
