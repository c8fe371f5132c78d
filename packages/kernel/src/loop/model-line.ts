import { currentScope, hasCode, messageOf } from '@jarvis/core/internal';
import type { LlmMessage, LlmReply, LlmTool, ModelTier } from '@jarvis/llm';
import type { Conversation } from '../context/conversation.ts';
import { LEAST_ROOM, roomFor, sizeOf } from '../context/fit.ts';
import { summarise } from '../context/summary.ts';
import type { Assignment } from '../sub-agents/state.ts';
import { TextStream } from './text-stream.ts';

interface Setup {
  assignment: Assignment;
  tier: ModelTier;
  system: string;
  tools: readonly LlmTool[];
  /** In tokens, if it is known. */
  contextWindow: number | null;
}

// How Ollama, vLLM and llama.cpp refuse a request with tools when the model or the server is not set up for them.
const NO_NATIVE_TOOLS = /does not support tools|--enable-auto-tool-choice|requires --jinja/;

/** Sends a conversation to the model, as much of it as fits, and streams the reply's text to the run's events. */
export class ModelLine {
  readonly #assignment: Assignment;
  readonly #request: { tier: ModelTier; system: string; tools: LlmTool[]; maxTokens?: number };
  /** The bytes that the messages may take. */
  #room: number;

  constructor({ assignment, tier, system, tools, contextWindow }: Setup) {
    const { llmMaxTokens } = assignment.settings;
    const request = {
      tier,
      system,
      tools: tools.map(({ name, description, inputSchema }) => ({ name, description, inputSchema })),
    };
    const { room, forReply } = roomFor(request, contextWindow, llmMaxTokens);
    this.#assignment = assignment;
    // Left out otherwise, so that recorded turns still count after LLM_MAX_TOKENS is raised.
    this.#request = forReply < llmMaxTokens ? { ...request, maxTokens: forReply } : request;
    this.#room = room;
  }

  async ask(conversation: Conversation, turn: number): Promise<LlmReply> {
    for (;;) {
      currentScope()?.signal.throwIfAborted();
      conversation.fitInto(this.#room);
      await summarise(conversation, this.#assignment);
      const messages = conversation.messages;
      const stream = new TextStream(turn);
      try {
        return await this.#assignment.llm.generate({ ...this.#request, messages, ...stream.listeners });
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
      conversation.fitInto(this.#room);
      return sizeOf(conversation.messages) < sizeOf(sent);
    }
    if (this.#request.tools.length === 0 || !NO_NATIVE_TOOLS.test(messageOf(error))) return false;
    // The system message describes the tools too, and how to call them in text.
    this.#request.tools = [];
    return true;
  }
}
