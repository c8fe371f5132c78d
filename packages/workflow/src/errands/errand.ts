import type { RunStatus, Task } from '@jarvis/core';
import { decode, isFinished, type JournalRecord, type NewRun, type StoredRun } from '@jarvis/core/internal';
import { type RunOptions, withoutUndefined } from '../engine/host.ts';
import type { JournalIndex, Usage } from '../journal/journal-index.ts';
import { escapeName } from '../journal/keys.ts';

// An errand is a child run that does the work of one step on another node.

/** What an errand is to do. It is the run's input. */
export type Errand = { target: string; timeoutMs?: number; isUndo?: boolean } & (
  | { kind: 'task'; task: Task; attempt: number }
  | { kind: 'message'; message: unknown }
);

/** What ties an errand to the step that it stands for. It is among the run's options. */
export interface Origin {
  /** With `createdAt` and `prefix`, what idempotency keys are made of, so that they are the same wherever the step is done. */
  runId: string;
  createdAt: number;
  prefix: string;
  /** The name of the errand's one step. */
  step: string;
  /** Rises with each attempt of the parent. An errand that failed in an earlier round goes again. */
  round: number;
  /** The node that waits for it, where nodes have stores of their own. */
  home?: string;
  /** The parent's `ctx.memory`, encoded. */
  memory: [key: string, value: string][];
  /** Its caller has a slot already. If it had to wait for another, full nodes could wait for each other. */
  isExempt: boolean;
}

/** An errand on its way. `records` are what the step had recorded while the run's former owner did it. */
export interface Job {
  run: NewRun;
  records: JournalRecord[];
}

/** How an errand stands. Values are encoded. */
export interface Report {
  round: number;
  status: RunStatus;
  output?: string;
  error?: string;
  /** The failure with which its step has yielded, if it has. */
  yielded?: string;
  usage?: Usage;
  /** What it has changed in `ctx.memory`. A key with no value was deleted. */
  memory?: [key: string, value?: string][];
  isUndoable?: boolean;
  /** The error of a compensation that failed. */
  notUndone?: string;
}

/** A signal that an errand waits for. Signals go to the run that users know, which answers on `topic`. */
export interface SignalWish {
  round: number;
  topic: string;
  names: readonly string[];
  timeoutMs?: number;
}

/** The topic on which a parent hears of such wishes. */
export function wishesOf(id: string): string {
  return `wish:${id}`;
}

/** By errand and round, in a shared store. An errand uses its ticket up when it begins, and does not begin without one. */
export const TICKETS = 'errand-tickets';

export function roundKey(id: string, round: number): string {
  return `${id} ${round}`;
}

export function originOf({ options }: Pick<NewRun, 'options'>): Origin {
  return decode<RunOptions>(options).origin as Origin;
}

export function reportOf(
  { status, output, error }: StoredRun,
  { round, step, memory: given }: Origin,
  journal: JournalIndex,
  memory: ReadonlyMap<string, string>,
): Report {
  const last = journal.latest(escapeName(step));
  const hasYielded = status === 'waiting' && last?.kind === 'retrying' && last.seq === journal.loadedUpTo;
  if (!isFinished(status) && !hasYielded) return { round, status };
  const before = new Map(given);
  const changed = [...new Set([...before.keys(), ...memory.keys()])].filter(
    (key) => before.get(key) !== memory.get(key),
  );
  return withoutUndefined({
    round,
    status,
    output,
    error,
    yielded: hasYielded ? last.value : undefined,
    usage: journal.usageOf(''),
    memory: changed.map((key) => (memory.has(key) ? [key, memory.get(key)] : [key])),
    isUndoable: last?.undoable,
    notUndone: journal.failedUndo?.value,
  });
}
