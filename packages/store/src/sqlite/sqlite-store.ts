import {
  type Account,
  type Claim,
  type DueRuns,
  type InboxMessage,
  type JournalRecord,
  type Lease,
  type LogEntry,
  type MailQuery,
  type RunQuery,
  type RunSummary,
  type Store,
  type StoredDocument,
  type StoredRun,
  storeRefusals,
  type Write,
} from '@jarvis/core/internal';
import { AccountTable } from './account-table.ts';
import { CommitQueue } from './commit-queue.ts';
import type { Database } from './database.ts';
import { DocumentTable } from './document-table.ts';
import { JournalTables } from './journal-tables.ts';
import { LogTable } from './log-table.ts';
import { MailTable } from './mail-table.ts';
import type { OwnerLocks } from './owner-locks.ts';
import { pruneRuns } from './prune.ts';
import { RunTable } from './run-table.ts';
import { storeFailure } from './store-failure.ts';

/** The embedded store. Several processes of one host may share its file. */
export class SqliteStore implements Store {
  readonly ownerId: string;
  readonly #db: Database;
  readonly #path: string;
  readonly #namespace: string;
  readonly #locks: OwnerLocks;
  readonly #queue: CommitQueue;
  readonly #runs: RunTable;
  readonly #journals: JournalTables;
  readonly #accounts: AccountTable;
  readonly #documents: DocumentTable;
  readonly #logs: LogTable;
  readonly #mail: MailTable;
  #closing: Promise<void> | undefined;

  constructor(db: Database, path: string, namespace: string, locks: OwnerLocks) {
    this.ownerId = locks.ownerId;
    this.#db = db;
    this.#path = path;
    this.#namespace = namespace;
    this.#locks = locks;
    this.#runs = new RunTable(db, namespace, this.ownerId);
    this.#journals = new JournalTables(db);
    this.#accounts = new AccountTable(db, namespace);
    this.#documents = new DocumentTable(db, namespace);
    this.#logs = new LogTable(db, namespace);
    this.#mail = new MailTable(db, namespace, this.ownerId);
    this.#queue = new CommitQueue(db, path, () => this.#runs.forgetCheckedLeases());
  }

  commit(writes: readonly Write[]): Promise<void> {
    return this.#change(
      () => {
        for (const write of writes) this.#apply(write);
      },
      writes.length > 1 || hasParts(writes[0]),
    );
  }

  getRun(id: string): Promise<StoredRun | undefined> {
    return this.#read(() => this.#runs.get(id));
  }

  listRuns(query: RunQuery): Promise<{ items: RunSummary[]; next?: string }> {
    return this.#read(() => this.#runs.list(query));
  }

  readJournal(runId: string): Promise<JournalRecord[]> {
    return this.#readOf(runId, (run) => this.#journals.records(run));
  }

  readEvents(runId: string, afterId: number): Promise<string[]> {
    return this.#readOf(runId, (run) => this.#journals.events(run, afterId));
  }

  spent(account: Account): Promise<number> {
    return this.#read(() => this.#accounts.spent(account));
  }

  claimRun(id: string): Promise<Claim | undefined> {
    return this.#change(() => {
      const claim = this.#runs.claim(id, (ownerId) => this.#locks.isAlive(ownerId));
      if (!claim) return undefined;
      const number = this.#runs.held(claim.lease);
      return {
        ...claim,
        run: this.#runs.get(id) as StoredRun,
        records: this.#journals.records(number),
        inbox: this.#journals.takeInbox(number, 0),
        lastEventId: this.#journals.lastEventId(number),
      };
    });
  }

  takeInbox(lease: Lease, afterId: number): Promise<InboxMessage[]> {
    return this.#change(() => this.#journals.takeInbox(this.#runs.held(lease), afterId));
  }

  dueRuns(now: number, offers: readonly string[], limit: number): Promise<DueRuns> {
    return this.#read(() => this.#runs.due(now, offers, limit));
  }

  async releaseOrphans(): Promise<void> {
    const dead = await this.#read(() =>
      this.#db.all<{ id: string }>('SELECT id FROM owners').filter(({ id }) => !this.#locks.isAlive(id)),
    );
    for (const { id } of dead) {
      await this.#change(() => this.#removeOwner(id));
      this.#locks.forget(id);
    }
  }

  isAlive(ownerId: string): Promise<boolean> {
    return this.#read(() => this.#locks.isAlive(ownerId));
  }

  pruneRuns(before: number, limit: number): Promise<string[]> {
    return this.#change(() => pruneRuns(this.#db, this.#namespace, before, limit));
  }

  getDocument(collection: string, key: string): Promise<StoredDocument | undefined> {
    return this.#read(() => this.#documents.get(collection, key));
  }

  listDocuments(collection: string, prefix = ''): Promise<StoredDocument[]> {
    return this.#read(() => this.#documents.list(collection, prefix));
  }

  readLog(log: string, limit: number, after = 0): Promise<LogEntry[]> {
    return this.#read(() => this.#logs.read(log, limit, after));
  }

  takeMail(query: MailQuery): Promise<string[]> {
    return this.#change(() => this.#mail.take(query, (ownerId) => this.#locks.isAlive(ownerId)));
  }

  close(): Promise<void> {
    this.#closing ??= this.#change(() => this.#removeOwner(this.ownerId)).finally(() => {
      this.#db.close();
      this.#locks.release();
    });
    return this.#closing;
  }

  #apply(write: Write): unknown {
    switch (write.op) {
      case 'record':
        return this.#journals.addRecord(this.#runs.held(write.lease), write.record);
      case 'events':
        return this.#journals.addEvents(this.#runs.held(write.lease), write.lastId, write.lines);
      case 'createRun': {
        const run = this.#runs.create(write.run, write.claimed);
        for (const record of write.records ?? []) this.#journals.addRecord(run, record);
        return run;
      }
      case 'setStatus':
        return this.#runs.setStatus(write);
      case 'redefineRun':
        return this.#runs.redefine(write);
      case 'releaseRun':
        return this.#runs.release(write.lease, write.wakeAt);
      case 'post': {
        const run = this.#runs.numberOf(write.runId);
        return run && this.#journals.post(run, write.topic, write.value);
      }
      case 'charge':
        return this.#accounts.charge(write);
      case 'put':
        return this.#documents.put(write);
      case 'delete':
        return this.#documents.delete(write);
      case 'append':
        return this.#logs.append(write);
      case 'deleteLog':
        return this.#logs.delete(write.log);
      case 'sendMail':
        return this.#mail.send(write);
      case 'ackMail':
        return this.#mail.acknowledge(write.receipt);
    }
  }

  #removeOwner(ownerId: string): void {
    this.#runs.releaseAllOf(ownerId);
    this.#mail.returnAllOf(ownerId);
    this.#db.run('DELETE FROM owners WHERE id = ?', ownerId);
  }

  #change<T>(apply: () => T, needsUndo?: boolean): Promise<T> {
    return this.#closing ? Promise.reject(storeRefusals.closed()) : this.#queue.add(apply, needsUndo);
  }

  async #read<T>(query: () => T): Promise<T> {
    if (this.#closing) throw storeRefusals.closed();
    try {
      return query();
    } catch (cause) {
      throw storeFailure(this.#path, cause);
    }
  }

  #readOf<T>(runId: string, query: (run: number) => T[]): Promise<T[]> {
    return this.#read(() => {
      const run = this.#runs.numberOf(runId);
      return run === undefined ? [] : query(run);
    });
  }
}

/** Whether the write can be refused after a part of it is made. */
function hasParts(write: Write | undefined): boolean {
  return write?.op === 'createRun' && Boolean(write.records?.length);
}
