import type { LlmReply } from '@jarvis/llm';
import type { CallFromBlocks, Move } from './move.ts';
import { readTextForm } from './text-form.ts';

type Reply = Pick<LlmReply, 'content' | 'reasoning' | 'toolCalls' | 'finishReason'>;

// Open models write their reasoning into the text. Some chat templates supply the opening tag themselves.
const TAGGED_REASONING = /^\s*<(think(?:ing)?)>([\s\S]*?)(?:<\/\1>|$)/;
const REASONING_TO_CLOSING_TAG = /^([\s\S]*?)\n<\/think>[ \t]*\r?\n/;

/** Reasoning is never acted on, and nor is any part of a reply that was cut short. */
export function readMove(reply: Reply, callFromBlocks?: CallFromBlocks): Move {
  if (isCutShort(reply)) return { kind: reply.finishReason === 'length' ? 'truncated' : 'filtered' };

  const text = spokenText(reply);
  const calls = reply.toolCalls.map(({ id, name, input, invalid }) => ({ id, name, input, invalid: Boolean(invalid) }));
  const move: Move = calls.length > 0 ? { kind: 'calls', calls, thought: text } : readTextForm(text, callFromBlocks);
  const thoughts = [reply.reasoning, inlineReasoning(reply)?.at(-1), move.thought].map((thought) => thought?.trim());
  return { ...move, thought: thoughts.filter(Boolean).join('\n') };
}

export function isCutShort({ finishReason }: Reply): boolean {
  return finishReason === 'length' || finishReason === 'content-filter';
}

/** The reply's text, less any reasoning in it. */
export function spokenText(reply: Reply): string {
  return reply.content.slice(inlineReasoning(reply)?.[0].length).trim();
}

function inlineReasoning({ content }: Reply): RegExpExecArray | null {
  return TAGGED_REASONING.exec(content) ?? REASONING_TO_CLOSING_TAG.exec(content);
}
