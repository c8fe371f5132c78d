import type { TokenUsage } from '@jarvis/core';
import type { AssistantMessage, LlmToolCall } from '../client/message.ts';

export type FinishReason = 'stop' | 'tool-calls' | 'length' | 'content-filter' | 'other';

export interface LlmReply {
  content: string;
  /** Empty unless the model shows its reasoning. */
  reasoning: string;
  toolCalls: LlmToolCall[];
  finishReason: FinishReason;
  /** The reply as the next item of `messages`, with all that its provider wants back. */
  message: AssistantMessage;
  provider: string;
  /** The model that answered, as the provider names it. */
  model: string;
  /** Input includes cached tokens, and output includes reasoning. All 0 if the provider reported none. */
  tokens: TokenUsage;
  /** `null` if the price or the usage is not known. */
  costUsd: number | null;
  /** With every retry and wait. */
  durationMs: number;
}
