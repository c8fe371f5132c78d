import { LOOKS_AT_CODE, programRunOf } from '../coder/program-tools.ts';
import { valuesIn } from '../replies/loose-json.ts';
import type { Move } from '../replies/move.ts';
import type { Action } from '../tools/kernel-tool.ts';
import { checkOutput } from './check-output.ts';
import type { Session } from './session.ts';

// A thought with nothing after it, or a call that came out wrong.
const NO_PROSE = /^\**(THOUGHT|TOOL|PARAMS)\**:|<tool_call>|^\{\s*"(thought|tool|done)"/m;
const FENCED = /```[\s\S]*?(?:```|$)/g;

/** Reads an answer that came without a DONE, where it can be nothing else. Any other move stays as it is. */
export async function withPlainAnswer(move: Move, turn: number, session: Session): Promise<Move> {
  const { outputSchema } = session.subAgent.state;
  const fits = async (value: unknown): Promise<boolean> => !(await checkOutput(outputSchema, value)).problem;
  const answer = (result: unknown): Move => ({ kind: 'done', summary: '', result });

  // A model that was given a schema often replies with just the JSON, whose fields may look like those of a call or a DONE.
  if (outputSchema && move.json !== undefined) {
    if (move.kind === 'done') return !(await fits(move.result)) && (await fits(move.json)) ? answer(move.json) : move;
    if (move.kind !== 'calls') return answer(move.json);
    const isRealCall = session.tools.some(({ name }) => name === move.calls[0]?.name);
    return !isRealCall && (await fits(move.json)) ? answer(move.json) : move;
  }
  if (move.kind !== 'unreadable' || move.text === '' || NO_PROSE.test(move.text)) return move;

  const values = outputSchema ? valuesIn(move.text.replace(FENCED, '')) : [];
  for (const value of values.reverse()) if (await fits(value)) return answer(value);
  if (!isWorkToReport(session.actions.filter((action) => action.turn === turn - 1))) return move;
  return { kind: 'done', summary: move.text.split('\n', 1)[0]?.trim() ?? '', result: move.text };
}

/** A model with native tool calls ends by saying what they did. After a program or a failure, prose is more often a plan. */
function isWorkToReport(actions: readonly Action[]): boolean {
  return (
    actions.every((action) => action.isNative && action.result.status === 'success' && !programRunOf(action)) &&
    actions.some(({ tool }) => !LOOKS_AT_CODE.has(tool))
  );
}
