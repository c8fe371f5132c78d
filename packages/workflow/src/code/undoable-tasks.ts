import { decode, encode } from '@jarvis/core/internal';
import type { StepPlan } from '../engine/step.ts';

interface UndoableTask extends Pick<StepPlan, 'name' | 'retry' | 'timeoutMs'> {
  undoWith(result: unknown, args: unknown[]): unknown;
}

/** `null` for a name that may stand for different closures: it was defined twice, or while runs were executing. */
const tasks = new Map<string, UndoableTask | null>();
const runningMeshes = new Set<object>();

export function setRunning(mesh: object, isRunning: boolean): void {
  runningMeshes[isRunning ? 'add' : 'delete'](mesh);
}

export function rememberTask(task: UndoableTask): void {
  tasks.set(task.name, tasks.has(task.name) || runningMeshes.size > 0 ? null : task);
}

/** What a record needs in order to be undone with no closure at hand. Nothing if the name or the arguments will not do. */
export function describeUndo(name: string, args: unknown[]): string | undefined {
  try {
    return tasks.get(name) ? encode([name, args]) : undefined;
  } catch {
    return undefined;
  }
}

export function undoingOf(
  description: string,
): Pick<StepPlan, 'name' | 'compensate' | 'retry' | 'timeoutMs'> | undefined {
  const [name, args] = decode<[string, unknown[]]>(description);
  const task = tasks.get(name);
  return task ? { ...task, compensate: (result) => task.undoWith(result, args) } : undefined;
}
