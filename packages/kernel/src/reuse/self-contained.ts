import type { Tool } from '@jarvis/core';
import { LOOKS_AT_CODE, programRunOf, type RanProgram, RESEARCHING } from '../coder/program-tools.ts';
import { FETCH_PREFIX, type OutsideCall, TOOL_PREFIX, targetOf } from '../program/calls.ts';
import type { Action } from '../tools/kernel-tool.ts';

type Reach = Omit<OutsideCall, 'text'>;

/** Why a program may not be the whole of its task. */
export interface Doubt {
  reason: string;
  /** It is lifted if the model writes the same code in another run of the task. */
  yieldsToRepeat?: boolean;
}

/**
 * Whether the last program did the whole task by itself. If something was changed before it, running it alone would
 * leave that out. If the model saw something that the program does not get itself, it may have pasted that in.
 */
export function doubtAbout(
  last: RanProgram,
  before: readonly Action[],
  callsMade: readonly Reach[],
  tools: readonly Tool[],
): Doubt | undefined {
  const earlier = [...callsMade, ...before.flatMap((action) => reachOf(action, tools))];
  if (earlier.some(({ changesOutside }) => changesOutside))
    return { reason: 'The code was not kept, as part of the task was done before it ran.' };

  const own = new Set(last.calls.map(({ target }) => target));
  const hasReadPage = before.some(({ tool, result }) => RESEARCHING.includes(tool) && result.status !== 'error');
  if (hasReadPage && !last.calls.some(({ target }) => target.startsWith(FETCH_PREFIX)))
    return { reason: 'The code was not kept, as it fetches nothing and may hold facts from a page the model read.' };
  if (earlier.some(({ target, failed }) => !failed && !own.has(target)))
    return {
      reason: 'The code was not kept, as it may hold facts from an earlier call that it does not make itself.',
      yieldsToRepeat: own.size > 0,
    };
  if (own.size + last.read.length === 0 && before.some((action) => programRunOf(action)?.hasPrinted))
    return { reason: 'The code was not kept, as it reads nothing and may hold what an earlier program printed.' };
  return undefined;
}

function reachOf(action: Action, tools: readonly Tool[]): readonly Reach[] {
  if (LOOKS_AT_CODE.has(action.tool)) return [];
  const failed = action.result.status === 'error';
  const tool = tools.find(({ name }) => name === action.tool);
  if (tool)
    return [{ target: targetOf(TOOL_PREFIX + tool.name, [action.input]), changesOutside: !tool.readOnly, failed }];
  return programRunOf(action)?.calls ?? (failed ? [] : [{ target: action.tool, changesOutside: true }]);
}
