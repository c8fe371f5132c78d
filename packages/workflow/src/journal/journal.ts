import {
  type Claim,
  type Clock,
  hasCode,
  type JournalRecord,
  type Lease,
  type Store,
  type Write,
} from '@jarvis/core/internal';
import { JournalIndex } from './journal-index.ts';
import { enclosingPrefixes, prefixOf } from './keys.ts';

export type NewRecord = Omit<JournalRecord, 'seq' | 'at'>;

const NO_WRITES: readonly Write[] = [];
// Below this many characters, holding a value costs less than reading the journal again would.
const LARGE_VALUE = 16_384;

/** The journal of a run that this process holds. Its owner numbers the records, so a write needs no read. */
export class Journal extends JournalIndex {
  readonly #store: Store;
  readonly #lease: Lease;
  readonly #clock: Clock;
  readonly #onLost: (error: unknown) => void;
  /** The keys whose values are only in the store. */
  #unloaded: Set<string> | undefined;
  readonly #held: Write[] = [];
  #unstored: Promise<void> | undefined;
  #lastSeq: number;
  #isClosed = false;

  /** `onLost` is called when the journal can no longer be written. */
  constructor(store: Store, { lease, records }: Claim, clock: Clock, onLost: (error: unknown) => void) {
    super(records);
    this.#store = store;
    this.#lease = lease;
    this.#clock = clock;
    this.#onLost = onLost;
    this.#lastSeq = this.loadedUpTo;
    if (records.some(isLarge)) for (const record of insideFinishedSteps(records)) this.unload(record);
  }

  get lastSeq(): number {
    return this.#lastSeq;
  }

  /** Settles when the notes so far are stored. Work that may depend on them waits for it. */
  get unstoredNotes(): Promise<void> | undefined {
    this.#storeHeld();
    return this.#unstored;
  }

  /** Rejects only if one of the `others` is refused. If the run is lost or closed, it never settles. */
  append(fields: NewRecord, others: readonly Write[] = NO_WRITES): Promise<JournalRecord> {
    return new Promise((resolve, reject) => {
      if (this.#isClosed) return;
      this.#storeHeld();
      const record = this.#number(fields);
      this.#store.commit([{ op: 'record', lease: this.#lease, record }, ...others]).then(
        () => {
          this.add(record);
          resolve(record);
        },
        (error: unknown) => (others.length > 0 && !isLoss(error) ? reject(error) : this.#onLost(error)),
      );
    });
  }

  /**
   * Gives the record at once, and stores it with the run's next write or at the end of this turn. As with a note, work
   * that may depend on it waits for `unstoredNotes`.
   */
  appendAhead(fields: NewRecord): JournalRecord {
    const record = this.#number(fields);
    this.add(record);
    if (this.#held.push({ op: 'record', lease: this.#lease, record }) === 1) setImmediate(() => this.#storeHeld());
    return record;
  }

  /** For the commit with which the run leaves. */
  takeHeld(): Write[] {
    return this.#held.splice(0);
  }

  /** Records a value that its caller uses at once, ahead of the commit. */
  note(key: string, value: string, kind: 'note' | 'cost' = 'note', others: readonly Write[] = NO_WRITES): void {
    if (this.#isClosed) return;
    this.#storeAhead([this.noteWrite(key, value, kind), ...others]);
  }

  /** A note for the caller to commit. */
  noteWrite(key: string, value: string, kind: 'note' | 'cost' = 'note'): Write {
    this.#storeHeld();
    const record = this.#number({ key, kind, value });
    this.add(record);
    return { op: 'record', lease: this.#lease, record };
  }

  /** Frees the value of a large result that has been handed over. Only a step that runs again asks for it twice. */
  unload(record: JournalRecord): void {
    if (!isLarge(record) || this.latest(record.key) !== record) return;
    this.replace({ ...record, value: '' });
    this.#unloaded ??= new Set();
    this.#unloaded.add(record.key);
  }

  /** Reads back the values inside a step that is about to run again. If the run is lost, it never settles. */
  reload(prefix: string): Promise<void> | undefined {
    const wanted = new Set([...(this.#unloaded ?? [])].filter((key) => key.startsWith(prefix)));
    if (wanted.size === 0) return undefined;
    return new Promise((resolve) => {
      this.#store.readJournal(this.#lease.runId).then((records) => {
        for (const record of records) if (wanted.has(record.key)) this.replace(record);
        for (const key of wanted) this.#unloaded?.delete(key);
        resolve();
      }, this.#onLost);
    });
  }

  override forget(key: string): void {
    super.forget(key);
    this.#unloaded?.delete(key);
  }

  close(): void {
    this.#isClosed = true;
  }

  #storeHeld(): void {
    if (this.#held.length > 0 && !this.#isClosed) this.#storeAhead(this.takeHeld());
  }

  #storeAhead(writes: readonly Write[]): void {
    const stored = this.#store.commit(writes).then(() => {
      if (this.#unstored === stored) this.#unstored = undefined;
    }, this.#onLost);
    this.#unstored = stored;
  }

  #number(fields: NewRecord): JournalRecord {
    const record = fields as JournalRecord;
    record.seq = ++this.#lastSeq;
    record.at = this.#clock.now();
    return record;
  }
}

/** A compensation needs its step's result at any time. */
function isLarge({ kind, value, undoable }: JournalRecord): boolean {
  return value.length > LARGE_VALUE && kind === 'done' && !undoable;
}

function insideFinishedSteps(records: readonly JournalRecord[]): JournalRecord[] {
  const finished = new Set(records.filter(({ kind }) => kind === 'done').map(prefixOf));
  return records.filter(({ key }) => enclosingPrefixes(key).some((prefix) => finished.has(prefix)));
}

function isLoss(error: unknown): boolean {
  return hasCode(error, 'LEASE_LOST') || hasCode(error, 'STORE_UNAVAILABLE') || hasCode(error, 'MESH_STOPPED');
}
