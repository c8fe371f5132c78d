import type { LogEntry, Write } from '@jarvis/core/internal';
import type { Database } from './database.ts';

const WHERE = 'WHERE namespace = ? AND name = ?';

/** Named lists that grow at the end and are cut at the start. */
export class LogTable {
  readonly #db: Database;
  readonly #namespace: string;

  constructor(db: Database, namespace: string) {
    this.#db = db;
    this.#namespace = namespace;
  }

  append({ log, value, keep, runId }: Extract<Write, { op: 'append' }>): void {
    const last = `SELECT position FROM logs ${WHERE} ORDER BY position DESC LIMIT 1`;
    const position = (this.#db.get<{ position: number }>(last, this.#namespace, log)?.position ?? 0) + 1;
    this.#db.run('INSERT INTO logs VALUES (?, ?, ?, ?, ?)', this.#namespace, log, position, runId ?? null, value);
    if (position > keep)
      this.#db.run(`DELETE FROM logs ${WHERE} AND position <= ?`, this.#namespace, log, position - keep);
  }

  read(log: string, limit: number, after: number): LogEntry[] {
    const sql = `SELECT position, value FROM logs ${WHERE} AND position > ? ORDER BY position DESC LIMIT ?`;
    const rows = this.#db.all<LogEntry>(sql, this.#namespace, log, after, limit);
    return rows.map(({ position, value }) => ({ position, value })).reverse();
  }

  delete(log: string): void {
    this.#db.run(`DELETE FROM logs ${WHERE}`, this.#namespace, log);
  }
}
