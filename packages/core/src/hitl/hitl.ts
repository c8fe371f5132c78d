import type { Answer, EngagementDecision, EngagementSignals, Question } from './question.ts';
import type { ApprovalOptions, DecisionOptions, DecisionResult, HumanRequest, Resolution } from './request.ts';

/** An id, or what `request()` gave if it was not awaited. */
type RequestId = string | PromiseLike<string>;

/** Approvals and questions, from the side that asks and from the side that answers. A string as `options` is the reason. */
export interface Hitl {
  /** Files an approval and gives its id. In a step, asking the same again gives the same request. Bad options throw at once. */
  request(options: ApprovalOptions): Promise<string>;
  /** How the request ended, or `null` while it is pending. */
  check(id: RequestId): Promise<Resolution | null>;
  /** Waits for the decision, for as long as it takes. After `timeoutMs` it rejects, and the request stays open. */
  wait(id: RequestId, options?: { timeoutMs?: number }): Promise<Resolution>;
  /** Asks a question and waits for a valid answer. */
  requestInput<const Asked extends Question>(question: Asked): Promise<Answer<Asked>>;
  shouldRequestInput(signals?: EngagementSignals): Promise<EngagementDecision>;

  /** Oldest first. An agent sees those of its own role. `runId` takes in the run's descendants. */
  pending(filter?: { runId?: string }): Promise<HumanRequest[]>;
  get(id: RequestId): Promise<HumanRequest | undefined>;
  /** Decides an approval, or a question of the type `confirm`. */
  resolve(
    id: RequestId,
    decision: 'approved' | 'rejected',
    options?: DecisionOptions | string,
  ): Promise<DecisionResult>;
  /** Answers a question. An approval and a `confirm` take `true`, `false`, `'yes'` and `'no'`. */
  respond(id: RequestId, answer: unknown, options?: DecisionOptions | string): Promise<DecisionResult>;
  /** Ends a request with no answer. What waits for it gets `INPUT_CANCELLED`. */
  cancel(id: RequestId, options?: DecisionOptions | string): Promise<DecisionResult>;
}

/** An agent may have these as methods, and a mesh as `hooks`. Each is called once, or again if a crash cuts it short. */
export interface HumanInputHooks {
  /** For each notification: the first, and those of a retry policy. This is where to tell people. */
  onInputRequested?(request: HumanRequest): unknown;
  /** When the code that asked gets the answer or the decision. */
  onInputReceived?(request: HumanRequest): unknown;
  onSuspensionExpired?(request: HumanRequest): unknown;
  onEngagementDecision?(decision: EngagementDecision): unknown;
}
