import { setTimeout as pause } from 'node:timers/promises';
import { type Account, type Deferred, deferred, hasCode, JarvisError } from '@jarvis/core/internal';
import type { Engine } from '../engine/engine.ts';
import type { Scope } from '../engine/scope.ts';
import { reserve, spentOn } from '../errands/home.ts';
import { ownerOf, toUsd } from './accounts.ts';

export interface Reservation {
  scope: Scope;
  amount: number;
  settled: Deferred<void>;
}

// Nothing announces an abort, or that a reservation is no longer worth waiting for.
const RECHECK_MS = 50;

/** What this process has reserved and not yet settled. Most of it usually comes back. */
export class Reservations {
  readonly #open = new Set<Reservation>();

  /** Charges every budget above the scope, or none. It waits for room only where calls in flight may leave enough. */
  async open(scope: Scope, amount: number): Promise<Reservation> {
    for (;;) {
      scope.signal.throwIfAborted();
      try {
        // Even a call that may be free is refused once the budget is overdrawn.
        await reserve(scope, amount);
        const reservation = { scope, amount, settled: deferred<void>() };
        this.#open.add(reservation);
        return reservation;
      } catch (error) {
        if (!hasCode(error, 'BUDGET_EXCEEDED')) throw error;
        await this.#awaitRoom(scope, error.details?.account as Account, amount);
      }
    }
  }

  close(reservation: Reservation): void {
    this.#open.delete(reservation);
    reservation.settled.resolve();
  }

  /** What the account has spent, less what this process may yet give back. */
  async settledOn(host: Engine, account: Account): Promise<number> {
    return (await spentOn(host, account)) - sum(this.#on(account));
  }

  async #awaitRoom(scope: Scope, account: Account, amount: number): Promise<void> {
    for (;;) {
      scope.signal.throwIfAborted();
      const spent = await spentOn(scope.run.host, account);
      const lacking = spent + amount - (account.limit ?? 0);
      if (lacking <= 0) return;
      const awaited = this.#on(account).filter(endsByItself);
      if (sum(awaited) < lacking) throw exceeded(account, spent, amount);
      await Promise.race([pause(RECHECK_MS), ...awaited.map(({ settled }) => settled.promise)]);
    }
  }

  #on({ runId, key }: Account): Reservation[] {
    return [...this.#open].filter(({ scope }) =>
      scope.accounts.some((each) => each.runId === runId && each.key === key),
    );
  }
}

export function exceeded(account: Account, spent: number, amount: number): JarvisError {
  const details = {
    runId: account.runId,
    budgetUsd: toUsd(account.limit ?? 0),
    spentUsd: toUsd(spent),
    neededUsd: toUsd(amount),
  };
  const next = amount > 0 ? `, and the next call may cost up to $${details.neededUsd}` : '';
  const remedy = account.key ? "Raise the step's budgetUsd and retry the run" : 'Retry the run with a higher budgetUsd';
  return new JarvisError(
    'BUDGET_EXCEEDED',
    `${ownerOf(account)} has used $${details.spentUsd} of its budget of $${details.budgetUsd}${next}. ` +
      `${remedy}, or make its calls cheaper (fewer maxTokens, a smaller model).`,
    { details, retryable: false },
  );
}

/** Work that has steps of its own may be waiting for whoever waits for it, and work that ignores an abort may never end. */
function endsByItself({ scope }: Reservation): boolean {
  return !scope.hasSteps && !scope.lifetime.abortReason;
}

function sum(reservations: readonly Reservation[]): number {
  return reservations.reduce((total, { amount }) => total + amount, 0);
}
