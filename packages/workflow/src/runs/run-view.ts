import type { HumanRequest, RunStatus, StepResult, StepStatus } from '@jarvis/core';
import {
  decode,
  isFinished,
  type JournalRecord,
  messageOf,
  type RunSummary,
  type StoredRun,
} from '@jarvis/core/internal';
import { replyOf } from '../agents/agent-step.ts';
import { toUsd } from '../budgets/accounts.ts';
import type { Engine } from '../engine/engine.ts';
import { errorCodeOf } from '../engine/failures.ts';
import type { RunOptions } from '../engine/host.ts';
import { WAIT_NOTE, type WaitNote } from '../engine/wait.ts';
import { resultsOf } from '../graph/run-graph.ts';
import { JournalIndex } from '../journal/journal-index.ts';
import { enclosingPrefixes, pathOf, prefixOf } from '../journal/keys.ts';

export interface RunListing {
  id: string;
  /** The workflow's name, or a graph's title. */
  workflow: string;
  /** 0 for a graph. */
  version: number;
  status: RunStatus;
  parentId?: string;
  createdAt: Date;
  updatedAt: Date;
  error?: string;
  errorCode?: string;
}

export interface RunDetails<Output = unknown> extends RunListing {
  /** A graph's output is its steps' results. */
  output?: Output;
  /** With its child runs, and with what is reserved for calls in flight. */
  costUsd: number;
  budgetUsd?: number;
  forkedFrom?: string;
  /** What it and its descendants have put to people, and is not yet answered. */
  requests: HumanRequest[];
  /** In the order in which they started. Steps still at work have no record yet, and show in the run's events. */
  steps: StepDetails[];
}

export interface StepDetails {
  /** Its name. A repeat is numbered: `charge#1` is the second `charge`. */
  stepId: string;
  agent?: string;
  status: StepStatus | 'retrying' | 'waiting';
  output?: unknown;
  error?: string;
  errorCode?: string;
  attempt: number;
  startedAt: Date;
  elapsedMs: number;
  /** When a step that is waiting or retrying goes on at the latest. */
  until?: Date;
  costUsd: number;
  /** The steps inside it. */
  steps: StepDetails[];
}

export function listingOf({
  id,
  workflow,
  version,
  status,
  parentId,
  createdAt,
  updatedAt,
  error,
}: RunSummary): RunListing {
  const listing = {
    id,
    workflow,
    version,
    status,
    parentId,
    createdAt: new Date(createdAt),
    updatedAt: new Date(updatedAt),
  };
  return error === undefined ? listing : { ...listing, ...describeError(decode(error)) };
}

export async function detailsOf<Output>(engine: Engine, run: StoredRun): Promise<Omit<RunDetails<Output>, 'requests'>> {
  const records = await engine.store.readJournal(run.id);
  const journal = new JournalIndex(records);
  const { budgetUsd, forkedFrom } = decode<RunOptions>(run.options);
  return {
    ...listingOf(run),
    output: isFinished(run.status) ? ((await outputOf(engine, run, journal)) as Output) : undefined,
    costUsd: toUsd(await engine.store.spent({ runId: run.id, key: '' })),
    budgetUsd,
    forkedFrom,
    steps: stepTree(run, records, journal, engine.clock.now()),
  };
}

export async function outputOf(
  engine: Engine,
  run: StoredRun,
  journal?: JournalIndex,
): Promise<StepResult[] | unknown> {
  if (decode<RunOptions>(run.options).kind === 'graph')
    return resultsOf(engine, decode(run.input), { run, journal }, 0);
  return run.output === undefined ? undefined : decode(run.output);
}

export function describeError(error: unknown): { error: string; errorCode: string } {
  return { error: messageOf(error), errorCode: errorCodeOf(error) };
}

/** A step that has no record of its own yet is known by what is recorded inside it. */
function stepTree(
  run: StoredRun,
  records: readonly JournalRecord[],
  journal: JournalIndex,
  now: number,
): StepDetails[] {
  const top: StepDetails[] = [];
  const nodes = new Map<string, StepDetails>();
  const endedAt = isFinished(run.status) ? run.updatedAt : now;
  const nodeAt = (prefix: string, at: number): StepDetails => {
    let node = nodes.get(prefix);
    if (node) return node;
    const status = isFinished(run.status) ? 'cancelled' : 'waiting';
    const stepId = pathOf(prefix.slice(0, -1)).at(-1) ?? '';
    const { costUsd } = journal.usageOf(prefix);
    node = { stepId, status, attempt: 1, startedAt: new Date(at), elapsedMs: endedAt - at, costUsd, steps: [] };
    nodes.set(prefix, node);
    const above = stepPrefixes(prefix).at(-2);
    (above === undefined ? top : nodeAt(above, at).steps).push(node);
    return node;
  };

  const superseded = new Set<string>();
  for (const record of records) {
    if (record.kind === 'note' || record.kind === 'cost') {
      const prefix = stepPrefixes(record.key).at(-1);
      const until = record.key.endsWith(`!${WAIT_NOTE}`) ? decode<WaitNote>(record.value).until : null;
      if (prefix !== undefined) Object.assign(nodeAt(prefix, record.at), until !== null && { until: new Date(until) });
    } else if (prefixOf(journal.latest(record.key) ?? record) !== prefixOf(record)) superseded.add(prefixOf(record));
    else Object.assign(nodeAt(prefixOf(record), record.at), outcomeOf(record));
  }

  const dropped = new Set([...superseded].map((prefix) => nodes.get(prefix)));
  const tidy = (steps: StepDetails[]): StepDetails[] =>
    steps
      .filter((step) => !dropped.has(step))
      .map((step) => Object.assign(step, { steps: tidy(step.steps) }))
      .sort((a, b) => Number(a.startedAt) - Number(b.startedAt));
  return tidy(top);
}

function stepPrefixes(key: string): string[] {
  if (key.startsWith('!')) return [];
  return enclosingPrefixes(key).filter((prefix) => !/\/![^/]*\/$/.test(prefix));
}

function outcomeOf(record: JournalRecord): Partial<StepDetails> {
  const { agent, kind, value, at, startedAt = at, attempt = 1, retryAt } = record;
  const { status, output, error, errorCode } = agent
    ? replyOf(record)
    : kind === 'done'
      ? { status: 'success' as const, output: decode(value), error: undefined, errorCode: undefined }
      : { ...replyOf(record), output: undefined };
  const until = retryAt === undefined ? undefined : new Date(retryAt);
  const times = { attempt, startedAt: new Date(startedAt), elapsedMs: at - startedAt, until };
  return { agent, status: until ? 'retrying' : status, output, error, errorCode, ...times };
}
