import { type Account, storeRefusals, type Write } from '@jarvis/core/internal';
import type { Database } from './database.ts';

/** What each run and budgeted step has spent. */
export class AccountTable {
  readonly #db: Database;
  readonly #namespace: string;

  constructor(db: Database, namespace: string) {
    this.#db = db;
    this.#namespace = namespace;
  }

  spent({ runId, key }: Account): number {
    const sql = 'SELECT spent FROM accounts WHERE namespace = ? AND run_id = ? AND key = ?';
    return this.#db.get<{ spent: number }>(sql, this.#namespace, runId, key)?.spent ?? 0;
  }

  charge({ accounts, amount, capped }: Extract<Write, { op: 'charge' }>): void {
    for (const account of accounts) {
      if (!capped || account.limit === undefined) continue;
      const spent = this.spent(account);
      if (spent + amount > account.limit) {
        throw storeRefusals.overBudget(account, spent);
      }
    }
    const sql = 'INSERT INTO accounts VALUES (?, ?, ?, ?) ON CONFLICT DO UPDATE SET spent = spent + excluded.spent';
    for (const { runId, key } of accounts) this.#db.run(sql, this.#namespace, runId, key, amount);
  }
}
