import type {
  Account,
  Claim,
  InboxMessage,
  JournalRecord,
  Lease,
  NewRun,
  RunStatus,
  RunSummary,
  StoredRun,
} from './stored-run.ts';

/** One change to the store. Each comment names the error with which it can be refused. */
export type Write =
  /** Held by this process with fence 1 if `claimed`, else due at once. `STORE_CONFLICT` if the id is taken. */
  | { op: 'createRun'; run: NewRun; claimed: boolean; records?: JournalRecord[] }
  /** Sets the status, and replaces the output and the error. `LEASE_LOST`. */
  | { op: 'setStatus'; lease: Lease; status: RunStatus; at: number; output?: string; error?: string }
  /** Replaces what a run executes. `LEASE_LOST`. */
  | { op: 'redefineRun'; lease: Lease; input: string; options: string; requires: string[] }
  /**
   * Ends the lease. An unfinished run is due again at `wakeAt`, or at once if it has unread messages. Those that came as
   * news count as read up to `readUpTo`. `LEASE_LOST`.
   */
  | { op: 'releaseRun'; lease: Lease; wakeAt?: number; readUpTo?: number }
  /** `LEASE_LOST`, or `STORE_CONFLICT` if the position is taken. */
  | { op: 'record'; lease: Lease; record: JournalRecord }
  /** Lines of JSON, the last of which has the id `lastId`. `LEASE_LOST`. */
  | { op: 'events'; lease: Lease; lastId: number; lines: string }
  /** Adds to a run's inbox and makes the run due, if it is unfinished. Does nothing if there is no such run. */
  | { op: 'post'; runId: string; topic: string; value: string }
  /** Adds to every account. If `capped`: `BUDGET_EXCEEDED`, with `details.account` and `details.spent`. */
  | { op: 'charge'; accounts: readonly Account[]; amount: number; capped: boolean }
  /** Version 0 means absent. `STORE_CONFLICT` if `ifVersion` differs. With a `runId`, it goes when that run does. */
  | { op: 'put'; collection: string; key: string; value: string; ifVersion?: number; runId?: string }
  | { op: 'delete'; collection: string; key: string; ifVersion?: number }
  /**
   * Adds to the end of a log, of which the latest `keep` entries stay. With a `runId`, which every append to that log
   * must give, the log goes when that run does.
   */
  | { op: 'append'; log: string; value: string; keep: number; runId?: string }
  /** Its positions start again. */
  | { op: 'deleteLog'; log: string }
  /** `MAILBOX_FULL` if the queue already holds `capacity` messages. */
  | { op: 'sendMail'; queue: string; recipient?: string; value: string; capacity: number }
  /** Removes the mail that was taken under this receipt. */
  | { op: 'ackMail'; receipt: string };

export interface StoredDocument {
  key: string;
  value: string;
  /** Counts from 1. */
  version: number;
}

export interface LogEntry {
  /** Counts from 1, with no gaps. */
  position: number;
  value: string;
}

export interface RunQuery {
  status?: RunStatus;
  workflow?: string;
  parentId?: string;
  limit: number;
  /** The `next` of the page before. */
  after?: string;
}

export interface MailQuery {
  queue: string;
  /** Recipients whose mail is left for them. */
  except: readonly string[];
  limit: number;
  /** Asking again with the same receipt gives the same mail, until it is acknowledged. */
  receipt: string;
}

export interface DueRuns {
  /** Runs that nobody holds, and whose time has come. */
  unowned: string[];
  /** Runs that this process holds, with unread messages. */
  nudged: string[];
  /** When the next run that nobody holds will be due. */
  nextAt?: number;
}

/** None of these may throw. */
export interface StoreListener {
  /** A run that this process holds has a message, which follows the one with the id `afterId`. A large one is left out. */
  onMessage(runId: string, afterId: number, message: InboxMessage | undefined): void;
  /** A run that nobody holds is due at this time. */
  onDue(at: number): void;
  /** A followed run may have new events. */
  onRun(runId: string, mayHaveEnded: boolean): void;
  /** The leases that this process had may all be worthless. */
  onLeasesLost(): void;
}

/** Tells of changes as they are made. News can be lost, so the store is still polled, but seldom. */
export interface StoreNews {
  /** Called once. */
  listen(listener: StoreListener): void;
  /** `onRun` is also called when the following has begun, so that nothing falls before it. */
  follow(runId: string): void;
  unfollow(runId: string): void;
}

/** Where all durable state lives. Every implementation passes the contract suite in `@jarvis/testing`. */
export interface Store {
  /** Names this process for as long as the store is open. */
  readonly ownerId: string;
  readonly news?: StoreNews;

  /**
   * Applies all the writes or none. Commits take effect, and settle, in the order of the calls; those that arrive
   * together may share one transaction.
   */
  commit(writes: readonly Write[]): Promise<void>;

  getRun(id: string): Promise<StoredRun | undefined>;
  /** Newest first. */
  listRuns(query: RunQuery): Promise<{ items: RunSummary[]; next?: string }>;
  readJournal(runId: string): Promise<JournalRecord[]>;
  /** Lines of JSON, in order, with ids above `afterId`. It may stop early: ask again until none are left. */
  readEvents(runId: string, afterId: number): Promise<string[]>;
  spent(account: Account): Promise<number>;

  /** Takes the run, unless it does not exist or another live process holds it. */
  claimRun(id: string): Promise<Claim | undefined>;
  /** The messages after `afterId`. From then on the inbox counts as read. */
  takeInbox(lease: Lease, afterId: number): Promise<InboxMessage[]>;
  /** Only runs whose every requirement is in `offers` count as `unowned`. */
  dueRuns(now: number, offers: readonly string[], limit: number): Promise<DueRuns>;
  /** Makes the runs of dead processes due. */
  releaseOrphans(): Promise<void>;
  isAlive(ownerId: string): Promise<boolean>;
  /** Removes up to `limit` runs that finished before `before`, except those with an unfinished relative. */
  pruneRuns(before: number, limit: number): Promise<string[]>;

  getDocument(collection: string, key: string): Promise<StoredDocument | undefined>;
  /** In the order of their keys. */
  listDocuments(collection: string, prefix?: string): Promise<StoredDocument[]>;

  /** The latest `limit` of the entries after the position `after`, oldest first. It costs no more in a longer log. */
  readLog(log: string, limit: number, after?: number): Promise<LogEntry[]>;

  /** The oldest mail of a queue. Mail that a dead process took and never acknowledged is offered again. */
  takeMail(query: MailQuery): Promise<string[]>;

  /** The process has begun to stop, so a server that is away is no longer waited for at length. */
  expectClose?(): void;
  /** Finishes pending commits and gives up this process's runs. */
  close(): Promise<void>;
}

export type Documents = Pick<Store, 'commit' | 'getDocument' | 'listDocuments'>;
