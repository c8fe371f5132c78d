import type { Task } from '@jarvis/core';
import { checkValue, currentScope } from '@jarvis/core/internal';
import { userIdRule } from '@jarvis/memory/internal';

/** Whose task it is, and so whose memories and code it may see. */
export function userOf(task: Task): string | number | undefined {
  // A subclass may hand on a task that it made itself, with no context.
  const userId = task.context?.userId ?? currentScope()?.userId;
  if (userId !== undefined) checkValue('The "userId" in the context', userId, userIdRule);
  return userId as string | number | undefined;
}
