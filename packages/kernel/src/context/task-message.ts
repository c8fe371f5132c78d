import type { Task } from '@jarvis/core';
import { isName, journaled } from '@jarvis/core/internal';
import type { BaseSubAgent } from '../sub-agents/base-sub-agent.ts';
import type { Assignment } from '../sub-agents/state.ts';
import { excerpt, howToRead } from './fit.ts';
import { preview } from './preview.ts';

const LONGEST_PREVIEW = 6000;

/** A part of the opening message. A text is shown as it is, and any other value as a preview. */
export interface Section {
  title?: string;
  value: unknown;
}

/** In order: the task, its inputs, memories, what else is known. They hold no id and no time, unless that is journaled. */
export async function openingSections({ task, note, memory }: Assignment, subAgent: BaseSubAgent): Promise<Section[]> {
  const own =
    subAgent.getContext &&
    (await journaled({ name: 'getContext', input: task.task }, () => subAgent.getContext?.(subAgent.state)));
  const background = [note, own].filter(isName).map((value) => ({ value }));
  return [{ title: 'Task', value: task.task }, ...inputSections(task), ...(memory?.sections ?? []), ...background];
}

export function inputSections(task: Task): Section[] {
  return Object.entries({
    params: task.params,
    'context.previousStepResults': task.context?.previousStepResults,
    context: ownContext(task),
  })
    .filter(([, value]) => Object.keys(value ?? {}).length > 0)
    .map(([name, value]) => ({ title: `Preview of \`${name}\``, value }));
}

/** The first message of a conversation, with each section cut at `limit` characters. */
export function taskMessage(sections: readonly Section[], limit: number): string {
  const texts = sections.map(({ title, value }, index) => {
    const address = { turn: 0, part: index + 1 };
    const heading = title ? `# ${title}\n\n` : '';
    if (typeof value === 'string') return heading + excerpt(value, limit, address);
    const shown = preview(value, Math.min(limit, LONGEST_PREVIEW));
    return heading + shown + (/(\[|\/\* )truncated/.test(shown) ? `\n[${howToRead(address, 0)}]` : '');
  });
  return texts.join('\n\n');
}

/** The fields of the context that the user gave. */
export function ownContext({ context }: Task): Record<string, unknown> {
  const { workflowId, stepId, previousStepResults, ...own } = context ?? {};
  return own;
}
