import { checkOptions, checkValue, isRecord, type Rule, rules } from '@jarvis/core/internal';

/** What a provider wants back with a part of its reply, such as a thought signature. Plain JSON. */
export type ProviderMetadata = Record<string, Record<string, unknown>>;

export interface LlmToolCall {
  id: string;
  name: string;
  /** Empty if the call is `invalid`, so that broken JSON never goes back to a provider. */
  input: Record<string, unknown>;
  /** Set if the arguments were cut off or are not a JSON object. Do not run the tool. */
  invalid?: { reason: 'truncated' | 'malformed'; text: string };
  metadata?: ProviderMetadata;
}

export interface Thought {
  text: string;
  metadata?: ProviderMetadata;
}

export interface AssistantMessage {
  role: 'assistant';
  content: string;
  toolCalls?: readonly LlmToolCall[];
  /** Sent back only to the `provider` that wrote them. */
  thoughts?: readonly Thought[];
  provider?: string;
  metadata?: ProviderMetadata;
}

export type LlmMessage =
  | { role: 'system'; content: string }
  | { role: 'user'; content: string }
  | AssistantMessage
  | { role: 'tool'; toolCallId: string; content: string; isError?: boolean };

const { required } = rules;
const ROLE = rules.oneOf('system', 'user', 'assistant', 'tool');
const COMMON = { role: ROLE, content: required(rules.text) };
const FIELDS: Record<LlmMessage['role'], Record<string, Rule>> = {
  system: COMMON,
  user: COMMON,
  assistant: {
    ...COMMON,
    toolCalls: rules.list,
    thoughts: {
      expected: 'an array of { text }',
      accepts: (value) =>
        Array.isArray(value) && value.every((item) => isRecord(item) && rules.text.accepts(item.text)),
    },
    provider: rules.name,
    metadata: rules.object,
  },
  tool: { ...COMMON, toolCallId: required(rules.name), isError: rules.flag },
};
const CALL_FIELDS = {
  id: required(rules.name),
  name: required(rules.name),
  input: required(rules.object),
  invalid: rules.object,
  metadata: rules.object,
};

export function checkMessages(messages: readonly LlmMessage[]): void {
  const callIds = new Set<unknown>();
  const earlierCall: Rule = { expected: 'the id of an earlier tool call', accepts: (id) => callIds.has(id) };
  for (const [index, message] of messages.entries()) {
    const label = `messages[${index}]`;
    checkValue(label, message, rules.object);
    checkValue(`${label}: "role"`, message.role, ROLE);
    checkOptions(label, message, FIELDS[message.role]);
    if (message.role === 'tool') checkValue(`${label}: "toolCallId"`, message.toolCallId, earlierCall);
    if (message.role !== 'assistant') continue;
    for (const call of message.toolCalls ?? []) {
      checkOptions(`A tool call of ${label}`, call, CALL_FIELDS);
      callIds.add(call.id);
    }
  }
}
