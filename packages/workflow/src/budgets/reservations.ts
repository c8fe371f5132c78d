import { type Account, type Deferred, deferred } from '@jarvis/core/internal';

export interface Reservation {
  accounts: readonly Account[];
  amount: number;
  settled: Deferred<void>;
}

/** What this process has reserved and not yet settled. Most of it usually comes back. */
export class Reservations {
  readonly #open = new Set<Reservation>();

  open(accounts: readonly Account[], amount: number): Reservation {
    const reservation = { accounts, amount, settled: deferred() };
    this.#open.add(reservation);
    return reservation;
  }

  close(reservation: Reservation): void {
    this.#open.delete(reservation);
    reservation.settled.resolve();
  }

  on({ runId, key }: Account): Reservation[] {
    return [...this.#open].filter(({ accounts }) => accounts.some((each) => each.runId === runId && each.key === key));
  }
}
