import { type MailQuery, storeRefusals, type Write } from '@jarvis/core/internal';
import type { Database } from './database.ts';

/** Queues of mail. A message is first taken under a receipt, and removed only when that is acknowledged. */
export class MailTable {
  readonly #db: Database;
  readonly #namespace: string;
  readonly #ownerId: string;

  constructor(db: Database, namespace: string, ownerId: string) {
    this.#db = db;
    this.#namespace = namespace;
    this.#ownerId = ownerId;
  }

  send({ queue, recipient, value, capacity }: Extract<Write, { op: 'sendMail' }>): void {
    const count = 'INSERT INTO mail_counts VALUES (?, ?, 1) ON CONFLICT DO UPDATE SET held = held + 1 WHERE held < ?';
    if (!this.#db.run(count, this.#namespace, queue, capacity)) {
      throw storeRefusals.mailboxFull(queue, capacity);
    }
    const sql = 'INSERT INTO mail (namespace, queue, recipient, value) VALUES (?, ?, ?, ?)';
    this.#db.run(sql, this.#namespace, queue, recipient ?? null, value);
  }

  take({ queue, except, limit, receipt }: MailQuery, isAlive: (ownerId: string) => boolean): string[] {
    // Mail under this receipt passes to this process, or its former taker's end would put it back in the queue.
    const adopt = 'UPDATE mail INDEXED BY mail_by_receipt SET taken_by = ? WHERE receipt = ? AND namespace = ?';
    if (this.#db.run(adopt, this.#ownerId, receipt, this.#namespace)) return this.#taken(receipt);
    const takers = 'SELECT DISTINCT taken_by AS id FROM mail INDEXED BY mail_by_receipt WHERE receipt IS NOT NULL';
    for (const { id } of this.#db.all<{ id: string }>(takers)) if (!isAlive(id)) this.returnAllOf(id);
    this.#db.run(
      `UPDATE mail SET receipt = ?, taken_by = ? WHERE id IN (
         SELECT id FROM mail WHERE namespace = ? AND queue = ? AND receipt IS NULL
           AND (recipient IS NULL OR recipient NOT IN (SELECT value FROM json_each(?)))
         ORDER BY id LIMIT ?)`,
      receipt,
      this.#ownerId,
      this.#namespace,
      queue,
      JSON.stringify(except),
      limit,
    );
    return this.#taken(receipt);
  }

  acknowledge(receipt: string): void {
    const sql = 'DELETE FROM mail WHERE receipt = ? AND namespace = ? RETURNING queue';
    const removed = this.#db.all<{ queue: string }>(sql, receipt, this.#namespace);
    if (!removed[0]) return;
    const count = 'UPDATE mail_counts SET held = held - ? WHERE namespace = ? AND queue = ?';
    this.#db.run(count, removed.length, this.#namespace, removed[0].queue);
  }

  /** In every namespace. */
  returnAllOf(ownerId: string): void {
    this.#db.run('UPDATE mail SET receipt = NULL, taken_by = NULL WHERE receipt IS NOT NULL AND taken_by = ?', ownerId);
  }

  #taken(receipt: string): string[] {
    const sql = 'SELECT value FROM mail INDEXED BY mail_by_receipt WHERE receipt = ? AND namespace = ? ORDER BY id';
    return this.#db.all<{ value: string }>(sql, receipt, this.#namespace).map((row) => row.value);
  }
}
