/** One line of a trace file, and one item of `mesh.runs.events()`. The field names are the file format's. */
export interface TraceEvent {
  /** Counts from 1 within the run. Pass it as `after` to read on from here. */
  id: number;
  workflow_id: string;
  step_id: string | null;
  timestamp: string;
  type: string;
  data: Record<string, unknown>;
}

export interface TraceEntry {
  event: TraceEvent;
  /** The event as JSON. */
  line: string;
  /** Emitted by a step's own work, and not by the engine. */
  fromStep: boolean;
}

/** Receives a run's events in batches. `write` must not throw or block. */
export interface TraceSink {
  write(runId: string, entries: readonly TraceEntry[]): void;
  /** The runs have been pruned. */
  remove(runIds: ReadonlySet<string>): Promise<void>;
}
