import type { ApprovalOptions, FallbackPolicy, HumanRequest, HumanRetryPolicy, Question } from '@jarvis/core';
import {
  checkOptions,
  checkValue,
  isName,
  isRecord,
  JarvisError,
  type Rule,
  rules,
  truncate,
} from '@jarvis/core/internal';
import { fieldOf } from './answers.ts';

/** What a person is shown. An approval is bound to a hash of this. */
export type Draft = Pick<HumanRequest, 'kind' | 'title' | 'content' | 'category'> &
  Partial<Pick<HumanRequest, 'urgency' | 'context' | 'toolCall' | 'responseType' | 'choices' | 'fields'>>;

/** When a question is put again, and what happens when its time is up. */
export interface Schedule extends Pick<HumanRequest, 'channelHint' | 'confidence'> {
  attempts: number;
  intervalMs: number | undefined;
  ladder: NonNullable<HumanRetryPolicy['escalationLadder']>;
  fallbackPolicy: FallbackPolicy;
}

const CONTENT_LIMIT = 2000;
const CONTEXT_TEXT_LIMIT = 1000;
const CONTEXT_DEPTH = 16;

const CATEGORIES = rules.oneOf('auth_required', 'data_required', 'critical_action');
const CATEGORY: Rule = { ...CATEGORIES, expected: `${CATEGORIES.expected} (an agent settles anything else by itself)` };
const URGENCY = rules.oneOf('low', 'normal', 'high', 'critical');
const FALLBACK = rules.oneOf('fail', 'complete_with_fallback', 'use_default_and_continue');
const APPROVAL_FIELDS: Record<keyof ApprovalOptions, Rule> = {
  title: rules.required(rules.name),
  content: rules.required(rules.text),
  category: rules.required(CATEGORY),
  urgency: URGENCY,
  context: rules.object,
};
const QUESTION_FIELDS: Record<keyof Question, Rule> = {
  question: rules.required(rules.name),
  responseType: rules.oneOf('choice', 'confirm', 'text', 'form'),
  choices: {
    expected: 'a non-empty array of strings, or of objects with a value',
    accepts: (list) =>
      Array.isArray(list) && list.length > 0 && list.every((choice) => isName(choice?.value ?? choice)),
  },
  fields: rules.object,
  context: rules.object,
  category: CATEGORY,
  urgency: URGENCY,
  channelHint: rules.name,
  confidence: rules.fraction,
  timeoutMs: rules.timeout,
  fallbackPolicy: FALLBACK,
  fallbackValue: rules.anything,
  retryPolicy: rules.object,
};
const FIELD_FIELDS = {
  type: rules.required(rules.oneOf('string', 'number', 'boolean')),
  label: rules.text,
  required: rules.flag,
  choices: rules.names,
};
const POLICY_FIELDS: Record<keyof HumanRetryPolicy, Rule> = {
  maxAttempts: rules.count,
  intervalMs: rules.timeout,
  escalationLadder: rules.list,
  finalFallbackPolicy: FALLBACK,
};
const RUNG_FIELDS = { attempt: rules.required(rules.count), channelHint: rules.name, notifyTo: rules.name };

export function draftApproval(options: ApprovalOptions): Draft {
  checkOptions('The options of hitl.request()', options, APPROVAL_FIELDS);
  return { kind: 'approval', ...options };
}

export function draftQuestion(asked: Question): Draft {
  checkOptions('The question', asked, QUESTION_FIELDS);
  const { question, choices, fields, context, urgency, category = 'data_required' } = asked;
  const responseType = asked.responseType ?? (choices ? 'choice' : fields ? 'form' : 'text');
  if (
    (responseType === 'choice' && !choices) ||
    (choices && responseType !== 'choice' && responseType !== 'confirm') ||
    (fields && responseType !== 'form')
  ) {
    const message = `The question "${question}" is of the type ${responseType}. A choice needs "choices", and only a form takes "fields".`;
    throw new JarvisError('INVALID_ARGUMENT', message, { retryable: false });
  }
  for (const [name, field] of Object.entries(fields ?? {}))
    checkOptions(`The field "${name}"`, fieldOf(field), FIELD_FIELDS);
  const offered = (choices ?? (responseType === 'confirm' ? ['yes', 'no'] : undefined))?.map((choice) =>
    typeof choice === 'string' ? { value: choice } : choice,
  );
  return {
    kind: 'question',
    title: question,
    content: '',
    category,
    urgency,
    context,
    responseType,
    choices: offered,
    fields,
  };
}

/** The question's own retry policy goes over its agent's, field by field. */
export function scheduleOf(asked: Question, agentPolicy: HumanRetryPolicy | undefined): Schedule {
  const { timeoutMs, channelHint, confidence, retryPolicy } = asked;
  const fallbackPolicy = asked.fallbackPolicy ?? ('fallbackValue' in asked ? 'use_default_and_continue' : 'fail');
  const once = {
    attempts: 1,
    intervalMs: Number.isFinite(timeoutMs) ? timeoutMs : undefined,
    ladder: [],
    fallbackPolicy,
    channelHint,
    confidence,
  };
  if (!retryPolicy && !agentPolicy) return once;

  if (agentPolicy) checkValue("The agent's defaultHumanRetryPolicy", agentPolicy, rules.object);
  const policy = { ...agentPolicy, ...retryPolicy };
  checkOptions('The retry policy of the question', policy, POLICY_FIELDS);
  const {
    maxAttempts = 3,
    intervalMs = 3_600_000,
    escalationLadder = [],
    finalFallbackPolicy = fallbackPolicy,
  } = policy;
  for (const rung of escalationLadder) checkOptions('A step of the escalation ladder', rung, RUNG_FIELDS);
  return { ...once, attempts: maxAttempts, intervalMs, ladder: escalationLadder, fallbackPolicy: finalFallbackPolicy };
}

export function shorten({ content, context = {} }: Draft): Pick<HumanRequest, 'content' | 'context'> {
  return {
    content: truncate(content, CONTENT_LIMIT),
    context: cutStrings(context, CONTEXT_DEPTH) as HumanRequest['context'],
  };
}

function cutStrings(value: unknown, depth: number): unknown {
  if (typeof value === 'string') return truncate(value, CONTEXT_TEXT_LIMIT);
  if (depth === 0) return value;
  if (Array.isArray(value)) return value.map((item) => cutStrings(item, depth - 1));
  if (!isRecord(value) || Object.getPrototypeOf(value) !== Object.prototype) return value;
  return Object.fromEntries(Object.entries(value).map(([key, item]) => [key, cutStrings(item, depth - 1)]));
}
