import { type Account, encode, hasCode, inScope } from '@jarvis/core/internal';
import type { Scope } from '../engine/scope.ts';
import { ownerOf, stepOf, toUsd } from './accounts.ts';

const ALERTS = 'budget-alerts';

/** Raises the alerts that are due, each once for a budget of a given size. Never rejects: the money is spent. */
export async function raiseAlerts(scope: Scope): Promise<void> {
  for (const account of scope.accounts) {
    if (account.alertAt === undefined) continue;
    await alertOnce(scope, account, account.alertAt).catch((err: unknown) => {
      if (!hasCode(err, 'STORE_CONFLICT')) scope.run.host.logger.error({ err }, 'A budget alert could not be raised');
    });
  }
}

async function alertOnce({ run, stepId }: Scope, account: Account, alertAt: number): Promise<void> {
  const { store, reservations, logger, hooks } = run.host;
  const { runId } = account;
  const spent = await reservations.settledOn(run.host, account);
  const key = encode([runId, account.key, account.limit]);
  if (spent <= 0 || spent < alertAt || (await store.getDocument(ALERTS, key))) return;
  await store.commit([{ op: 'put', collection: ALERTS, key, value: 'true', ifVersion: 0, runId }]);

  const [step, spentUsd, budgetUsd] = [stepOf(account), toUsd(spent), toUsd(account.limit ?? 0)];
  run.events.emit('budget_alert', stepId, { run_id: runId, step, spent_usd: spentUsd, budget_usd: budgetUsd });
  logger.warn({ runId }, `${ownerOf(account)} has spent $${spentUsd} of its budget of $${budgetUsd}`);
  try {
    await inScope(undefined, () => hooks.onBudgetAlert?.({ runId, step, spentUsd, budgetUsd }));
  } catch (err) {
    logger.error({ err }, 'The hook onBudgetAlert threw');
  }
}
