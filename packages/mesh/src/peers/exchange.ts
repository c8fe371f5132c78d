import { randomUUID } from 'node:crypto';
import type { Agent, Clock, IncomingMessage } from '@jarvis/core';
import {
  copy,
  currentScope,
  deferred,
  hasCode,
  incomingMessage,
  JarvisError,
  journaled,
  leaveScope,
  payingScope,
  readReply,
  type StepScope,
} from '@jarvis/core/internal';
import { isRemote, type Peer, type Roster } from '../agents/roster.ts';
import { answerIn, type Courier, type Parcel } from './courier.ts';
import { INBOX_CAPACITY, Inbox } from './inbox.ts';
import { type Letter, readLetter } from './letter.ts';

export interface Request<To extends Peer = Peer> {
  letter: Letter;
  to: To;
  timeoutMs: number;
}

/** Carries messages between agents. Inside a step, each send is recorded and never repeated. */
export class Exchange {
  readonly roster: Roster;
  readonly clock: Clock;
  readonly maxHops: number;
  readonly #courier: Courier | undefined;
  readonly #inboxes = new Map<Agent, Inbox>();
  readonly #unanswered = new Map<string, (answer: unknown) => void>();

  constructor(roster: Roster, clock: Clock, maxHops: number, courier: Courier | undefined) {
    this.roster = roster;
    this.clock = clock;
    this.maxHops = maxHops;
    this.#courier = courier;
    for (const agent of roster.agents) this.#inboxes.set(agent, new Inbox(clock));
  }

  inboxOf(agent: Agent): Inbox {
    return this.#inboxes.get(agent) as Inbox;
  }

  /** `address` is what the record goes by, since generated ids differ after a restart. */
  notify(letter: Letter, recipients: readonly Peer[], address: string): Promise<number> {
    const input = currentScope() && [address, readLetter(letter).data];
    return journaled({ name: 'peers.notify', input, mustSettle: true }, async (sending) => {
      // The handlers are no part of the run, but they spend from its budgets.
      if (sending) leaveScope(sending);
      const deliveries = recipients.map((to) =>
        isRemote(to) ? this.#courier?.notify(letter, to, sending) : this.inboxOf(to).put(this.#open(letter, 'notify')),
      );
      return (await Promise.all(deliveries)).filter(Boolean).length;
    });
  }

  /** Gives `null` if no answer comes in time. Inside a step, the work of answering is journaled under that step. */
  request(request: Request): Promise<unknown> {
    return this.#ask(request);
  }

  /** Settles once the request is on its way. The step that made it stays open until the answer has come. */
  async beginRequest(request: Request): Promise<{ answer: Promise<unknown> }> {
    const sent = deferred<{ answer: Promise<unknown> }>();
    const recorded = this.#ask(request, (answer) => sent.resolve({ answer }));
    // A step whose code has returned is told no more results, so a live answer is taken from its source.
    return Promise.race([sent.promise, recorded.then(() => ({ answer: recorded }))]);
  }

  /** Hands what came from another node to its agent. In an errand, which may have moved, another of its role will do. */
  deliver(parcel: Parcel, scope?: StepScope): unknown {
    if (parcel.boundFor && scope) return this.#courier?.forward(parcel, scope);
    const { type, role, timeoutMs = 0 } = parcel;
    const { roster } = this;
    const to =
      roster.agents.find(({ agentId }) => agentId === parcel.to) ?? (scope && roster.choose(roster.matching(role)));
    if (type === 'notify') {
      if (scope) leaveScope(scope);
      return to !== undefined && this.inboxOf(to).put(this.#open(parcel, type));
    }
    if (!to) return null;
    const answer = this.#askHere({ letter: parcel, to, timeoutMs }, scope);
    return scope ? answer.then((given) => refuseFailure(to, given)) : answer;
  }

  respond({ correlationId }: IncomingMessage, answer: unknown): boolean {
    const take = correlationId === undefined ? undefined : this.#unanswered.get(correlationId);
    take?.(copy(answer ?? null, 'The answer to a peer'));
    return take !== undefined;
  }

  /** Those who asked are not left to wait for an agent that will read no more. */
  closeInbox(agent: Agent): void {
    const inbox = this.inboxOf(agent);
    for (const request of inbox.unreadRequests) this.respond(request, null);
    inbox.close();
  }

  /** Nobody is left to answer. */
  close(): void {
    for (const take of this.#unanswered.values()) take(null);
  }

  async #ask(request: Request, onSent?: (answer: Promise<unknown>) => void): Promise<unknown> {
    const send = (asking?: StepScope): Promise<unknown> => {
      const answer = this.#askOnce(request, asking);
      onSent?.(answer);
      return answer;
    };
    const scope = currentScope();
    if (!scope) return send();
    const { letter, to, timeoutMs } = request;
    const spec = { name: 'peers.request', input: [to.role, readLetter(letter).data], timeoutMs, mustSettle: !!onSent };
    try {
      return await scope.step(spec, async (asking) => refuseFailure(to, await send(asking)));
    } catch (error) {
      if (scope.signal.aborted) throw error;
      return answerIn(error);
    }
  }

  #askOnce({ letter, to, timeoutMs }: Request, scope: StepScope | undefined): Promise<unknown> {
    const courier = this.#courier;
    if (courier && (isRemote(to) || courier.hasCarried(scope))) return courier.request(letter, to, timeoutMs, scope);
    return this.#askHere({ letter, to: to as Agent, timeoutMs }, scope);
  }

  /** Inside a step, the step keeps the time. */
  #askHere({ letter, to, timeoutMs }: Request<Agent>, scope: StepScope | undefined): Promise<unknown> {
    const inbox = this.inboxOf(to);
    const correlationId = randomUUID();
    const message = this.#open(letter, 'request', correlationId, scope);
    if (!inbox.put(message)) throw unavailable(to);
    return new Promise((resolve, reject) => {
      const forget = (): void => {
        cancelTimeout?.();
        this.#unanswered.delete(correlationId);
        inbox.withdraw(message);
      };
      const take = (answer: unknown): void => {
        forget();
        // What the handler does after it has answered is its own affair.
        if (scope) leaveScope(scope);
        resolve(answer);
      };
      const cancelTimeout = scope ? undefined : this.clock.after(timeoutMs, () => take(null));
      scope?.signal.addEventListener('abort', () => {
        forget();
        if (hasCode(scope.signal.reason, 'STEP_TIMEOUT')) resolve(null);
        else reject(scope.signal.reason);
      });
      this.#unanswered.set(correlationId, take);
    });
  }

  #open(letter: Letter, type: 'notify' | 'request', correlationId?: string, askingScope?: StepScope): IncomingMessage {
    return incomingMessage(
      {
        ...readLetter(letter),
        type,
        correlationId,
        sender: letter.sender,
        senderNode: letter.senderNode,
        timestamp: this.clock.now(),
      },
      { askingScope: askingScope ?? payingScope(), hops: letter.hops },
    );
  }
}

/** A request that went wrong is recorded as a failure, so that a retry of the asking step asks again. */
function refuseFailure({ role }: Peer, answer: unknown): unknown {
  const { status, error } = readReply(answer);
  if (answer !== null && status !== 'failure' && status !== 'timeout') return answer;
  throw new JarvisError('AGENT_FAILED', error ?? `The peer "${role}" gave no result.`, { details: { answer } });
}

function unavailable({ agentId, shutdownRequested }: Agent): JarvisError {
  const problem = shutdownRequested
    ? 'is shutting down. Ask another agent of its role.'
    : `has over ${INBOX_CAPACITY} messages unread. Send more slowly, or have its run() loop receive them.`;
  return new JarvisError('PEER_UNAVAILABLE', `The agent "${agentId}" ${problem}`);
}
