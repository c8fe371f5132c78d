import {
  type Claim,
  type Clock,
  type Lease,
  type TraceEntry,
  type TraceSink,
  toJson,
  type Write,
} from '@jarvis/core/internal';

const FLUSH_AFTER_MS = 25;
// A run whose steps never leave the microtask queue would otherwise hold all its events.
const MOST_BUFFERED = 2000;

/** Numbers a run's events and writes them in batches, off the path of its steps. */
export class EventLog {
  readonly #lease: Lease;
  readonly #clock: Clock;
  readonly #sink: TraceSink | undefined;
  readonly #isErrand: boolean;
  readonly #commit: (write: Write) => void;
  #entries: TraceEntry[] = [];
  #lastId: number;
  #timer: NodeJS.Timeout | undefined;
  #isClosed = false;

  constructor(
    { lease, lastEventId }: Claim,
    clock: Clock,
    sink: TraceSink | undefined,
    isErrand: boolean,
    commit: (write: Write) => void,
  ) {
    this.#isErrand = isErrand;
    this.#lease = lease;
    this.#lastId = lastEventId;
    this.#clock = clock;
    this.#sink = sink;
    this.#commit = commit;
  }

  /** An event of the run as a whole. An errand has none: it stands for a step. */
  emitOfRun(type: string, data: Record<string, unknown>): void {
    if (!this.#isErrand) this.emit(type, null, data);
  }

  emit(type: string, stepId: string | null, data: Record<string, unknown>, fromStep = false): void {
    if (this.#isClosed) return;
    const timestamp = isoTime(this.#clock.now());
    const event = { id: ++this.#lastId, workflow_id: this.#lease.runId, step_id: stepId, timestamp, type, data };
    if (this.#entries.push({ event, line: toJson(event), fromStep }) === MOST_BUFFERED) this.#flush();
    else this.#timer ??= setTimeout(this.#flush, FLUSH_AFTER_MS);
  }

  /** The writes for the events so far, for the caller to commit. */
  take(): Write[] {
    clearTimeout(this.#timer);
    this.#timer = undefined;
    const entries = this.#entries;
    if (entries.length === 0) return [];
    this.#entries = [];
    this.#sink?.write(this.#lease.runId, entries);
    const lines = entries.map((entry) => entry.line).join('\n');
    return [{ op: 'events', lease: this.#lease, lastId: this.#lastId, lines }];
  }

  close(): Write[] {
    this.#isClosed = true;
    return this.take();
  }

  readonly #flush = (): void => {
    for (const write of this.take()) this.#commit(write);
  };
}

let lastTime = Number.NaN;
let lastText = '';

// Formatting a date costs as much as the rest of an event, and most events share their millisecond.
function isoTime(time: number): string {
  if (time !== lastTime) [lastTime, lastText] = [time, new Date(time).toISOString()];
  return lastText;
}
