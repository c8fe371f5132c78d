import type { HumanRequest, RunStatus, StepResult } from '@jarvis/core';
import { decode, isFinished, JarvisError, messageOf, type RunSummary, type StoredRun } from '@jarvis/core/internal';
import { toUsd } from '../budgets/accounts.ts';
import type { Engine } from '../engine/engine.ts';
import { errorCodeOf } from '../engine/failures.ts';
import type { RunOptions } from '../engine/host.ts';
import { standingRecords } from '../graph/graph.ts';
import { resultsOf } from '../graph/run-graph.ts';
import { JournalIndex } from '../journal/journal-index.ts';
import { type StepDetails, stepTree } from './step-tree.ts';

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
  /** The code that `result()` rejects with. */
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
  /** In the order in which they started. A step at work that has recorded nothing yet shows only in the run's events. */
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
  if (error === undefined) return listing;
  const thrown = decode(error);
  return {
    ...listing,
    error: messageOf(thrown),
    errorCode: thrown instanceof JarvisError ? thrown.code : 'RUN_FAILED',
  };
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

export async function keptSteps({ store }: Engine, id: string, beforeMs: number): Promise<string[]> {
  const run = await store.getRun(id);
  if (!run) return [];
  const records = standingRecords(decode(run.input), new JournalIndex(await store.readJournal(id)));
  return [...records].filter(([, { kind, at }]) => kind === 'done' && at < beforeMs).map(([stepId]) => stepId);
}

export function describeError(error: unknown): { error: string; errorCode: string } {
  return { error: messageOf(error), errorCode: errorCodeOf(error) };
}
