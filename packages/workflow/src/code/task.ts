import type { JarvisContext, Schema, StepOptions } from '@jarvis/core';
import { checkValue, conform, currentScope, JarvisError, rules, schemaRule } from '@jarvis/core/internal';
import { checkStep } from '../context/check-step.ts';
import { Context } from '../context/context.ts';
import { hashOfAnything } from '../context/hash-of-anything.ts';
import type { Scope } from '../engine/scope.ts';
import { describeUndo, rememberTask } from './undoable-tasks.ts';

export interface TaskOptions<Args extends unknown[], Result> extends Omit<StepOptions, 'compensate'> {
  /** For the first argument. */
  input?: Schema<Args[0]>;
  output?: Schema<Result>;
  /** Undoes the task if the code around it fails, is cancelled or times out. */
  compensate?(result: Result, ...args: Args): unknown;
}

/** A function that is a step whenever a run calls it. Outside a run it is just the function, with its schemas. */
export function task<Args extends unknown[], Result>(
  name: string,
  work: (...args: Args) => Result | Promise<Result>,
  options: NoInfer<TaskOptions<Args, Result>> = {},
): (...args: Args) => Promise<Result> {
  checkStep(name, options, { input: schemaRule, output: schemaRule });
  checkValue(`The function of the task "${name}"`, work, rules.callback);
  const { input, output, compensate, ...limits } = options;
  const parse = async (args: Args): Promise<Args> =>
    (input ? [await conform(input, args[0], `The input of the task "${name}"`), ...args.slice(1)] : args) as Args;
  const checked = async (args: Args): Promise<Result> =>
    conform(output, await work(...(await parse(args))), `The result of the task "${name}"`);
  const undoWith =
    compensate &&
    (async (result: unknown, args: unknown[]): Promise<unknown> =>
      compensate(result as Result, ...(await parse(args as Args))));
  if (undoWith) rememberTask({ name, undoWith, retry: limits.retry, timeoutMs: limits.timeoutMs });

  return (...args: Args): Promise<Result> => {
    const scope = currentScope() as Scope | undefined;
    if (!scope) return checked(args);
    const undo = undoWith && ((result: Result): unknown => undoWith(result, args));
    const plan = {
      ...limits,
      name,
      hash: hashOfAnything(args),
      compensate: undo,
      undo: undo && scope.parent && describeUndo(name, args),
    };
    return scope.step<Result>(plan, () => (input || output ? checked(args) : work(...args)));
  };
}

/** The context of the task, tool or step that the calling code runs in. */
export function currentContext(): JarvisContext {
  const scope = currentScope() as Scope | undefined;
  if (scope) return new Context(scope);
  throw new JarvisError(
    'INVALID_ARGUMENT',
    'currentContext() was called outside any run. Call it in a task, a step or a workflow.',
  );
}
