import { type StoredDocument, storeRefusals, type Write } from '@jarvis/core/internal';
import type { Database } from './database.ts';

const WHERE = 'WHERE namespace = ? AND collection = ?';

/** Versioned values by collection and key. */
export class DocumentTable {
  readonly #db: Database;
  readonly #namespace: string;

  constructor(db: Database, namespace: string) {
    this.#db = db;
    this.#namespace = namespace;
  }

  get(collection: string, key: string): StoredDocument | undefined {
    const sql = `SELECT key, value, version FROM documents ${WHERE} AND key = ?`;
    const row = this.#db.get<StoredDocument>(sql, this.#namespace, collection, key);
    return row && toDocument(row);
  }

  list(collection: string, prefix: string): StoredDocument[] {
    // The byte FF is in no UTF-8 text, so it sorts after everything that starts with the prefix.
    const sql = `SELECT key, value, version FROM documents ${WHERE} AND key >= ? AND key < ? || x'FF' ORDER BY key`;
    return this.#db.all<StoredDocument>(sql, this.#namespace, collection, prefix, prefix).map(toDocument);
  }

  put({ collection, key, value, ifVersion, runId }: Extract<Write, { op: 'put' }>): void {
    this.#expect(collection, key, ifVersion);
    this.#db.run(
      `INSERT INTO documents VALUES (?, ?, ?, 1, ?, ?)
       ON CONFLICT DO UPDATE SET version = version + 1, run_id = excluded.run_id, value = excluded.value`,
      this.#namespace,
      collection,
      key,
      runId ?? null,
      value,
    );
  }

  delete({ collection, key, ifVersion }: Extract<Write, { op: 'delete' }>): void {
    this.#expect(collection, key, ifVersion);
    this.#db.run(`DELETE FROM documents ${WHERE} AND key = ?`, this.#namespace, collection, key);
  }

  #expect(collection: string, key: string, version: number | undefined): void {
    if (version === undefined || (this.get(collection, key)?.version ?? 0) === version) return;
    throw storeRefusals.documentChanged(collection, key);
  }
}

function toDocument({ key, value, version }: StoredDocument): StoredDocument {
  return { key, value, version };
}
