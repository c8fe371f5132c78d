import { randomUUID } from 'node:crypto';
import { existsSync, mkdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { Database, isBusy } from './database.ts';

/**
 * Tells live processes from dead ones. Each holds a lock on a file of its own, which the system frees the moment the
 * process dies; process ids would mislead across containers. Node has no file locks, so SQLite takes them for us.
 */
export class OwnerLocks {
  readonly ownerId: string = randomUUID();
  readonly #folder: string | undefined;
  readonly #held: Database | undefined;

  /** With no folder, the store is in memory and this process is the only one. */
  constructor(folder: string | undefined) {
    this.#folder = folder;
    if (folder === undefined) return;
    mkdirSync(folder, { recursive: true });
    this.#held = new Database(join(folder, this.ownerId));
    this.#held.exec('PRAGMA journal_mode = MEMORY; BEGIN EXCLUSIVE');
  }

  isAlive(ownerId: string): boolean {
    if (ownerId === this.ownerId) return true;
    const file = this.#folder && join(this.#folder, ownerId);
    if (!file || !existsSync(file)) return false;
    const probe = new Database(file);
    try {
      probe.exec('PRAGMA busy_timeout = 0; SELECT count(*) FROM sqlite_master');
      return false;
    } catch (error) {
      if (isBusy(error)) return true;
      throw error;
    } finally {
      probe.close();
    }
  }

  forget(ownerId: string): void {
    if (this.#folder) rmSync(join(this.#folder, ownerId), { force: true });
  }

  release(): void {
    this.#held?.exec('ROLLBACK');
    this.#held?.close();
    this.forget(this.ownerId);
  }
}
