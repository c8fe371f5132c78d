import { parseLooseJson } from '../replies/loose-json.ts';
import type { Move } from '../replies/move.ts';
import { unfence } from '../replies/sections.ts';

const OPENS_WITH_KEYWORD = /^\**(THOUGHT|TOOL|PARAMS|DONE|RESULT)\**:|^<tool_call>|^\{\s*"(thought|tool|done)"/;
const CALL = /^\**TOOL\**:.*\s+\**PARAMS\**:|<tool_call>/m;
const DONE_AND_RESULT = /^\**DONE\**:\**(.*)\s+^\**RESULT\**:(?:\*\*)?([\s\S]*)/m;
const DONE_ALONE = /^\**DONE\**:(?:\*\*)?([\s\S]*)/m;

/** Reads a reply as a finished text, in which a line that starts with a keyword, as in a status report, is only a line. */
export function asTextAnswer(move: Move, text: string): Move {
  if (move.kind === 'truncated' || move.kind === 'filtered' || text === '') return move;
  const isProtocol = OPENS_WITH_KEYWORD.test(unfence(text)) || (move.kind !== 'unreadable' && isJson(text));
  const isCall = CALL.test(text) || (isProtocol && !DONE_AND_RESULT.test(text));
  if (move.kind === 'calls' && (move.calls[0]?.id !== undefined || isCall)) return move;
  const answer = (result: string, summary = result.split('\n', 1)[0] ?? ''): Move => ({
    kind: 'done',
    summary: summary.trim(),
    result,
    thought: move.thought,
  });

  const form = isProtocol ? unfence(text) : text;
  const [, summary, result] = DONE_AND_RESULT.exec(form) ?? [];
  if (result?.trim()) return isJson(result.trim()) ? move : answer(unfence(result.trim()), summary);
  if (!isProtocol) return CALL.test(text) ? move : answer(text);
  const alone = move.kind === 'done' && move.result === undefined && DONE_ALONE.exec(form)?.[1]?.trim();
  return alone && result === undefined ? answer(alone) : move;
}

function isJson(text: string): boolean {
  return parseLooseJson(unfence(text)) !== undefined;
}
