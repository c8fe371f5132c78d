import { type Account, encode, payingScope } from '@jarvis/core/internal';
import type { Engine } from '../engine/engine.ts';
import type { Scope } from '../engine/scope.ts';
import { JournalIndex } from '../journal/journal-index.ts';
import { CHILD_COST, FUNDED } from '../journal/keys.ts';

/** The budgets of the calling code, for a run that it starts and that is no child of its own. `runs.costs()` lists it. */
export function shareBudgets(engine: Engine, runId: string): Account[] | undefined {
  const payer = payingScope() as Scope | undefined;
  if (payer?.run.host !== engine) return undefined;
  payer.run.journal.note(FUNDED + runId, 'null');
  return payer.accounts.filter((account) => account.limit !== undefined);
}

/** Adds what a child run has used so far to the totals of the steps around it. The budgets were charged as it spent. */
export async function noteChildCost({ run, prefix }: Scope, childId: string): Promise<void> {
  const usage = new JournalIndex(await run.host.store.readJournal(childId)).usageOf('');
  if (usage.costUsd > 0 || usage.tokens.total > 0) run.journal.note(prefix + CHILD_COST, encode(usage));
}
