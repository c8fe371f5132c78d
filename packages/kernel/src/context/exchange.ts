import { truncate } from '@jarvis/core/internal';
import type { AssistantMessage, LlmMessage, LlmToolCall } from '@jarvis/llm';
import type { ToolResult } from '../tools/kernel-tool.ts';
import { textOf } from '../tools/use-tool.ts';
import { excerpt, shrinkToFit, sizeOf } from './fit.ts';

/** What the model is told after its turn. With a `callId`, it is the result of that native tool call. */
export interface Observation {
  callId?: string;
  result: ToolResult;
}

/** A reply and all that answers it. They are sent together or not at all. */
export interface Exchange {
  turn: number;
  reply: AssistantMessage;
  observations: readonly Observation[];
  advice: readonly string[];
}

/** Each result is cut at `limit` characters, or sooner if the messages would take more than `room` bytes. */
export function messagesOf({ turn, reply, observations, advice }: Exchange, limit: number, room: number): LlmMessage[] {
  const said = sizeOf(reply) <= room / 2 ? reply : shrinkToFit((most) => shortened(reply, most), room, room / 2);
  const texts = observations.map(({ result }) => textOf(result));
  const render = (most: number): LlmMessage[] =>
    observations.map(({ callId, result }, index) => {
      const shown = excerpt(texts[index] as string, most, { turn, part: index + 1 });
      // Some servers take no user's message straight after a tool's.
      const content = [shown, ...(index === observations.length - 1 ? advice : [])].join('\n\n');
      if (!callId) return { role: 'user', content };
      return { role: 'tool', toolCallId: callId, content, isError: result.status === 'error' };
    });
  return shrinkToFit((most) => [said, ...render(most)], limit, room);
}

/** As plain text, for a model that only reads about the turn. */
export function transcriptOf({ turn, reply, observations }: Exchange, limit: number): string {
  const calls = (reply.toolCalls ?? []).map(({ name, input }) => `${name} ${JSON.stringify(input)}`);
  const said = [reply.content, ...calls].filter(Boolean).join('\n');
  const results = observations.map(({ result }) => `=> ${truncate(textOf(result), limit)}`);
  return [`Turn ${turn}: ${truncate(said, limit)}`, ...results].join('\n');
}

function shortened({ thoughts, toolCalls, content, ...rest }: AssistantMessage, limit: number): AssistantMessage {
  const shorten = (call: LlmToolCall): LlmToolCall => {
    const text = JSON.stringify(call.input);
    return text.length <= limit ? call : { ...call, input: { truncated: truncate(text, limit) } };
  };
  return { ...rest, content: truncate(content, limit), toolCalls: toolCalls?.map(shorten) };
}
