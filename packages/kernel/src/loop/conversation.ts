import { messageOf } from '@jarvis/core/internal';
import type { LlmClient, LlmMessage, LlmReply, LlmTool, ModelTier } from '@jarvis/llm';
import { isCutShort } from '../replies/read-move.ts';

/** What the model is told after its turn. With a `callId`, it is the result of that native tool call. */
export interface Observation {
  callId?: string;
  text: string;
  isError?: boolean;
}

// How Ollama, vLLM and llama.cpp refuse a request with tools when the model or the server is not set up for them.
const NO_NATIVE_TOOLS = /does not support tools|--enable-auto-tool-choice|requires --jinja/;

/** The messages between the loop and the model. They are only ever added to, so a provider can cache them. */
export class Conversation {
  readonly #llm: LlmClient;
  readonly #system: string;
  readonly #tier: ModelTier;
  readonly #messages: LlmMessage[];
  #tools: LlmTool[];

  constructor(
    llm: LlmClient,
    { tier, tools }: { tier: ModelTier; tools: readonly LlmTool[] },
    system: string,
    opening: string,
  ) {
    this.#llm = llm;
    this.#system = system;
    this.#tier = tier;
    this.#messages = [{ role: 'user', content: opening }];
    this.#tools = tools.map(({ name, description, inputSchema }) => ({ name, description, inputSchema }));
  }

  async ask(): Promise<LlmReply> {
    const request = { system: this.#system, messages: [...this.#messages], tools: this.#tools, tier: this.#tier };
    try {
      return await this.#llm.generate(request);
    } catch (error) {
      if (this.#tools.length === 0 || !NO_NATIVE_TOOLS.test(messageOf(error))) throw error;
      // The system message describes the tools too, and how to call them in text.
      this.#tools = [];
      return this.ask();
    }
  }

  add(reply: LlmReply, observations: readonly Observation[]): void {
    // Half a reply is not sent back. Something has to stand in its place: some servers insist that roles alternate.
    const isKept = !isCutShort(reply) && (reply.content.trim() !== '' || reply.toolCalls.length > 0);
    this.#messages.push(isKept ? reply.message : { role: 'assistant', content: '[no complete reply]' });
    for (const { callId, text: content, isError } of observations) {
      this.#messages.push(callId ? { role: 'tool', toolCallId: callId, content, isError } : { role: 'user', content });
    }
  }
}
