import { decode, isFinished, type StoredRun } from '@jarvis/core/internal';
import { encodeOptions, type RunOptions } from '../engine/host.ts';
import { runConflict } from '../engine/run-errors.ts';

/** The options for a run that is started again. No start lifts a cap by leaving it out, or asks for one in vain. */
export function withStandingBudget(existing: StoredRun, options: string): string {
  const [before, given] = [decode<RunOptions>(existing.options), decode<RunOptions>(options)];
  const { budgetUsd = before.budgetUsd, alertThreshold = before.alertThreshold } = given;
  if (
    !isFinished(existing.status) &&
    budgetUsd !== undefined &&
    budgetUsd < (before.budgetUsd ?? Number.POSITIVE_INFINITY)
  ) {
    const now = before.budgetUsd === undefined ? 'no budget' : `a budget of $${before.budgetUsd}`;
    throw runConflict(
      existing.id,
      `is still going with ${now}. To lower that to $${budgetUsd}, cancel the run and retry it with the new budget.`,
    );
  }
  return encodeOptions({
    ...given,
    budgetUsd,
    alertThreshold,
    accounts: given.accounts?.length ? given.accounts : before.accounts,
  });
}
