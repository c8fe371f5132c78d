import type { LanguageModelV4FinishReason, LanguageModelV4StreamPart } from '@ai-sdk/provider';
import { isRecord } from '@jarvis/core/internal';
import type { AssistantMessage, LlmToolCall, ProviderMetadata, Thought } from '../client/message.ts';
import type { FinishReason, LlmReply } from './reply.ts';
import { readUsage, type Usage } from './usage.ts';

/** What a provider said, before it is priced. */
export interface Answer extends Pick<LlmReply, 'content' | 'reasoning' | 'toolCalls' | 'finishReason' | 'message'> {
  usage: Usage | undefined;
  servedBy: string | undefined;
}

interface CallDraft extends Thought {
  id: string;
  name: string;
}

/** Gathers the parts of one stream. */
export class AnswerBuilder {
  readonly #content: Thought = { text: '' };
  readonly #thoughts = new Map<string, Thought>();
  readonly #calls: CallDraft[] = [];
  /** Calls whose arguments have begun and not ended. */
  readonly #openCalls = new Map<string, CallDraft>();
  #servedBy: string | undefined;
  #finish: Extract<LanguageModelV4StreamPart, { type: 'finish' }> | undefined;

  add(part: LanguageModelV4StreamPart): void {
    switch (part.type) {
      case 'text-start':
      case 'text-delta':
      case 'text-end':
        extend(this.#content, part);
        break;
      case 'reasoning-start':
      case 'reasoning-delta':
      case 'reasoning-end':
        this.#thoughts.set(part.id, extend(this.#thoughts.get(part.id) ?? { text: '' }, part));
        break;
      case 'tool-input-start':
        if (!part.providerExecuted) this.#openCalls.set(part.id, { id: part.id, name: part.toolName, text: '' });
        break;
      case 'tool-input-delta':
        extend(this.#openCalls.get(part.id) ?? { text: '' }, part);
        break;
      case 'tool-call':
        this.#openCalls.delete(part.toolCallId);
        if (part.providerExecuted) break;
        this.#calls.push(extend({ id: part.toolCallId, name: part.toolName, text: part.input }, part));
        break;
      case 'response-metadata':
        this.#servedBy = part.modelId || this.#servedBy;
        break;
      case 'finish':
        this.#finish = part;
    }
  }

  /** `undefined` if the stream ended before the model did. */
  build(): Answer | undefined {
    const ending = this.#finish && readEnding(this.#finish.finishReason);
    if (!this.#finish || !ending) return undefined;

    // At the token limit the last call may parse and still lack arguments: some servers close the JSON for the model.
    const cutShort = ending === 'length' && this.#openCalls.size === 0 ? this.#calls.at(-1) : undefined;
    const toolCalls = [
      ...this.#calls.map((draft) => toToolCall(draft, draft === cutShort)),
      ...[...this.#openCalls.values()].map((draft) => toToolCall(draft, true)),
    ];
    const { text: content, ...carried } = this.#content;
    const thoughts = [...this.#thoughts.values()];
    const message: AssistantMessage = {
      role: 'assistant',
      content,
      ...carried,
      ...(toolCalls.length > 0 && { toolCalls }),
      ...(thoughts.length > 0 && { thoughts }),
    };
    return {
      content,
      reasoning: thoughts.map(({ text }) => text).join(''),
      toolCalls,
      finishReason: ending === 'stop' && toolCalls.length > 0 ? 'tool-calls' : ending,
      message,
      usage: readUsage(this.#finish.usage),
      servedBy: this.#servedBy,
    };
  }
}

function extend<T extends Thought>(draft: T, part: { delta?: string; providerMetadata?: ProviderMetadata }): T {
  draft.text += part.delta ?? '';
  for (const [provider, fields] of Object.entries(part.providerMetadata ?? {})) {
    // Through JSON, which drops the undefined fields that would overwrite earlier ones.
    const merged = { ...draft.metadata?.[provider], ...JSON.parse(JSON.stringify(fields ?? {})) };
    draft.metadata = { ...draft.metadata, [provider]: merged };
  }
  return draft;
}

/** Version 2 of the AI SDK's interface gives a bare string. */
function readEnding(reason: LanguageModelV4FinishReason | string): FinishReason | undefined {
  const { unified, raw } = typeof reason === 'string' ? { unified: reason, raw: reason } : reason;
  if (unified === 'stop' || unified === 'tool-calls' || unified === 'length' || unified === 'content-filter')
    return unified;
  return unified === 'interrupted' || !raw || raw === 'unknown' || raw === 'error' ? undefined : 'other';
}

function toToolCall({ text, ...call }: CallDraft, isTruncated: boolean): LlmToolCall {
  const input = isTruncated ? undefined : parseArguments(text);
  if (input) return { ...call, input };
  return { ...call, input: {}, invalid: { reason: isTruncated ? 'truncated' : 'malformed', text } };
}

function parseArguments(text: string): Record<string, unknown> | undefined {
  try {
    const value: unknown = text.trim() === '' ? {} : (JSON.parse(text) ?? {});
    return isRecord(value) ? value : undefined;
  } catch {
    return undefined;
  }
}
