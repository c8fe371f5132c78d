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

export type NewRecord = Omit<JournalRecord, 'seq' | 'at'>;

const NO_WRITES: readonly Write[] = [];

/** The journal of a run that this process holds. Its owner numbers the records, so a write needs no read. */
export class Journal extends JournalIndex {
  /** Settles when the notes so far are stored. Work that may depend on them waits for it. */
  unstoredNotes: Promise<void> | undefined;
  readonly #store: Store;
  readonly #lease: Lease;
  readonly #clock: Clock;
  readonly #onLost: (error: unknown) => void;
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
  }

  get lastSeq(): number {
    return this.#lastSeq;
  }

  /** Rejects only if one of the `others` is refused. If the run is lost or closed, it never settles. */
  append(fields: NewRecord, others: readonly Write[] = NO_WRITES): Promise<JournalRecord> {
    return new Promise((resolve, reject) => {
      if (this.#isClosed) return;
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

  /** Records a value that its caller uses at once, ahead of the commit. */
  note(key: string, value: string, kind: 'note' | 'cost' = 'note', others: readonly Write[] = NO_WRITES): void {
    if (this.#isClosed) return;
    const write = this.noteWrite(key, value, kind);
    const stored = this.#store.commit([write, ...others]).then(() => {
      if (this.unstoredNotes === stored) this.unstoredNotes = undefined;
    }, this.#onLost);
    this.unstoredNotes = stored;
  }

  /** A note for the caller to commit. */
  noteWrite(key: string, value: string, kind: 'note' | 'cost' = 'note'): Write {
    const record = this.#number({ key, kind, value });
    this.add(record);
    return { op: 'record', lease: this.#lease, record };
  }

  close(): void {
    this.#isClosed = true;
  }

  #number(fields: NewRecord): JournalRecord {
    const record = fields as JournalRecord;
    record.seq = ++this.#lastSeq;
    record.at = this.#clock.now();
    return record;
  }
}

function isLoss(error: unknown): boolean {
  return hasCode(error, 'LEASE_LOST') || hasCode(error, 'STORE_UNAVAILABLE') || hasCode(error, 'MESH_STOPPED');
}
