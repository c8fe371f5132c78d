import { JarvisError, messageOf } from '@jarvis/core/internal';
import { type Database, isBusy } from './database.ts';
import { storeFailure } from './store-failure.ts';

interface Job {
  /** Throws a `JarvisError` to refuse. Any other error is the database's, and fails the whole transaction. */
  apply(): unknown;
  /** It may refuse after it has changed something. */
  needsUndo: boolean;
  resolve(value: never): void;
  reject(error: unknown): void;
  result?: unknown;
  refusal?: JarvisError;
}

const PATIENCE_MS = 30_000;
const LONGEST_PAUSE_MS = 250;

/** Runs the changes that arrive in one turn of the event loop in one transaction, in order. */
export class CommitQueue {
  readonly #db: Database;
  readonly #path: string;
  readonly #forgetCaches: () => void;
  #jobs: Job[] = [];
  #failingSince: number | undefined;

  /** `forgetCaches` is called whenever what was read in a transaction may no longer hold. */
  constructor(db: Database, path: string, forgetCaches: () => void) {
    this.#db = db;
    this.#path = path;
    this.#forgetCaches = forgetCaches;
  }

  add<T>(apply: () => T, needsUndo = false): Promise<T> {
    return new Promise<T>((resolve, reject) => {
      if (this.#jobs.push({ apply, needsUndo, resolve, reject }) === 1) setImmediate(this.#flush);
    });
  }

  readonly #flush = (): void => {
    const jobs = this.#jobs;
    let failure: JarvisError | undefined;
    try {
      this.#transact(jobs);
    } catch (cause) {
      this.#rollBack();
      if (this.#retryLater(cause)) return;
      failure = storeFailure(this.#path, cause);
    }
    this.#jobs = [];
    this.#failingSince = undefined;
    for (const job of jobs) {
      const error = failure ?? job.refusal;
      if (error) job.reject(error);
      else job.resolve(job.result as never);
    }
  };

  #transact(jobs: Job[]): void {
    const db = this.#db;
    this.#forgetCaches();
    db.run('BEGIN IMMEDIATE');
    for (const job of jobs) {
      job.refusal = undefined;
      if (job.needsUndo) db.run('SAVEPOINT job');
      try {
        job.result = job.apply();
      } catch (error) {
        if (!(error instanceof JarvisError)) throw error;
        job.refusal = error;
        if (job.needsUndo) db.run('ROLLBACK TO job');
        this.#forgetCaches();
      }
      if (job.needsUndo) db.run('RELEASE job');
    }
    db.run('COMMIT');
  }

  #rollBack(): void {
    try {
      this.#db.exec('ROLLBACK');
    } catch {
      // The transaction never began, or SQLite has already ended it.
    }
  }

  // Finished work waits in the queue while the lock or the disk frees up, so that it is not done twice.
  #retryLater(cause: unknown): boolean {
    if (!isBusy(cause) && !/disk is full|disk I\/O error/.test(messageOf(cause))) return false;
    this.#failingSince ??= performance.now();
    const failingFor = performance.now() - this.#failingSince;
    if (failingFor > PATIENCE_MS) return false;
    setTimeout(this.#flush, Math.min(failingFor / 4, LONGEST_PAUSE_MS));
    return true;
  }
}
