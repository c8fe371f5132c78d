import { type Cost, encode, type SpendSpec, type Write } from '@jarvis/core/internal';
import type { Scope } from '../engine/scope.ts';
import { chargeFor } from '../errands/home.ts';
import type { CostEntry } from '../journal/journal-index.ts';
import { COST } from '../journal/keys.ts';
import { toNanos } from './accounts.ts';
import { raiseAlerts } from './alerts.ts';
import { exceeded, type Reservation } from './reservations.ts';

/** Reserves the worst case on every budget above the scope, does the work, and settles what it cost. */
export async function spend<T>(
  scope: Scope,
  { category, maxUsd }: SpendSpec,
  work: (settle: (cost: Cost) => void) => Promise<T>,
): Promise<T> {
  const reservation = scope.hasBudget ? await scope.run.host.reservations.open(scope, toNanos(maxUsd)) : undefined;
  let cost: Cost | undefined;
  const settle = (settled: Cost): void => {
    cost = settled;
  };
  try {
    // The step may have been aborted while its reservation was being stored.
    if (reservation && scope.signal.aborted) {
      settle({ usd: 0 });
      scope.signal.throwIfAborted();
    }
    return await work(settle);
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
  const { host, journal, isClosed, id } = scope.run;
  const amount = toNanos(entry.usd ?? 0) - (reservation?.amount ?? 0);
  const charge = chargeFor(host, scope.accounts, amount);
  try {
    if (isClosed) {
      // The bill of a call that outlives its run still counts against the budgets.
      await host.store.commit([charge]).catch((err: unknown) => {
        host.logger.warn({ err, runId: id }, 'The cost of a call that outlived its run could not be stored');
      });
    } else {
      journal.note(scope.prefix + COST, encode(entry, 'The cost'), 'cost', more.with ? [charge, more.with] : [charge]);
      if (scope.hasBudget) await journal.unstoredNotes;
    }
  } finally {
    if (reservation) host.reservations.close(reservation);
  }
  if (scope.hasBudget && !host.isStopped) await raiseAlerts(scope);
}

export async function refuseIfOverdrawn({ accounts, run }: Scope): Promise<void> {
  for (const account of accounts) {
    if (account.limit === undefined) continue;
    const spent = await run.host.reservations.settledOn(run.host, account);
    if (spent > account.limit) throw exceeded(account, spent, 0);
  }
}
