import type {
  LanguageModelV4CallOptions,
  LanguageModelV4Message,
  LanguageModelV4ToolResultPart,
  SharedV4ProviderOptions,
} from '@ai-sdk/provider';
import type { Settings } from '@jarvis/core';
import type { AssistantMessage, LlmMessage, ProviderMetadata } from './message.ts';
import type { LlmRequest } from './request.ts';

export type CallOptions = LanguageModelV4CallOptions & { maxOutputTokens: number };

// Anthropic caches a prompt up to each mark. The other providers cache unasked, and pass over it.
const CACHE_MARK = { anthropic: { cacheControl: { type: 'ephemeral' } } };

/** The request as the AI SDK takes it, for one provider. */
export function toCallOptions(request: LlmRequest, provider: string, settings: Settings): CallOptions {
  const messages = allMessages(request);
  const tools = request.tools?.map((tool) => ({ type: 'function' as const, ...tool })) ?? [];
  const turns = toTurns(messages, provider);
  // Writing to the cache costs extra, which pays only if the conversation goes on.
  const last = turns.at(-1);
  if (last && (turns.length > 1 || tools.length > 0)) last.providerOptions = CACHE_MARK;

  const system = systemText(request);
  return {
    prompt: system ? [{ role: 'system', content: system, providerOptions: CACHE_MARK }, ...turns] : turns,
    ...(tools.length > 0 && { tools, toolChoice: { type: request.toolChoice ?? 'auto' } }),
    temperature: request.temperature ?? settings.llmTemperature,
    maxOutputTokens: request.maxTokens ?? settings.llmMaxTokens,
  };
}

export function allMessages({ messages = [], prompt }: LlmRequest): readonly LlmMessage[] {
  return prompt === undefined ? messages : [...messages, { role: 'user', content: prompt }];
}

/** All system text as one, since not every provider takes it in the middle of a conversation. */
export function systemText({ system, messages = [] }: LlmRequest): string {
  const texts = [system, ...messages.filter(({ role }) => role === 'system').map(({ content }) => content)];
  return texts.filter((text) => text?.trim()).join('\n\n');
}

function toTurns(messages: readonly LlmMessage[], provider: string): LanguageModelV4Message[] {
  const turns: LanguageModelV4Message[] = [];
  const toolNames = new Map<string, string>();
  for (const message of messages) {
    if (message.role === 'user') turns.push({ role: 'user', content: [{ type: 'text', text: message.content }] });
    if (message.role === 'assistant') {
      for (const call of message.toolCalls ?? []) toolNames.set(call.id, call.name);
      // Providers refuse an empty message, although their models write them.
      if (message.content.trim() || message.toolCalls?.length) turns.push(toAssistantTurn(message, provider));
    }
    if (message.role === 'tool') {
      const result: LanguageModelV4ToolResultPart = {
        type: 'tool-result',
        toolCallId: message.toolCallId,
        toolName: toolNames.get(message.toolCallId) as string,
        output: { type: message.isError ? 'error-text' : 'text', value: message.content },
      };
      // Gemini wants the results of parallel calls in one turn.
      const previous = turns.at(-1);
      if (previous?.role === 'tool') previous.content.push(result);
      else turns.push({ role: 'tool', content: [result] });
    }
  }
  return turns;
}

function toAssistantTurn(message: AssistantMessage, provider: string): LanguageModelV4Message {
  const { content, toolCalls = [], thoughts = [] } = message;
  const isOwn = message.provider === provider;
  const carry = (metadata?: ProviderMetadata): { providerOptions?: SharedV4ProviderOptions } =>
    isOwn && metadata ? { providerOptions: metadata as SharedV4ProviderOptions } : {};
  return {
    role: 'assistant',
    content: [
      ...(isOwn ? thoughts : []).map(({ text, metadata }) => ({
        type: 'reasoning' as const,
        text,
        ...carry(metadata),
      })),
      ...(content.trim() ? [{ type: 'text' as const, text: content, ...carry(message.metadata) }] : []),
      ...toolCalls.map(({ id, name, input, metadata }) => ({
        type: 'tool-call' as const,
        toolCallId: id,
        toolName: name,
        input,
        ...carry(metadata),
      })),
    ],
  };
}
