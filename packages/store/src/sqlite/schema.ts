import { JarvisError } from '@jarvis/core/internal';
import type { Database } from './database.ts';

/** Covers the tables below and the encoding of what is in them. A change needs a migration and a test. */
export const FORMAT_VERSION = 1;

// "JRVS"
const APPLICATION_ID = 0x4a525653;

/**
 * A record's row id is its run's number times this, plus its position. A step then appends to one B-tree with no
 * index beside it, and a run's records lie together. Batches of events are numbered in the same way.
 */
export const ROWS_PER_RUN = 2 ** 24;

export function rowsOf(runNumber: number, after = 0): [first: number, last: number] {
  return [runNumber * ROWS_PER_RUN + after + 1, (runNumber + 1) * ROWS_PER_RUN - 1];
}

const TABLES = `
  CREATE TABLE runs (
    number INTEGER PRIMARY KEY,
    namespace TEXT NOT NULL,
    id TEXT NOT NULL,
    workflow TEXT NOT NULL,
    version INTEGER NOT NULL,
    requires TEXT NOT NULL,
    parent_id TEXT,
    root INTEGER,
    status TEXT NOT NULL,
    owner TEXT,
    fence INTEGER NOT NULL,
    orphaned INTEGER NOT NULL DEFAULT 0,
    wake_at INTEGER,
    created_at INTEGER NOT NULL,
    updated_at INTEGER NOT NULL,
    error TEXT
  );
  CREATE UNIQUE INDEX runs_by_id ON runs (namespace, id);
  CREATE INDEX runs_by_status ON runs (namespace, status);
  CREATE INDEX runs_by_parent ON runs (namespace, parent_id) WHERE parent_id IS NOT NULL;
  CREATE INDEX runs_by_root ON runs (root) WHERE root IS NOT NULL;
  CREATE INDEX runs_by_owner ON runs (owner, wake_at) WHERE owner IS NOT NULL;
  CREATE INDEX runs_by_wake ON runs (namespace, wake_at) WHERE wake_at IS NOT NULL AND owner IS NULL;

  -- Apart from the run's row, so that a change of status does not write them again.
  CREATE TABLE inputs (run INTEGER PRIMARY KEY, options TEXT NOT NULL, input TEXT NOT NULL);
  CREATE TABLE outputs (run INTEGER PRIMARY KEY, output TEXT NOT NULL);

  CREATE TABLE records (id INTEGER PRIMARY KEY, head TEXT NOT NULL, value TEXT NOT NULL);
  CREATE TABLE events (id INTEGER PRIMARY KEY, lines TEXT NOT NULL);

  CREATE TABLE inbox (id INTEGER PRIMARY KEY, run INTEGER NOT NULL, topic TEXT NOT NULL, value TEXT NOT NULL);
  CREATE INDEX inbox_by_run ON inbox (run);

  CREATE TABLE accounts (
    namespace TEXT NOT NULL,
    run_id TEXT NOT NULL,
    key TEXT NOT NULL,
    spent INTEGER NOT NULL,
    PRIMARY KEY (namespace, run_id, key)
  ) WITHOUT ROWID;

  CREATE TABLE documents (
    namespace TEXT NOT NULL,
    collection TEXT NOT NULL,
    key TEXT NOT NULL,
    version INTEGER NOT NULL,
    run_id TEXT,
    value TEXT NOT NULL,
    PRIMARY KEY (namespace, collection, key)
  );
  CREATE INDEX documents_by_run ON documents (namespace, run_id) WHERE run_id IS NOT NULL;

  CREATE TABLE logs (
    namespace TEXT NOT NULL,
    name TEXT NOT NULL,
    position INTEGER NOT NULL,
    run_id TEXT,
    value TEXT NOT NULL,
    PRIMARY KEY (namespace, name, position)
  );
  CREATE INDEX logs_by_run ON logs (namespace, run_id) WHERE run_id IS NOT NULL;

  CREATE TABLE mail (
    id INTEGER PRIMARY KEY,
    namespace TEXT NOT NULL,
    queue TEXT NOT NULL,
    recipient TEXT,
    receipt TEXT,
    taken_by TEXT,
    value TEXT NOT NULL
  );
  CREATE INDEX mail_by_queue ON mail (namespace, queue);
  CREATE INDEX mail_by_receipt ON mail (receipt) WHERE receipt IS NOT NULL;
  CREATE TABLE mail_counts (
    namespace TEXT NOT NULL,
    queue TEXT NOT NULL,
    held INTEGER NOT NULL,
    PRIMARY KEY (namespace, queue)
  ) WITHOUT ROWID;

  CREATE TABLE owners (id TEXT PRIMARY KEY) WITHOUT ROWID;

  PRAGMA application_id = ${APPLICATION_ID};
  PRAGMA user_version = ${FORMAT_VERSION};
`;

/** Refuses a file that is not ours to write, before anything in it changes. Says whether it is still empty. */
export function checkFormat(db: Database, path: string): boolean {
  const { application, version, objects } = db.get(
    `SELECT application_id AS application, user_version AS version, (SELECT count(*) FROM sqlite_master) AS objects
     FROM pragma_application_id, pragma_user_version`,
  ) as { application: number; version: number; objects: number };
  if (objects === 0 && application === 0 && version === 0) return true;
  if (application !== APPLICATION_ID) {
    throw new JarvisError(
      'STORE_FORMAT',
      `${path} is another program's database. Set JARVISCORE_DATA_DIR to another folder.`,
    );
  }
  if (version > FORMAT_VERSION) {
    throw new JarvisError(
      'STORE_FORMAT',
      `${path} has format version ${version}, and this release reads up to ${FORMAT_VERSION}. Upgrade JarvisCore.`,
    );
  }
  return false;
}

export function createTables(db: Database, path: string): void {
  db.exec('BEGIN IMMEDIATE');
  // Another process may have come first.
  if (checkFormat(db, path)) db.exec(TABLES);
  db.exec('COMMIT');
}
