import { randomUUID } from 'node:crypto';
import type { Agent, Clock, IncomingMessage } from '@jarvis/core';
import {
  copy,
  currentScope,
  hasCode,
  incomingMessage,
  JarvisError,
  journaled,
  type StepScope,
} from '@jarvis/core/internal';
import type { Roster } from '../agents/roster.ts';
import { INBOX_CAPACITY, Inbox } from './inbox.ts';

export interface Letter {
  from: Agent;
  to: Agent;
  data: unknown;
  context: Record<string, unknown> | undefined;
}

/** Carries messages between the agents of this process. Inside a step, each send is recorded and never repeated. */
export class Exchange {
  readonly roster: Roster;
  readonly clock: Clock;
  readonly #inboxes = new Map<Agent, Inbox>();
  readonly #unanswered = new Map<string, (answer: unknown) => void>();

  constructor(roster: Roster, clock: Clock) {
    this.roster = roster;
    this.clock = clock;
    for (const agent of roster.agents) this.#inboxes.set(agent, new Inbox(clock));
  }

  inboxOf(agent: Agent): Inbox {
    return this.#inboxes.get(agent) as Inbox;
  }

  /** `address` is what the record goes by, since generated ids differ after a restart. */
  notify(letters: readonly Letter[], address: string): Promise<number> {
    const input = [address, letters[0]?.data];
    return journaled({ name: 'peers.notify', input, mustSettle: true }, () => {
      return letters.filter((letter) => this.inboxOf(letter.to).put(this.#open(letter, 'notify'))).length;
    });
  }

  /** Gives `null` if no answer comes in time. Inside a step, the work of answering is journaled under that step. */
  async request(letter: Letter, timeoutMs: number, mustSettle = false): Promise<unknown> {
    const scope = currentScope();
    if (!scope) return this.#askOnce(letter, undefined, timeoutMs);
    try {
      const spec = { name: 'peers.request', input: [letter.to.role, letter.data], timeoutMs, mustSettle };
      return await scope.step(spec, (asking) => this.#askOnce(letter, asking));
    } catch (error) {
      if (hasCode(error, 'STEP_TIMEOUT') && !scope.signal.aborted) return null;
      throw error;
    }
  }

  respond({ correlationId }: IncomingMessage, answer: unknown): boolean {
    const take = correlationId === undefined ? undefined : this.#unanswered.get(correlationId);
    take?.(copy(answer, 'The answer to a peer'));
    return take !== undefined;
  }

  /** Nobody is left to answer. */
  close(): void {
    for (const take of this.#unanswered.values()) take(null);
  }

  #askOnce(letter: Letter, scope: StepScope | undefined, timeoutMs?: number): Promise<unknown> {
    const inbox = this.inboxOf(letter.to);
    const correlationId = randomUUID();
    const message = this.#open(letter, 'request', correlationId, scope);
    return new Promise((resolve, reject) => {
      const forget = (): void => {
        cancelTimeout?.();
        this.#unanswered.delete(correlationId);
        inbox.withdraw(message);
      };
      const take = (answer: unknown): void => {
        forget();
        resolve(answer);
      };
      const fail = (error: unknown): void => {
        forget();
        reject(error);
      };
      const cancelTimeout = timeoutMs === undefined ? undefined : this.clock.after(timeoutMs, () => take(null));
      scope?.signal.addEventListener('abort', () => fail(scope.signal.reason));
      this.#unanswered.set(correlationId, take);
      if (!inbox.put(message)) fail(unavailable(letter.to));
    });
  }

  #open(
    { from, data, context }: Letter,
    type: 'notify' | 'request',
    correlationId?: string,
    scope?: StepScope,
  ): IncomingMessage {
    const content = copy({ data: data as IncomingMessage['data'], context }, 'The message for a peer');
    return incomingMessage(
      { ...content, type, correlationId, sender: from.agentId, timestamp: this.clock.now() },
      scope,
    );
  }
}

function unavailable({ agentId, shutdownRequested }: Agent): JarvisError {
  const problem = shutdownRequested
    ? 'is shutting down. Ask another agent of its role.'
    : `has over ${INBOX_CAPACITY} messages unread. Send more slowly, or have its run() loop receive them.`;
  return new JarvisError('PEER_UNAVAILABLE', `The agent "${agentId}" ${problem}`);
}
