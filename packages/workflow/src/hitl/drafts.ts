import type {
  ApprovalOptions,
  Choice,
  FallbackPolicy,
  FormField,
  HumanRequest,
  HumanRetryPolicy,
  Question,
} from '@jarvis/core';
import { checkOptions, checkValue, copy, isName, JarvisError, type Rule, rules, truncate } from '@jarvis/core/internal';
import { fieldOf, readYesOrNo } from './answers.ts';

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
const LONGEST_LIFETIME_MS = 1e15;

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
  choices: {
    expected: 'a non-empty array of strings',
    accepts: (list: unknown): boolean => rules.names.accepts(list) && (list as string[]).length > 0,
  },
};
const CHOICE_FIELDS: Record<keyof Choice, Rule> = {
  value: rules.required(rules.name),
  label: rules.text,
  description: rules.text,
  style: rules.oneOf('default', 'primary', 'danger'),
  metadata: rules.object,
};
const YES_OR_NO: Rule = {
  expected: '"yes" or "no" (other words go in its label)',
  accepts: (value) => readYesOrNo(value) !== undefined,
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
  return copy({ kind: 'approval', ...options }, 'The request');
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
  for (const [name, field] of Object.entries(fields ?? {})) checkField(name, fieldOf(field));
  const offered = (choices ?? (responseType === 'confirm' ? ['yes', 'no'] : undefined))?.map((choice) =>
    typeof choice === 'string' ? { value: choice } : choice,
  );
  for (const choice of offered ?? []) {
    checkOptions(`The choice "${choice.value}"`, choice, CHOICE_FIELDS);
    if (responseType === 'confirm') checkValue('The value of a choice of a confirm', choice.value, YES_OR_NO);
  }
  const draft: Draft = {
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
  return copy(draft, 'The question');
}

/** The question's own retry policy goes over its agent's, field by field. */
export function scheduleOf(asked: Question, agentPolicy: HumanRetryPolicy | undefined): Schedule {
  const { timeoutMs, channelHint, confidence, retryPolicy } = asked;
  const fallbackPolicy = asked.fallbackPolicy ?? ('fallbackValue' in asked ? 'use_default_and_continue' : 'fail');
  const once = {
    attempts: 1,
    intervalMs: finite(timeoutMs, 1),
    ladder: [],
    fallbackPolicy,
    channelHint,
    confidence,
  };
  if (!retryPolicy && !agentPolicy) return once;

  if (agentPolicy) checkValue("The agent's defaultHumanRetryPolicy", agentPolicy, rules.object);
  const own = Object.entries(retryPolicy ?? {}).filter(([, value]) => value !== undefined);
  const policy: HumanRetryPolicy = { ...agentPolicy, ...Object.fromEntries(own) };
  checkOptions('The retry policy of the question', policy, POLICY_FIELDS);
  const {
    maxAttempts = 3,
    intervalMs = 3_600_000,
    escalationLadder = [],
    finalFallbackPolicy = fallbackPolicy,
  } = policy;
  for (const rung of escalationLadder) checkOptions('A step of the escalation ladder', rung, RUNG_FIELDS);
  return {
    ...once,
    attempts: maxAttempts,
    intervalMs: finite(intervalMs, maxAttempts),
    ladder: escalationLadder,
    fallbackPolicy: finalFallbackPolicy,
  };
}

export function shorten({ content, context = {} }: Draft): Pick<HumanRequest, 'content' | 'context'> {
  return { content: truncate(content, CONTENT_LIMIT), context: cutStrings(copy(context)) };
}

/** In place. A set visits what is added to it, and each part once, so neither depth nor cycles matter. */
function cutStrings(context: Record<string, unknown>): Record<string, unknown> {
  const parts = new Set<unknown>([context]);
  const cut = (item: unknown): unknown => {
    if (typeof item === 'object' && item !== null && !ArrayBuffer.isView(item)) parts.add(item);
    return typeof item === 'string' ? truncate(item, CONTEXT_TEXT_LIMIT) : item;
  };
  for (const part of parts) {
    if (part instanceof Map) for (const [key, item] of part) part.set(key, cut(item));
    else if (part instanceof Set) {
      const items = [...part];
      part.clear();
      for (const item of items) part.add(cut(item));
    } else for (const [key, item] of Object.entries(part as object)) Reflect.set(part as object, key, cut(item));
  }
  return context;
}

function checkField(name: string, field: FormField): void {
  checkOptions(`The field "${name}"`, field, FIELD_FIELDS);
  if (field.choices)
    checkValue(`The type of the field "${name}", which has choices,`, field.type, rules.oneOf('string'));
}

/** A time that no date could hold is as good as none. */
function finite(intervalMs: number | undefined, attempts: number): number | undefined {
  return intervalMs !== undefined && intervalMs * attempts < LONGEST_LIFETIME_MS ? intervalMs : undefined;
}
