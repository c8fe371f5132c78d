import { type InboxMessage, JarvisError, type JournalRecord, storeRefusals } from '@jarvis/core/internal';
import type { Database } from './database.ts';
import { UNFINISHED } from './run-table.ts';
import { ROWS_PER_RUN, rowsOf } from './schema.ts';

const BATCHES_PER_READ = 50;

/** What belongs to a run, by its number: records, events and inbox. */
export class JournalTables {
  readonly #db: Database;

  constructor(db: Database) {
    this.#db = db;
  }

  addRecord(run: number, record: JournalRecord): void {
    const head = JSON.stringify({ ...record, seq: undefined, value: undefined });
    const sql = 'INSERT INTO records VALUES (?, ?, ?) ON CONFLICT DO NOTHING';
    if (!this.#db.run(sql, rowId(run, record.seq), head, record.value)) {
      throw storeRefusals.positionTaken(record.seq);
    }
  }

  records(run: number): JournalRecord[] {
    const sql = 'SELECT id, head, value FROM records WHERE id BETWEEN ? AND ? ORDER BY id';
    return this.#db.all<{ id: number; head: string; value: string }>(sql, ...rowsOf(run)).map(({ id, head, value }) => {
      const record: JournalRecord = JSON.parse(head);
      record.seq = id % ROWS_PER_RUN;
      record.value = value;
      return record;
    });
  }

  addEvents(run: number, lastId: number, lines: string): void {
    this.#db.run('INSERT OR REPLACE INTO events VALUES (?, ?)', rowId(run, lastId), lines);
  }

  events(run: number, afterId: number): string[] {
    const sql = 'SELECT id, lines FROM events WHERE id BETWEEN ? AND ? ORDER BY id LIMIT ?';
    const batches = this.#db.all<{ id: number; lines: string }>(sql, ...rowsOf(run, afterId), BATCHES_PER_READ);
    return batches.flatMap(({ id, lines }) => lines.split('\n').slice(afterId - (id % ROWS_PER_RUN)));
  }

  lastEventId(run: number): number {
    const sql = 'SELECT id FROM events WHERE id BETWEEN ? AND ? ORDER BY id DESC LIMIT 1';
    return (this.#db.get<{ id: number }>(sql, ...rowsOf(run))?.id ?? 0) % ROWS_PER_RUN;
  }

  post(run: number, topic: string, value: string): void {
    this.#db.run('INSERT INTO inbox (run, topic, value) VALUES (?, ?, ?)', run, topic, value);
    this.#db.run(`UPDATE runs SET wake_at = 0 WHERE number = ? AND ${UNFINISHED}`, run);
  }

  takeInbox(run: number, afterId: number): InboxMessage[] {
    this.#db.run('UPDATE runs SET wake_at = NULL WHERE number = ? AND wake_at IS NOT NULL', run);
    const sql = 'SELECT id, topic, value FROM inbox WHERE run = ? AND id > ? ORDER BY id';
    return this.#db.all<InboxMessage>(sql, run, afterId).map(({ id, topic, value }) => ({ id, topic, value }));
  }
}

function rowId(run: number, position: number): number {
  if (position < ROWS_PER_RUN) return run * ROWS_PER_RUN + position;
  throw new JarvisError(
    'VALUE_TOO_LARGE',
    `A run holds at most ${ROWS_PER_RUN - 1} records, and as many events. Split the work into several runs.`,
  );
}
