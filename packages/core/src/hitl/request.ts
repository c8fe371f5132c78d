import type { Choice, FormFields, ResponseType } from './question.ts';

/** The only reasons for which an agent may call on a person. */
export type HitlCategory = 'auth_required' | 'data_required' | 'critical_action';
export type Urgency = 'low' | 'normal' | 'high' | 'critical';

export interface ApprovalOptions {
  /** Never cut. */
  title: string;
  /** Markdown. Cut at 2,000 characters. */
  content: string;
  category: HitlCategory;
  /** Default `normal`. */
  urgency?: Urgency;
  /** Each string in it is cut at 1,000 characters. */
  context?: Record<string, unknown>;
}

/** Something put to a person: an approval, or a question. */
export interface HumanRequest extends Required<ApprovalOptions> {
  id: string;
  kind: 'approval' | 'question';
  status: 'pending' | 'resolved' | 'expired' | 'cancelled';
  /** The run that asks, unless the request was made outside any. */
  runId?: string;
  /** That run's outermost ancestor, or itself. */
  rootRunId?: string;
  /** The steps that lead from the root run to the request. */
  path: string[];
  /** The role of the agent that asks. */
  agent?: string;
  createdAt: Date;
  expiresAt?: Date;
  /** The whole input of the tool call that is to be approved. */
  toolCall?: { name: string; input: unknown };
  responseType?: ResponseType;
  choices?: Choice[];
  fields?: FormFields;
  confidence?: number;
  /** How many times people have been notified. */
  attempt: number;
  channelHint?: string;
  notifyTo?: string;
  /** The same code asked before and got a decision, which does not count because these fields were different. */
  replaces?: { requestId: string; decision: Resolution['decision']; changed: string[] };
  resolution?: Resolution;
}

/** How a request ended. */
export interface Resolution {
  requestId: string;
  decision: 'approved' | 'rejected' | 'answered' | 'expired' | 'cancelled';
  isApproved: boolean;
  isRejected: boolean;
  /** The answer to a question. */
  value?: unknown;
  reason: string;
  resolvedBy: string;
  resolvedAt: Date;
}

export interface DecisionOptions {
  reason?: string;
  /** Who decided. */
  by?: string;
}

/** A request is decided once. Whoever comes later is told so, and gets the decision that stands. */
export interface DecisionResult {
  status: 'resolved' | 'already_resolved';
  resolution: Resolution;
}
