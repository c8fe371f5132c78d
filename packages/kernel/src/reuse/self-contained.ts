import type { Tool } from '@jarvis/core';
import { LOOKS_AT_CODE, programRunOf } from '../coder/program-tools.ts';
import { type OutsideCall, TOOL_PREFIX } from '../program/calls.ts';
import type { Action } from '../tools/kernel-tool.ts';

type Reach = Pick<OutsideCall, 'target' | 'changesOutside'>;

/**
 * Whether the last program did the whole task by itself. If something was changed before it, running it alone would
 * leave that out. If something was read that it does not read itself, the model may have pasted that in.
 */
export function isSelfContained(
  actions: readonly Action[],
  earlier: readonly Reach[],
  tools: readonly Tool[],
): boolean {
  const reachOf = (action: Action): readonly Reach[] => {
    if (LOOKS_AT_CODE.has(action.tool)) return [];
    const tool = tools.find(({ name }) => name === action.tool);
    if (tool) return [{ target: TOOL_PREFIX + tool.name, changesOutside: !tool.readOnly }];
    return (
      programRunOf(action)?.calls ??
      (action.result.status === 'error' ? [] : [{ target: action.tool, changesOutside: true }])
    );
  };
  const own = new Set(
    actions
      .slice(-1)
      .flatMap(reachOf)
      .map(({ target }) => target),
  );
  return [...earlier, ...actions.slice(0, -1).flatMap(reachOf)].every(
    ({ target, changesOutside }) => !changesOutside && own.has(target),
  );
}
