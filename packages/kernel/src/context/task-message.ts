import type { Task } from '@jarvis/core';
import { preview } from './preview.ts';

const LONGEST_PREVIEW = 6000;

/** The first message of a conversation. It holds no id and no time, so it is the same whenever the task is. */
export function taskMessage(task: Task): string {
  const inputs = {
    params: task.params,
    'context.previousStepResults': task.context?.previousStepResults,
    context: ownContext(task),
  };
  const previews = Object.entries(inputs)
    .filter(([, value]) => Object.keys(value ?? {}).length > 0)
    .map(([name, value]) => `# Preview of \`${name}\`\n\n${preview(value, LONGEST_PREVIEW)}`);
  return [`# Task\n\n${task.task}`, ...previews].join('\n\n');
}

/** The fields of the context that the user gave. */
export function ownContext({ context }: Task): Record<string, unknown> {
  const { workflowId, stepId, previousStepResults, ...own } = context ?? {};
  return own;
}
