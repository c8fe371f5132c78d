import { encode, hasCode, isFinished, JarvisError, type NewRun, type StoredRun } from '@jarvis/core/internal';
import { noteChildCost } from '../budgets/other-runs.ts';
import { awaitedLater } from '../context/awaited-later.ts';
import type { Decide } from '../engine/engine.ts';
import { encodeOptions, type RunOptions } from '../engine/host.ts';
import { runConflict, runNotFound } from '../engine/run-errors.ts';
import type { Scope } from '../engine/scope.ts';
import { suspend } from '../engine/suspend.ts';
import { endOf } from '../engine/waits.ts';
import type { ChildNote } from '../journal/journal-index.ts';
import { CHILD } from '../journal/keys.ts';
import { derivedRunId } from './run-id.ts';

/** The step, inside a child's, that stores the run. */
export const START = 'start';
const LOOK_EVERY_MS = 60_000;

export interface Child extends Pick<NewRun, 'workflow' | 'version' | 'requires'> {
  /** Encoded. */
  input(): string | Promise<string>;
  /** For a child that is not registered: makes its code known, until what it gives is called. */
  lendCode?(id: string): () => void;
  /** Made from the step's place if left out, so that a replay finds the same run. */
  id: string | undefined;
  options: RunOptions;
  /** A hash of what the child is to do. */
  identity: string;
}

/**
 * A step that is another run. The child spends from this run's budgets, and is cancelled with the step.
 * A result that is not `isFinal` is handed over all the same, and a retry of the caller tries the child again.
 */
export function childRun<T>(
  parent: Scope,
  child: Child,
  decide: (run: NewRun) => Decide,
  resultOf: (ended: StoredRun) => T | Promise<T>,
  isFinal: (result: T) => boolean = () => true,
): Promise<T> {
  const plan = { name: child.workflow, input: [child.id, child.identity], isFlow: true, mustSettle: true };
  const outcome = parent.step(plan, async (scope) => {
    const id = child.id ?? derivedRunId(child.workflow, scope.idempotencyKey.slice(0, 20));
    if (child.lendCode) scope.lifetime.defer(child.lendCode(id));
    await scope.step({ name: START, perAttempt: true, isInternal: true, mustSettle: true }, () =>
      start(parent, scope, { ...child, id }, decide),
    );
    const ended = await endOfChild(scope, id);
    await noteChildCost(scope, id);
    const result = await resultOf(ended);
    if (isFinal(result)) return result;
    throw new JarvisError('RUN_FAILED', `The run "${id}" did not complete.`, { details: { runId: id, result } });
  });
  const result = outcome.catch((error: unknown) => {
    if (hasCode(error, 'RUN_FAILED') && error.details && 'result' in error.details) return error.details.result as T;
    throw error;
  });
  return awaitedLater(result);
}

async function start(
  parent: Scope,
  scope: Scope,
  child: Child & { id: string },
  decide: (run: NewRun) => Decide,
): Promise<void> {
  const { host, journal, options: parentOptions } = scope.run;
  const { workflow, version, requires, id } = child;
  const isAwaited = parentOptions.isAwaited || !parent.isWorkflowCode;
  const ancestors = [...(parentOptions.ancestors ?? []), scope.runId];
  const { accounts, path, userId } = scope;
  const options = encodeOptions({ ...child.options, accounts, isAwaited, ancestors, path, userId });
  const input = await child.input();
  const existing = await host.store.getRun(id);
  if (existing && existing.parentId !== scope.runId && existing.parentId !== scope.identity.runId)
    throw runConflict(id, 'exists, and is not a child of this run. Use another id.');
  // Before the child exists, so that no crash leaves one that its parent's end would not cancel.
  journal.note(
    CHILD + id,
    encode({ prefix: scope.prefix, needsParent: child.lendCode !== undefined } satisfies ChildNote),
  );
  const run = { id, workflow, version, requires, input, options, parentId: scope.runId, createdAt: host.clock.now() };
  if (!(await host.create(run))) await host.takeUp(id, decide(run));
}

async function endOfChild(scope: Scope, id: string): Promise<StoredRun> {
  const { host } = scope.run;
  const cancel = (): void => {
    if (scope.run.isClosed) return;
    host.cancel(id, 'its parent no longer waits for it').catch((err: unknown) => {
      host.logger.warn({ err, runId: id }, 'A child run could not be cancelled');
    });
  };
  if (scope.signal.aborted) cancel();
  else scope.signal.addEventListener('abort', cancel);
  if (!host.settings.resume) await host.takeUp(id, () => undefined);

  // A child that was retried has ended more than once, so the store has the last word.
  for (let afterId = 0; ; ) {
    // A child that was started before its step became an errand reports to the errand's parent.
    const until = scope.run.options.origin && scope.clock.now() + LOOK_EVERY_MS;
    const message = await suspend(scope, { topics: [endOf(id)], afterId, until, outlastsAbort: true });
    const run = await host.store.getRun(id);
    if (!run) throw runNotFound(id);
    if (isFinished(run.status)) return run;
    afterId = message?.id ?? afterId;
  }
}
