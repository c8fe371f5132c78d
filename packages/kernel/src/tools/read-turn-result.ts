import type { Conversation } from '../context/conversation.ts';
import { excerpt } from '../context/fit.ts';
import { traceOnce } from '../loop/trace.ts';
import type { KernelTool, ToolResult } from './kernel-tool.ts';

export const READ_TURN_RESULT = 'read_turn_result';

const DEFAULT_LENGTH = 3200;
// So that a page and the mark at its end are not cut again.
const ROOM_FOR_MARK = 200;

/** The tool that pages through whatever was cut or left out. */
export function readTurnResult(conversation: Conversation, observationLimit: number): KernelTool {
  const integer = { type: 'integer' };
  const numbersOf = ({ turn, part, offset, length }: Record<string, unknown>): [number, number, number, number] => [
    Number(turn),
    Number(part ?? 1),
    Number(offset ?? 0),
    Number(length ?? DEFAULT_LENGTH),
  ];
  const read = (input: Record<string, unknown>): ToolResult => {
    const [turn, part, offset, length] = numbersOf(input);
    const text = conversation.wholeText({ turn, part });
    if (text === undefined) return { status: 'error', error: `Turn ${turn} has no part ${part}.` };
    if (offset >= text.length) return { status: 'error', error: `It has only ${text.length} characters.` };
    const limit = Math.min(length || DEFAULT_LENGTH, observationLimit - ROOM_FOR_MARK);
    return { status: 'success', output: excerpt(text, limit, { turn, part }, offset) };
  };
  return {
    name: READ_TURN_RESULT,
    description: 'Reads on in a truncated result, without calling its tool again. Turn 0 is the task and its inputs.',
    inputSchema: {
      type: 'object',
      properties: { turn: integer, part: integer, offset: integer, length: integer },
      required: ['turn'],
    },
    phase: 'thinking',
    // What it reads is in the journal already.
    journalsItself: true,
    objectTo: (input) =>
      numbersOf(input).every((each) => Number.isInteger(each) && each >= 0) ? undefined : 'it takes whole numbers',
    async execute(input): Promise<ToolResult> {
      const result = read(input);
      await traceOnce('tool_start', { tool: READ_TURN_RESULT, params: input });
      await traceOnce('tool_result', { tool: READ_TURN_RESULT, success: result.status === 'success' });
      return result;
    },
  };
}
