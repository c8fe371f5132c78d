import { fingerprint, JarvisError, type JournalRecord } from '@jarvis/core/internal';
import { escapeName, pathOf, undoKeyOf, withHash } from '../journal/keys.ts';
import { wasGotPast } from './caught-failures.ts';
import type { Scope } from './scope.ts';
import type { StepPlan } from './step.ts';

/** Where a step stands in the journal. */
export interface Place {
  key: string;
  hash: string | undefined;
  life: number | undefined;
  /** The key's latest record, whether or not it still counts. */
  last: JournalRecord | undefined;
  /** That record if it counts: an outcome to return, or a failed attempt to go on from. */
  standing: JournalRecord | undefined;
}

/**
 * Finds a step's record and decides whether it still counts. In a workflow's own code, which must do the same on
 * every replay, another input is an error. Elsewhere code may differ between attempts, so the input is part of the key.
 */
export function locate(parent: Scope, plan: StepPlan<never>): Place | JarvisError {
  const hash =
    plan.hash ?? (plan.input === undefined ? undefined : fingerprint(plan.input, `The input of "${plan.name}"`));
  const name = escapeName(plan.name);
  const isPositional = parent.isWorkflowCode && !plan.isKeyedByInput;
  const key = plan.key ?? parent.nextKey(hash === undefined || isPositional ? name : withHash(name, hash));
  const last = parent.run.journal.latest(key);
  const place: Place = { key, hash, life: last?.life, last, standing: undefined };
  if (!last) return place;

  const isEarlier = last.seq < parent.freshAfter;
  if (last.hash !== hash) {
    if (isPositional && !plan.key && !isEarlier) return mismatch(parent, key);
    place.life = (last.life ?? 0) + 1;
  } else if (wasUndone(parent, last)) {
    // A step that only holds compensations keeps its life, so that what was not undone inside it is reused.
    if (plan.compensate) place.life = (last.life ?? 0) + 1;
  } else if (!isEarlier || (last.kind === 'done' ? !plan.perAttempt : wasGotPast(parent.run.journal, last))) {
    place.standing = last;
  }
  return place;
}

function wasUndone(parent: Scope, record: JournalRecord): boolean {
  const undo = record.undoable ? parent.run.journal.latest(undoKeyOf(record)) : undefined;
  return undo?.kind === 'done' && undo.seq < parent.freshAfter;
}

function mismatch({ runId }: Scope, key: string): JarvisError {
  const step = pathOf(key).join(' › ');
  return new JarvisError(
    'STEP_MISMATCH',
    `The run "${runId}" recorded the step "${step}" for another input than its code gives now. Either the code has ` +
      'changed (restore it, and give the new code a new version) or it is not repeatable (use ctx.now(), ctx.random() ' +
      'and ctx.uuid(), and read the outside world inside steps). Retrying the run does the step with the new input.',
    { details: { step }, retryable: false },
  );
}
