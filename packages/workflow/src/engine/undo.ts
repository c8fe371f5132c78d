import { decode, type JournalRecord, messageOf } from '@jarvis/core/internal';
import { undoingOf } from '../code/undoable-tasks.ts';
import { enclosingPrefixes, FALLBACK, pathOf, prefixOf, undoKeyOf } from '../journal/keys.ts';
import type { Scope } from './scope.ts';
import type { StepPlan, Work } from './step.ts';

type Undoing<T> = Pick<StepPlan<T>, 'name' | 'compensate' | 'retry' | 'timeoutMs'>;

/** Tells the enclosing scope how to undo a finished step. `ended` is the step's scope, unless it was replayed. */
export function offerUndo<T>(
  parent: Scope,
  plan: StepPlan<T>,
  work: Work<T>,
  record: JournalRecord,
  ended?: Scope,
): void {
  if (record.kind !== 'done' || record.inherited || !(plan.compensate || record.undoable)) return;
  const undoInside = (cause: unknown): Promise<unknown> =>
    ended?.lifetime.compensate(cause) ??
    undoFromJournal(parent, record) ??
    undoByReplay(parent, plan, work, record, cause);
  const undo = (cause: unknown): Promise<unknown> => undoStep(parent, plan, record, () => undoInside(cause));
  parent.lifetime.addCompensation({ seq: record.seq, undo });
}

async function undoStep<T>(
  parent: Scope,
  plan: Undoing<T>,
  record: JournalRecord,
  otherwise?: () => unknown,
): Promise<void> {
  const { compensate, name, retry, timeoutMs } = plan;
  const undoPlan = { name: `undo ${name}`, key: undoKeyOf(record), ...(compensate && { retry, timeoutMs }) };
  try {
    await parent.detach().step(undoPlan, async (scope) => {
      await (compensate ? compensate(decode<T>(record.value), scope) : otherwise?.());
    });
  } catch (err) {
    parent.run.events.emit('compensation_failed', parent.stepId ?? name, { step: name, error: messageOf(err) });
    parent.run.host.logger.error({ err, runId: parent.runId }, `The step "${name}" could not be undone`);
  }
}

/** If all that the step holds are tasks, they are found by name, and none of its code is needed. */
function undoFromJournal(parent: Scope, holder: JournalRecord): Promise<void> | undefined {
  const compensated = parent.run.journal.compensatedUnder(prefixOf(holder));
  const covered = new Set(compensated.map(prefixOf));
  const outermost = compensated.filter(({ key }) => !enclosingPrefixes(key).some((prefix) => covered.has(prefix)));
  const plans = outermost.map(({ undo }) => (undo ? undoingOf(undo) : undefined));
  if (plans.includes(undefined)) return undefined;
  return (async () => {
    for (const [index, record] of [...outermost.entries()].reverse())
      await undoStep(parent, plans[index] as Undoing<unknown>, record);
  })();
}

/** The compensations are closures in the step's code, so that code is replayed to reach them. */
async function undoByReplay<T>(
  parent: Scope,
  plan: StepPlan<T>,
  work: Work<T>,
  record: JournalRecord,
  cause: unknown,
): Promise<void> {
  const { journal, host } = parent.run;
  const name = pathOf(record.key).join(' › ');
  host.logger.warn(
    { runId: parent.runId },
    `The function of the step "${name}" runs again, to reach the compensations in it. Define them with task() to avoid that.`,
  );
  await journal.reload(prefixOf(record));
  const replay = parent.detach().nest({
    prefix: prefixOf(record) + (record.fallsBack ? FALLBACK : ''),
    stepId: parent.stepId ?? plan.name,
    isFlow: false,
    isWorkflowCode: plan.isFlow && parent.isWorkflowCode,
    isFallback: record.fallsBack,
    attempt: record.attempt ?? 1,
    earlierFailures: journal.failuresOf(prefixOf(record)),
    freshAfter: 0,
    accounts: parent.accounts,
  });
  replay.lifetime.doom(cause);
  await replay.lifetime.execute(work).catch(() => {});
}
