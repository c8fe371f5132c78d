import { mkdirSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { setTimeout as pause } from 'node:timers/promises';
import type { Store } from '@jarvis/core/internal';
import { Database, isBusy } from './database.ts';
import { OwnerLocks } from './owner-locks.ts';
import { checkFormat, createTables } from './schema.ts';
import { SqliteStore } from './sqlite-store.ts';
import { storeFailure } from './store-failure.ts';

export interface SqliteOptions {
  /** With no file, the store is in memory. */
  file?: string;
  namespace?: string;
  /** Wait for the disk at every commit, to survive a power cut too. */
  fullSync?: boolean;
}

const OPENING_PATIENCE_MS = 10_000;
// SQLite waits for a lock with the event loop blocked. Beyond this, the commit queue waits without blocking.
const BLOCKING_WAIT_MS = 25;

export async function openSqliteStore({
  file,
  namespace = 'default',
  fullSync = false,
}: SqliteOptions): Promise<Store> {
  const path = file ?? ':memory:';
  const deadline = performance.now() + OPENING_PATIENCE_MS;
  for (;;) {
    let db: Database | undefined;
    let locks: OwnerLocks | undefined;
    try {
      if (file) mkdirSync(dirname(file), { recursive: true });
      db = new Database(path);
      prepare(db, path, fullSync);
      // The lock comes before the row, or another process could take this one for dead.
      locks = new OwnerLocks(file && join(dirname(file), 'owners'));
      db.run('INSERT INTO owners VALUES (?)', locks.ownerId);
      return new SqliteStore(db, path, namespace, locks);
    } catch (error) {
      locks?.release();
      db?.close();
      if (!isBusy(error) || performance.now() > deadline) throw storeFailure(path, error, true);
      await pause(Math.random() * BLOCKING_WAIT_MS);
    }
  }
}

function prepare(db: Database, path: string, fullSync: boolean): void {
  db.exec(`PRAGMA busy_timeout = ${BLOCKING_WAIT_MS}`);
  const isEmpty = checkFormat(db, path);
  db.exec(
    `PRAGMA journal_mode = WAL; PRAGMA synchronous = ${fullSync ? 'FULL' : 'NORMAL'}; PRAGMA temp_store = MEMORY`,
  );
  if (isEmpty) createTables(db, path);
}
