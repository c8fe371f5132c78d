import { decode, encode, hasCode, JarvisError } from '@jarvis/core/internal';
import { raiseAlerts } from '../budgets/alerts.ts';
import { memoryOf } from '../context/memory.ts';
import { abandoned } from '../engine/lifetime.ts';
import type { Scope } from '../engine/scope.ts';
import { suspend } from '../engine/suspend.ts';
import { endOf } from '../engine/waits.ts';
import { CHILD, CHILD_COST } from '../journal/keys.ts';
import { Dispatch } from './dispatch.ts';
import { type Errand, type Report, wishesOf } from './errand.ts';
import { errandIdOf, jobOf } from './job-of.ts';
import { callOff, lookAt } from './reach-errand.ts';

export interface ErrandOptions {
  node?: string;
  isExempt: boolean;
  /** That of the attempt which yielded, if this one only collects the end. */
  round?: number;
}

/** In the `details` of a yield that came from another node. */
export interface YieldedErrand {
  id: string;
  round: number;
}

// With stores of their own, the news of an errand's end is lost if the parent's node is down just then.
const LOOK_AFTER_YIELD_MS = 60_000;

/** Whether an earlier attempt or owner gave this step to another node, which then has its records. */
export function isErrand(scope: Scope): boolean {
  const { host, journal } = scope.run;
  return host.cluster !== undefined && journal.latest(CHILD + errandIdOf(scope)) !== undefined;
}

/** Has another node do the work of this scope. It gives, throws and leaves behind what doing it here would have. */
export async function runErrand(
  scope: Scope,
  errand: Errand,
  { node, isExempt, round = scope.freshAfter }: ErrandOptions,
): Promise<unknown> {
  const id = errandIdOf(scope);
  const dispatch = new Dispatch(scope, errand, await jobOf(scope, errand, round, isExempt), node);
  // Code that is replayed only for its compensations starts nothing.
  const report = scope.lifetime.isDoomed ? await lookAt(scope, id) : await dispatch.follow();
  if (!report || (scope.lifetime.isDoomed && report.status !== 'completed')) {
    // What is out of reach just now has to be undone all the same, or be reported as not undone.
    if (!report && scope.run.journal.compensatedUnder(scope.prefix).length > 0) await offerUndo(scope, errand);
    else await callOff(scope, id, round);
    throw abandoned();
  }

  await takeOver(scope, report);
  if (report.yielded !== undefined) {
    const { message, details } = decode<JarvisError>(report.yielded);
    const yielded: YieldedErrand = { id, round };
    throw new JarvisError('STEP_YIELDED', message, {
      details: { reply: details?.reply, errand: yielded },
      retryable: false,
    });
  }
  if (report.status !== 'completed') throw decode(report.error as string);
  if (report.isUndoable) await offerUndo(scope, errand, report.round);
  scope.isDoneElsewhere = true;
  return decode(report.output as string);
}

/** Records that the errand has something to undo, and the round in which it did that. */
async function offerUndo(scope: Scope, errand: Errand, round?: number): Promise<void> {
  const undo = { ...errand, isUndo: true };
  const compensate = async (recorded: number | undefined, undoing: Scope): Promise<void> => {
    // After the round that did the work, and before any that a retry of the parent can have.
    const job = await jobOf(scope, undo, (round ?? recorded ?? 0) + 0.5, true);
    const { error, notUndone } = await new Dispatch(undoing, undo, job, undefined).follow();
    if (notUndone) throw decode(notUndone);
    const failure = error && decode(error);
    if (hasCode(failure, 'RUN_NOT_FOUND')) throw failure;
  };
  await scope.step({ name: 'on another node', isInternal: true, compensate }, () => round);
}

/** Waits, as a step that has yielded does, until its errand has got past that. If it is given up, so is the errand. */
export async function afterYield(parent: Scope, { id, round }: YieldedErrand): Promise<void> {
  const { run, lifetime } = parent;
  let isAwaited = true;
  const giveUp = async (): Promise<void> => {
    if (!isAwaited || run.isClosed) return;
    isAwaited = false;
    await callOff(parent, id, round);
  };
  // The scope may end during a look, which is no wait that it could abort.
  lifetime.defer(giveUp);
  try {
    for (let afterId = 0; ; ) {
      const until = run.host.cluster?.queue ? undefined : parent.clock.now() + LOOK_AFTER_YIELD_MS;
      const report = await lookAt(parent, id);
      if (report && report.yielded === undefined) break;
      const message = await suspend(parent, {
        topics: [endOf(id), wishesOf(id)],
        afterId,
        until,
        releasesCaller: parent === run.root,
      });
      afterId = message?.id ?? afterId;
    }
    isAwaited = false;
  } catch (error) {
    await giveUp();
    throw error;
  }
}

async function takeOver(scope: Scope, { usage, memory = [] }: Report): Promise<void> {
  const own = memoryOf(() => scope);
  for (const [key, value] of memory) {
    if (value === undefined) own.delete(key);
    else own.set(key, decode(value));
  }
  if (!usage || (usage.costUsd === 0 && usage.tokens.total === 0)) return;
  scope.run.journal.note(scope.prefix + CHILD_COST, encode(usage));
  if (scope.hasBudget) await raiseAlerts(scope);
}
