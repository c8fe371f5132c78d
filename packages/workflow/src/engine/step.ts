import type { Budget } from '@jarvis/core';
import { decode, JarvisError, type JournalRecord, type StepSpec } from '@jarvis/core/internal';
import { awaitedLater } from '../context/awaited-later.ts';
import { attempt } from './attempt.ts';
import { abandoned } from './lifetime.ts';
import { locate, type Place } from './locate.ts';
import type { Scope } from './scope.ts';
import type { Slots } from './slots.ts';
import { suspend } from './suspend.ts';
import { offerUndo } from './undo.ts';

export type Work<T> = (scope: Scope) => T | Promise<T>;

/** All that the engine's own clients can ask of a step. */
export interface StepPlan<T = unknown> extends StepSpec, Budget {
  /** In place of a numbered name. Under such a key, a changed input makes the step run again. */
  key?: string;
  /** In place of a hash of `input`. */
  hash?: string;
  /** Even in a workflow's own code, another input is another step and not a mismatch. */
  isKeyedByInput?: boolean;
  agent?: string;
  isFlow?: boolean;
  /** A part of another step or of a wait: it needs no slot, and says nothing in the trace. */
  isInternal?: boolean;
  /** Even a success is done again after the enclosing step has failed. */
  perAttempt?: boolean;
  /** When the attempts are used up, one more is made with `scope.isFallback` set. */
  hasFallback?: boolean;
  /** The number of its first attempt, if earlier ones were made in another run. */
  firstAttempt?: number;
  /** The work sees to it that nothing begins before the journal so far is stored. */
  waitsItself?: boolean;
  limits?: readonly Slots[];
  compensate?(result: T, scope: Scope): unknown;
  /** Stored with the record, so that the compensation can be found with none of the enclosing code. */
  undo?: string;
  /** One of many alike. Its failure says nothing of the way that the code took, so a retry always does it again. */
  isItem?: boolean;
  /** For a failure that is only a pause: gives what to await before the step runs again. */
  resumption?(error: unknown): ((parent: Scope) => Promise<void>) | undefined;
}

/** Returns the recorded result, or does the work and records it. */
export function step<T>(parent: Scope, plan: StepPlan<T>, work: Work<T>): Promise<T> {
  const result = stepRecord(parent, plan, work).then((record) => {
    // A run's own code is not attempted twice in one execution, so a long loop need not hold its results.
    if (parent === parent.run.root) parent.run.journal.forget(record.key);
    else parent.run.journal.unload(record);
    if (record.kind === 'done') return decode<T>(record.value);
    throw plan.isItem ? decode(record.value) : parent.caught.errorOf(record);
  });
  return awaitedLater(result);
}

/** As `step`, but gives the record, of a failure too. It rejects only if the scope is aborted. */
export function stepRecord<T>(parent: Scope, plan: StepPlan<T>, work: Work<T>): Promise<JournalRecord> {
  const { lifetime, run } = parent;
  return new Promise((resolve, reject) => {
    const refuse = (reason: unknown): void => {
      if (lifetime.hearsOfAbandonment) reject(reason);
      else if (parent.hasEnded)
        run.host.logger.warn({ runId: run.id }, `The step "${plan.name}" came after its caller's end, and is not run`);
    };
    if (!lifetime.hearsResults) return run.warnIfParked(plan.name);
    if (lifetime.abortReason || !lifetime.isOpen) return refuse(lifetime.abortReason ?? abandoned());
    parent.hasSteps = true;
    if (!plan.isInternal) parent.caughtSoFar?.onNextStep();
    const place = locate(parent, plan);
    if (place instanceof JarvisError) return run.failAtOnce(place);

    const deliver = (record: JournalRecord): void =>
      run.deliveries.add(record.seq, () => lifetime.hearsResults && resolve(record));
    if (place.standing && place.standing.kind !== 'retrying') {
      offerUndo(parent, plan, work, place.standing);
      deliver(place.standing);
    } else {
      perform(parent, plan, work, place).then(
        deliver,
        (error: unknown) => lifetime.hearsOfAbandonment && reject(error),
      );
    }
  });
}

async function perform<T>(parent: Scope, plan: StepPlan<T>, work: Work<T>, place: Place): Promise<JournalRecord> {
  const onRecorded = (record: JournalRecord, scope: Scope): void => offerUndo(parent, plan, work, record, scope);
  for (;;) {
    if (place.standing) await pauseAfter(parent, plan, place.standing);
    const record = await attempt(parent, plan, work, place, onRecorded);
    if (record.kind !== 'retrying') {
      const turn = parent.slot?.acquire();
      if (turn) await turn;
      return record;
    }
    place.last = record;
    place.standing = record;
  }
}

async function pauseAfter(parent: Scope, plan: StepPlan<never>, failure: JournalRecord): Promise<void> {
  if (failure.retryAt === undefined) await plan.resumption?.(decode(failure.value))?.(parent);
  else if (failure.retryAt > parent.clock.now()) await suspend(parent, { until: failure.retryAt });
}
