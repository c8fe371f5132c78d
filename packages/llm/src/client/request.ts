import { checkOptions, isName, isRecord, JarvisError, type Rule, rules } from '@jarvis/core/internal';
import { checkMessages, type LlmMessage } from './message.ts';

export const MODEL_TIERS = ['nano', 'standard', 'heavy', 'coding', 'browser'] as const;
export type ModelTier = (typeof MODEL_TIERS)[number];

/** A language model from any AI SDK provider package. Described by shape, so that its version need not match ours. */
export interface AiSdkModel {
  readonly specificationVersion: 'v2' | 'v3' | 'v4';
  readonly provider: string;
  readonly modelId: string;
  doStream(options: never): PromiseLike<unknown>;
}

export interface LlmTool {
  name: string;
  description?: string;
  /** A JSON Schema for an object. */
  inputSchema: Record<string, unknown>;
}

export interface ModelChoice {
  /** A name, `provider:name`, or an AI SDK model. It comes before `tier`. */
  model?: string | AiSdkModel;
  tier?: ModelTier;
}

export interface LlmRequest extends ModelChoice {
  system?: string;
  messages?: readonly LlmMessage[];
  /** A user's message, after `messages` if there are any. */
  prompt?: string;
  tools?: readonly LlmTool[];
  /** Default `auto`. */
  toolChoice?: 'auto' | 'required' | 'none';
  temperature?: number;
  maxTokens?: number;
  signal?: AbortSignal;
  /** Gets the reply's text as it arrives. If it throws, the call fails with that error. */
  onText?(text: string): void;
  /** The attempt that wrote the text so far has failed, and another begins: discard that text. */
  onRestart?(): void;
}

export const modelRule: Rule = {
  expected: 'a model name or an AI SDK language model',
  accepts: (value) =>
    isName(value) ||
    (isRecord(value) && typeof value.doStream === 'function' && /^v[234]$/.test(String(value.specificationVersion))),
};

export const CHOICE_FIELDS = { model: modelRule, tier: rules.oneOf(...MODEL_TIERS) };

const REQUEST_FIELDS: Record<keyof LlmRequest, Rule> = {
  ...CHOICE_FIELDS,
  system: rules.text,
  messages: rules.list,
  prompt: rules.name,
  tools: rules.list,
  toolChoice: rules.oneOf('auto', 'required', 'none'),
  temperature: {
    expected: 'a number from 0 to 2',
    accepts: (value) => typeof value === 'number' && value >= 0 && value <= 2,
  },
  maxTokens: rules.count,
  signal: { expected: 'an AbortSignal', accepts: (value) => value instanceof AbortSignal },
  onText: rules.callback,
  onRestart: rules.callback,
};

const TOOL_FIELDS: Record<keyof LlmTool, Rule> = {
  name: rules.required(rules.name),
  description: rules.text,
  inputSchema: {
    expected: 'a JSON Schema, as plain data',
    accepts: (value) => isRecord(value) && [Object.prototype, null].includes(Object.getPrototypeOf(value)),
    required: true,
  },
};

export function checkRequest(request: LlmRequest): void {
  checkOptions('The model request', request, REQUEST_FIELDS);
  const { prompt, messages = [], tools = [] } = request;
  checkMessages(messages);
  for (const [index, tool] of tools.entries()) checkOptions(`tools[${index}]`, tool, TOOL_FIELDS);
  if (prompt === undefined && messages.every(({ role }) => role === 'system')) {
    const message =
      'The model request has nothing to answer. Give it a "prompt", or "messages" with one from the user.';
    throw new JarvisError('INVALID_ARGUMENT', message, { retryable: false });
  }
}
