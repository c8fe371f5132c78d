export type RunStatus = 'running' | 'waiting' | 'completed' | 'failed' | 'cancelled';

export function isFinished(status: RunStatus): boolean {
  return status !== 'running' && status !== 'waiting';
}

export interface TokenUsage {
  input: number;
  output: number;
  total: number;
}

/** A running total of spending, with a cap if it has a budget. Amounts are whole nano-dollars. */
export interface Account {
  runId: string;
  /** The key of a step, or empty for the whole run. */
  key: string;
  limit?: number;
  /** Spending that reaches this amount raises an alert. */
  alertAt?: number;
  /** The node in whose store it is, if not in this one's. */
  home?: string;
}

/** What is fixed when a run is created. */
export interface NewRun {
  id: string;
  workflow: string;
  version: number;
  /** What a process must offer to execute the run. */
  requires: string[];
  parentId?: string;
  createdAt: number;
  /** Encoded. */
  input: string;
  /** Encoded, and the engine's own. */
  options: string;
}

export interface RunSummary {
  id: string;
  workflow: string;
  version: number;
  status: RunStatus;
  parentId?: string;
  createdAt: number;
  updatedAt: number;
  /** Encoded. */
  error?: string;
}

export interface StoredRun extends NewRun, RunSummary {
  /** Encoded. */
  output?: string;
}

/** One entry of a run's journal. It is written once and never changed. */
export interface JournalRecord {
  /** The position in the run's journal, from 1. There may be gaps. */
  seq: number;
  key: string;
  /** `retrying` is a failed attempt that another follows. A `note` has no work behind it. */
  kind: 'done' | 'failed' | 'retrying' | 'note' | 'cost';
  /** Encoded: the result, the error, or what was noted. */
  value: string;
  at: number;
  /** A hash of the step's input, where it has one. */
  hash?: string;
  /** How many records the key had before this one. */
  generation?: number;
  /** How often the step's earlier work was made void, by a change of input or by compensation. */
  life?: number;
  attempt?: number;
  startedAt?: number;
  /** The last position that was written when the step started. */
  startedAfter?: number;
  retryAt?: number;
  /** From here on the step is the fallback's. */
  fallsBack?: boolean;
  /** The role or capability, if an agent did the step. The value is then its reply. */
  agent?: string;
  /** The step has a compensation, or holds a step that has one. */
  undoable?: boolean;
  /** Set if the compensation is the step's own: the task and its arguments, encoded, or empty for a closure. */
  undo?: string;
  /** Copied from the run that this one was forked from. */
  inherited?: boolean;
}

/** Something that another party left for a run: a signal, a decision, a child's end, or a request to cancel. */
export interface InboxMessage {
  /** Rises within a run. */
  id: number;
  topic: string;
  /** Encoded. */
  value: string;
}

/** The right to write to a run. A later claim has a higher fence, and makes this one worthless. */
export interface Lease {
  runId: string;
  fence: number;
}

export interface Claim {
  run: StoredRun;
  lease: Lease;
  records: JournalRecord[];
  inbox: InboxMessage[];
  lastEventId: number;
  /** The former owner died while it held the run. */
  orphaned: boolean;
}
