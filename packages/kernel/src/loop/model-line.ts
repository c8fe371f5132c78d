import { currentScope, hasCode, messageOf } from '@jarvis/core/internal';
import type { LlmClient, LlmMessage, LlmReply, LlmTool, ModelTier } from '@jarvis/llm';
import type { Conversation } from '../context/conversation.ts';
import { BYTES_PER_TOKEN, sizeOf } from '../context/fit.ts';
import { TextStream } from './text-stream.ts';

interface Setup {
  llm: LlmClient;
  tier: ModelTier;
  system: string;
  tools: readonly LlmTool[];
  /** In tokens, if it is known. */
  contextWindow: number | null;
  maxTokens: number;
}

const ASSUMED_WINDOW = 128_000;
// The rest is for what a provider wraps around each message and tool.
const USABLE_SHARE = 0.9;
const LEAST_ROOM = 1000;
// How Ollama, vLLM and llama.cpp refuse a request with tools when the model or the server is not set up for them.
const NO_NATIVE_TOOLS = /does not support tools|--enable-auto-tool-choice|requires --jinja/;

/** Sends a conversation to the model, as much of it as fits, and streams the reply's text to the run's events. */
export class ModelLine {
  readonly #llm: LlmClient;
  readonly #request: { tier: ModelTier; system: string; tools: LlmTool[]; maxTokens?: number };
  /** The bytes that the messages may take. */
  #room: number;

  constructor({ llm, tier, system, tools, contextWindow, maxTokens }: Setup) {
    const window = contextWindow ?? ASSUMED_WINDOW;
    const forReply = Math.min(maxTokens, Math.ceil(window / 4));
    this.#llm = llm;
    this.#request = {
      tier,
      system,
      tools: tools.map(({ name, description, inputSchema }) => ({ name, description, inputSchema })),
      // Left out otherwise, so that recorded turns still count after LLM_MAX_TOKENS is raised.
      ...(forReply < maxTokens && { maxTokens: forReply }),
    };
    this.#room = Math.max(LEAST_ROOM, (window - forReply) * USABLE_SHARE * BYTES_PER_TOKEN - sizeOf(this.#request));
  }

  async ask(conversation: Conversation, turn: number): Promise<LlmReply> {
    for (;;) {
      currentScope()?.signal.throwIfAborted();
      const messages = conversation.messagesWithin(this.#room);
      const stream = new TextStream(turn);
      try {
        return await this.#llm.generate({ ...this.#request, messages, ...stream.listeners });
      } catch (error) {
        if (!this.#adaptTo(error, messages, conversation)) throw error;
      } finally {
        stream.end();
      }
    }
  }

  /** Says whether the request is now worth sending again. */
  #adaptTo(error: unknown, sent: readonly LlmMessage[], conversation: Conversation): boolean {
    if (hasCode(error, 'MODEL_CONTEXT_EXCEEDED')) {
      // The window was not known, or the text takes more tokens than most.
      this.#room = Math.max(LEAST_ROOM, Math.floor(sizeOf(sent) / 2));
      return sizeOf(conversation.messagesWithin(this.#room)) < sizeOf(sent);
    }
    if (this.#request.tools.length === 0 || !NO_NATIVE_TOOLS.test(messageOf(error))) return false;
    // The system message describes the tools too, and how to call them in text.
    this.#request.tools = [];
    return true;
  }
}
