import { AsyncLocalStorage } from 'node:async_hooks';
import {
  type Account,
  type Cost,
  encode,
  hasCode,
  inScope,
  JarvisError,
  type SpendSpec,
  type Write,
} from '@jarvis/core/internal';
import type { Scope } from '../engine/scope.ts';
import type { CostEntry } from '../journal/journal-index.ts';
import { COST, pathOf } from '../journal/keys.ts';
import { toNanos, toUsd } from './accounts.ts';
import type { Reservation } from './reservations.ts';

const ALERTS = 'budget-alerts';

// A call made inside another must not wait for the outer one's reservation to come back.
const enclosing = new AsyncLocalStorage<readonly Reservation[]>();

/** Reserves the worst case on every budget above the scope, does the work, and settles what it cost. */
export async function spend<T>(
  scope: Scope,
  { category, maxUsd }: SpendSpec,
  work: (settle: (cost: Cost) => void) => Promise<T>,
): Promise<T> {
  const reservation = scope.hasBudget ? await reserve(scope, toNanos(maxUsd)) : undefined;
  let cost: Cost | undefined;
  const settle = (settled: Cost): void => {
    cost = settled;
  };
  try {
    return await (reservation
      ? enclosing.run([...(enclosing.getStore() ?? []), reservation], work, settle)
      : work(settle));
  } finally {
    const entry = cost ?? (reservation && { usd: maxUsd, metadata: { unsettled: true } });
    if (entry) await recordCost(scope, { category, ...entry }, { reservation });
  }
}

/** Charges what was spent, less what was reserved for it. Money that is already gone cannot be refused. */
export async function recordCost(
  scope: Scope,
  entry: CostEntry,
  more: { reservation?: Reservation; with?: Write } = {},
): Promise<void> {
  const { reservation } = more;
  const { accounts, run } = scope;
  const amount = toNanos(entry.usd ?? 0) - (reservation?.amount ?? 0);
  try {
    const charge = { op: 'charge', accounts, amount, capped: false } as const;
    // The bill of a call that outlives its run still counts against the budgets.
    if (run.isClosed) return await run.host.store.commit([charge]).catch(() => {});
    run.journal.note(
      scope.prefix + COST,
      encode(entry, 'The cost'),
      'cost',
      more.with ? [charge, more.with] : [charge],
    );
    if (scope.hasBudget) await run.journal.unstoredNotes;
  } finally {
    if (reservation) run.host.reservations.close(reservation);
  }
  for (const account of accounts) if (account.alertAt !== undefined) await alertOnce(scope, account, account.alertAt);
}

export async function refuseIfOverdrawn({ accounts, run }: Scope): Promise<void> {
  for (const account of accounts) {
    if (account.limit === undefined) continue;
    const spent = (await run.host.store.spent(account)) - sum(run.host.reservations.on(account));
    if (spent > account.limit) throw exceeded(account, spent, 0);
  }
}

async function reserve(scope: Scope, amount: number): Promise<Reservation> {
  const { store, reservations } = scope.run.host;
  for (;;) {
    scope.signal.throwIfAborted();
    try {
      // Even a call that may be free is refused once the budget is overdrawn.
      await store.commit([{ op: 'charge', accounts: scope.accounts, amount, capped: true }]);
      return reservations.open(scope.accounts, amount);
    } catch (error) {
      if (!hasCode(error, 'BUDGET_EXCEEDED')) throw error;
      const { account, spent } = error.details as { account: Account; spent: number };
      const open = reservations.on(account).filter((other) => !enclosing.getStore()?.includes(other));
      const couldFit = spent - sum(open) + amount <= (account.limit ?? 0);
      if (couldFit) await Promise.race(open.map((other) => other.settled.promise));
      else if ((await store.spent(account)) >= spent) throw exceeded(account, spent, amount);
    }
  }
}

async function alertOnce({ run, stepId }: Scope, account: Account, alertAt: number): Promise<void> {
  const { store, reservations, logger, hooks } = run.host;
  const spent = (await store.spent(account)) - sum(reservations.on(account));
  const key = encode([account.runId, account.key, account.limit]);
  if (spent < alertAt || (await store.getDocument(ALERTS, key))) return;
  try {
    await store.commit([{ op: 'put', collection: ALERTS, key, value: 'true', ifVersion: 0, runId: account.runId }]);
  } catch (error) {
    if (hasCode(error, 'STORE_CONFLICT')) return;
    throw error;
  }
  const [spentUsd, budgetUsd] = [toUsd(spent), toUsd(account.limit ?? 0)];
  const step = account.key ? pathOf(account.key).join(' › ') : null;
  run.events.emit('budget_alert', stepId, { run_id: account.runId, step, spent_usd: spentUsd, budget_usd: budgetUsd });
  logger.warn({ runId: account.runId }, `${ownerOf(account)} has spent $${spentUsd} of its budget of $${budgetUsd}`);
  try {
    await inScope(undefined, () => hooks.onBudgetAlert?.({ runId: account.runId, step, spentUsd, budgetUsd }));
  } catch (err) {
    logger.error({ err }, 'The hook onBudgetAlert threw');
  }
}

function exceeded(account: Account, spent: number, amount: number): JarvisError {
  const details = {
    runId: account.runId,
    budgetUsd: toUsd(account.limit ?? 0),
    spentUsd: toUsd(spent),
    neededUsd: toUsd(amount),
  };
  const next = amount > 0 ? `, and the next call may cost up to $${details.neededUsd}` : '';
  return new JarvisError(
    'BUDGET_EXCEEDED',
    `${ownerOf(account)} has used $${details.spentUsd} of its budget of $${details.budgetUsd}${next}. ` +
      'Retry the run with a higher budgetUsd, or make its calls cheaper (fewer maxTokens, a smaller model).',
    { details, retryable: false },
  );
}

function ownerOf({ runId, key }: Account): string {
  return key ? `The step "${pathOf(key).join(' › ')}" of the run "${runId}"` : `The run "${runId}"`;
}

function sum(reservations: readonly Reservation[]): number {
  return reservations.reduce((total, { amount }) => total + amount, 0);
}
