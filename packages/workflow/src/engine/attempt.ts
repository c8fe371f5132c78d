import { encode, type JournalRecord, messageOf } from '@jarvis/core/internal';
import { withStepBudget } from '../budgets/accounts.ts';
import type { NewRecord } from '../journal/journal.ts';
import { FALLBACK, prefixOf } from '../journal/keys.ts';
import { retryDelay } from '../retries/backoff.ts';
import { encodeThrown, errorCodeOf } from './failures.ts';
import { abandoned } from './lifetime.ts';
import type { Place } from './locate.ts';
import type { Scope } from './scope.ts';
import { SlotClaim } from './slots.ts';
import type { StepPlan, Work } from './step.ts';
import { suspend } from './suspend.ts';

/** Does a step's work once and records how it went. If the enclosing scope ends it, nothing is recorded. */
export async function attempt<T>(
  parent: Scope,
  plan: StepPlan<T>,
  work: Work<T>,
  place: Place,
  onRecorded: (record: JournalRecord, scope: Scope) => void,
): Promise<JournalRecord> {
  const { journal } = parent.run;
  const { activity } = parent.lifetime;
  const ownSlot = plan.limits && !parent.slot ? new SlotClaim(plan.limits) : undefined;
  activity.add(1, 0);
  try {
    const turn = plan.isInternal ? undefined : (ownSlot ?? parent.slot)?.acquire();
    if (turn) await turn;
    const reloading = place.last && journal.reload(prefixOf(place));
    if (reloading) await reloading;
    if (!plan.waitsItself && journal.unstoredNotes) await journal.unstoredNotes;

    if (mayStart(parent, plan, place)) {
      const scope = scopeFor(parent, plan, place, ownSlot);
      const record = await executeAndRecord(scope, plan, work, place);
      onRecorded(record, scope);
      return record;
    }
  } finally {
    ownSlot?.end();
    activity.add(-1, 0);
  }
  // The step stays open, so that its caller does not go on. An abort or the run's next owner takes it from here.
  if (parent.lifetime.isOpen) await suspend(parent, {});
  throw parent.lifetime.abortReason ?? abandoned();
}

function mayStart({ lifetime, run }: Scope, plan: StepPlan<never>, place: Place): boolean {
  // A send that nobody awaits was asked for in time, even if its caller has returned since.
  const isInTime = lifetime.isOpen || (plan.mustSettle && !plan.isFlow && !run.isClosed);
  if (!isInTime || lifetime.abortReason) return false;
  if (lifetime.isDoomed) return run.journal.holdsUndoable(prefixOf(place));
  return plan.isInternal || !lifetime.isWindingDown;
}

function scopeFor(parent: Scope, plan: StepPlan<never>, place: Place, ownSlot: SlotClaim | undefined): Scope {
  const { standing, last } = place;
  const prefix = prefixOf(place);
  const isPause = standing?.retryAt === undefined;
  return parent.nest({
    prefix: standing?.fallsBack ? prefix + FALLBACK : prefix,
    stepId: parent.stepId ?? plan.name,
    isFlow: plan.isFlow ?? false,
    attempt: standing ? (standing.attempt ?? 1) + (isPause ? 0 : 1) : (plan.firstAttempt ?? 1),
    earlierFailures: parent.run.journal.failuresOf(prefix),
    freshAfter: Math.max(parent.freshAfter, last?.seq ?? 0),
    accounts: withStepBudget(parent, place.key, plan),
    slot: ownSlot ?? parent.slot,
    isFallback: standing?.fallsBack,
    mustSettle: plan.mustSettle || plan.compensate !== undefined,
  });
}

async function executeAndRecord<T>(
  scope: Scope,
  plan: StepPlan<T>,
  work: Work<T>,
  place: Place,
): Promise<JournalRecord> {
  const { run, lifetime } = scope;
  const startedAt = scope.clock.now();
  const head: Omit<NewRecord, 'kind' | 'value'> = {
    key: place.key,
    hash: place.hash,
    life: place.life,
    generation: place.last && (place.last.generation ?? 0) + 1,
    attempt: scope.attempt > 1 ? scope.attempt : undefined,
    agent: plan.agent,
    fallsBack: scope.isFallback || undefined,
    startedAt,
    startedAfter: run.journal.lastSeq,
  };
  // An errand's one step is traced by the run that it is done for.
  const isErrand = run.options.origin !== undefined && scope.parent === run.root;
  const isTraced = !plan.isInternal && !isErrand && (scope.parent?.isWorkflowCode || scope.parent?.stepId === null);
  const trace = (type: string, data: Record<string, unknown>): void => {
    if (isTraced)
      run.events.emit(type, scope.stepId, { name: plan.name, agent: plan.agent, attempt: scope.attempt, ...data });
  };

  trace('step_claimed', {});
  try {
    const produce = async (): Promise<string> => encode(await work(scope), `The result of the step "${plan.name}"`);
    const value = await lifetime.execute(produce, plan.timeoutMs);
    const undoable = plan.compensate !== undefined || lifetime.hasCompensations || undefined;
    const fields: NewRecord = { ...head, kind: 'done', value, undoable, undo: plan.compensate && (plan.undo ?? '') };
    const others = scope.taken ? [scope.taken] : scope.writes;
    // Between nodes, each commit that is waited for costs a round trip.
    const mayGoAhead = (isErrand || scope.isDoneElsewhere) && !undoable && !others && !run.isClosed;
    const record = mayGoAhead ? run.journal.appendAhead(fields) : await run.journal.append(fields, others);
    if (!lifetime.hasCompensations) scope.forgetRecords();
    trace('step_complete', { elapsed_ms: record.at - startedAt });
    return record;
  } catch (error) {
    if (scope.parent?.lifetime.isDoomed || (lifetime.abortReason && !lifetime.hasTimedOut)) {
      throw lifetime.abortReason ?? error;
    }
    const fields = { ...head, ...whatFollows(scope, plan, error), value: encodeThrown(error) };
    const record = await run.journal.append(fields, scope.taken && [scope.taken]);
    const failure = { error: messageOf(error), error_code: errorCodeOf(error), elapsed_ms: record.at - startedAt };
    if (record.kind === 'failed') trace('step_failed', failure);
    else if (record.retryAt === undefined) trace('step_yielded', failure);
    else
      trace('error_recovery', {
        ...failure,
        action: record.fallsBack ? 'fallback' : 'retry',
        retry_at: new Date(record.retryAt),
      });
    return record;
  }
}

function whatFollows(
  scope: Scope,
  plan: StepPlan<never>,
  error: unknown,
): Pick<NewRecord, 'kind' | 'retryAt' | 'fallsBack'> {
  if (plan.resumption?.(error)) return { kind: 'retrying' };
  if (scope.isFallback) return { kind: 'failed' };
  const delayMs = plan.retry && retryDelay(plan.retry, scope.attempt, error);
  if (delayMs !== undefined) return { kind: 'retrying', retryAt: scope.clock.now() + delayMs };
  return plan.hasFallback ? { kind: 'retrying', retryAt: scope.clock.now(), fallsBack: true } : { kind: 'failed' };
}
