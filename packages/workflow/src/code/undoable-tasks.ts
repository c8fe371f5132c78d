import { decode, encode } from '@jarvis/core/internal';
import type { StepPlan } from '../engine/step.ts';

export interface UndoableTask extends Pick<StepPlan, 'name' | 'retry' | 'timeoutMs'> {
  compensate(result: never, ...args: never[]): unknown;
}

/** `null` for a name that has been defined twice: the two may close over different values. */
const tasks = new Map<string, UndoableTask | null>();

export function rememberTask(task: UndoableTask): void {
  tasks.set(task.name, tasks.has(task.name) ? null : task);
}

/** What a record needs in order to be undone with no closure at hand. Nothing if the arguments cannot be stored. */
export function describeUndo(name: string, args: unknown[]): string | undefined {
  try {
    return encode([name, args]);
  } catch {
    return undefined;
  }
}

export function undoingOf(
  description: string,
): Pick<StepPlan, 'name' | 'compensate' | 'retry' | 'timeoutMs'> | undefined {
  const [name, args] = decode<[string, never[]]>(description);
  const task = tasks.get(name);
  return task ? { ...task, compensate: (result) => task.compensate(result as never, ...args) } : undefined;
}
