import type {
  Agent,
  Answer,
  ApprovalOptions,
  DecisionOptions,
  DecisionResult,
  EngagementDecision,
  EngagementSignals,
  Hitl,
  HumanRequest,
  Question,
  Resolution,
} from '@jarvis/core';
import { checkOptions, checkValue, hasCode, JarvisError, rules } from '@jarvis/core/internal';
import { awaitedLater } from '../context/awaited-later.ts';
import type { Scope } from '../engine/scope.ts';
import { takesYesOrNo, type Verdict, verdictOf } from './answers.ts';
import { Asking } from './asking.ts';
import type { Desk } from './desk.ts';
import { type Draft, draftApproval } from './drafts.ts';
import { decideEngagement } from './engagement.ts';
import type { Place } from './place.ts';
import { cancelled, requestInput } from './request-input.ts';

type RequestId = string | PromiseLike<string>;
type Why = DecisionOptions | string;

/** `mesh.hitl`, an agent's `hitl` and `ctx.hitl`. */
export class HitlClient implements Hitl {
  readonly #desk: Desk;
  readonly #agent: Agent | undefined;
  readonly #scope: () => Scope | undefined;

  constructor(desk: Desk, agent: Agent | undefined, scope: () => Scope | undefined) {
    this.#desk = desk;
    this.#agent = agent;
    this.#scope = scope;
  }

  /** Not async, so that bad options throw at the call even if nothing awaits it. */
  request(options: ApprovalOptions): Promise<string> {
    return this.#logged('request', this.file(draftApproval(options), this.#asking.nextPlace()));
  }

  async file(draft: Draft, place: Place | undefined): Promise<string> {
    return (await this.#asking.file(draft, place)).id;
  }

  check(id: RequestId): Promise<Resolution | null> {
    return isPromised(id) ? this.#later('check', id, (known) => this.#check(known)) : this.#check(id);
  }

  async #check(id: string): Promise<Resolution | null> {
    checkValue('The id of a request', id, rules.name);
    return this.#asking.step({ name: 'check', input: id, perAttempt: true }, async (inner) => {
      const runId = this.#scope()?.runId;
      if (runId !== undefined) await this.#desk.requests.listen(id, runId);
      const { resolution } = await this.#desk.current(id);
      return resolution ? inner.receive(resolution) : null;
    });
  }

  wait(id: RequestId, options: { timeoutMs?: number } = {}): Promise<Resolution> {
    return awaitedLater(this.#wait(this.#asking, id, options));
  }

  requestInput<const Asked extends Question>(question: Asked): Promise<Answer<Asked>> {
    return awaitedLater(requestInput(this.#asking, question) as Promise<Answer<Asked>>);
  }

  async shouldRequestInput(signals: EngagementSignals = {}): Promise<EngagementDecision> {
    const decision = decideEngagement(signals);
    await this.#asking.step({ name: 'shouldRequestInput', input: decision.signals }, async (inner) => {
      const { shouldAsk, ...facts } = decision;
      inner.emit('engagement_decision', { ...facts, should_ask: shouldAsk });
      await inner.callHooks('onEngagementDecision', decision);
    });
    return decision;
  }

  async pending(filter: { runId?: string } = {}): Promise<HumanRequest[]> {
    checkOptions('The filter of hitl.pending()', filter, { runId: rules.name });
    return this.#asking.step({ name: 'pending', input: filter.runId, perAttempt: true }, async () => {
      const requests = await this.#desk.requests.pending(filter.runId);
      return this.#agent ? requests.filter(({ agent }) => agent === this.#agent?.role) : requests;
    });
  }

  get(id: RequestId): Promise<HumanRequest | undefined> {
    return isPromised(id) ? this.#later('get', id, (known) => this.#get(known)) : this.#get(id);
  }

  async #get(id: string): Promise<HumanRequest | undefined> {
    checkValue('The id of a request', id, rules.name);
    return this.#asking.step(
      { name: 'get', input: id, perAttempt: true },
      async () => (await this.#desk.requests.find(id)) && this.#desk.current(id),
    );
  }

  resolve(id: RequestId, decision: 'approved' | 'rejected', options?: Why): Promise<DecisionResult> {
    return this.#decide('resolve', id, options, (request) => {
      if (takesYesOrNo(request)) return verdictOf(request, decision);
      const message = `The request "${request.title}" is a question of the type ${request.responseType}. Answer it with respond(), or cancel it.`;
      throw new JarvisError('INVALID_RESPONSE', message, { retryable: false });
    });
  }

  respond(id: RequestId, answer: unknown, options?: Why): Promise<DecisionResult> {
    return this.#decide('respond', id, options, (request) => verdictOf(request, answer));
  }

  cancel(id: RequestId, options?: Why): Promise<DecisionResult> {
    return this.#decide('cancel', id, options, () => ({ decision: 'cancelled' }));
  }

  get #asking(): Asking {
    return new Asking(this.#desk, this.#agent, this.#scope());
  }

  #later<T>(method: string, id: PromiseLike<string>, use: (id: string) => Promise<T>): Promise<T> {
    return this.#logged(method, Promise.resolve(id).then(use));
  }

  /** For a call that may well not be awaited: its failure must neither end the process nor go unseen. */
  #logged<T>(method: string, result: Promise<T>): Promise<T> {
    const scope = this.#scope();
    result.catch((err: unknown) => {
      if (!hasCode(err, 'STEP_ABANDONED') && !scope?.lifetime.abortReason)
        this.#desk.engine.logger.error({ err, runId: scope?.runId }, `hitl.${method}() failed`);
    });
    return result;
  }

  async #wait(asking: Asking, given: RequestId, options: { timeoutMs?: number }): Promise<Resolution> {
    const id = isPromised(given) ? await given : given;
    checkValue('The id of a request', id, rules.name);
    checkOptions('The options of hitl.wait()', options, { timeoutMs: rules.duration });
    const resolution = (await asking.decision(id, options.timeoutMs, () => {
      const message = `The request ${id} was not decided within ${options.timeoutMs} ms. It is still open, and can be waited for again.`;
      throw new JarvisError('WAIT_TIMEOUT', message, { details: { requestId: id } });
    })) as Resolution;
    if (resolution.decision === 'cancelled') throw cancelled(resolution);
    return resolution;
  }

  #decide(
    method: string,
    given: RequestId,
    why: Why | undefined,
    verdictFor: (request: HumanRequest) => Verdict,
  ): Promise<DecisionResult> {
    const decide = async (asking: Asking, id: string): Promise<DecisionResult> => {
      const options = typeof why === 'string' ? { reason: why } : (why ?? {});
      checkOptions('The options of a decision', options, { reason: rules.text, by: rules.name });
      const { reason = '', by = this.#agent ? `agent ${this.#agent.role}` : 'api' } = options;
      return asking.step({ name: 'decide', input: id, mustSettle: true }, () =>
        this.#desk.decide(id, verdictFor, { reason, by }),
      );
    };
    const asking = this.#asking;
    if (!isPromised(given)) return decide(asking, given);
    // The step may have ended by the time the id is known, and the decision is still meant.
    return this.#later(method, given, (id) =>
      decide(asking.isPastItsStep ? new Asking(this.#desk, this.#agent, undefined) : asking, id),
    );
  }
}

function isPromised(id: RequestId): id is PromiseLike<string> {
  return typeof (id as PromiseLike<string> | undefined)?.then === 'function';
}
