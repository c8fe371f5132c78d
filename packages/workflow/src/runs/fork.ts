import { randomUUID } from 'node:crypto';
import {
  checkOptions,
  decode,
  didYouMean,
  encode,
  JarvisError,
  type JournalRecord,
  rules,
  type StoredRun,
} from '@jarvis/core/internal';
import { BUDGET_FIELDS } from '../budgets/accounts.ts';
import { isMemoryWrite } from '../context/memory.ts';
import { wasGotPast } from '../engine/caught-failures.ts';
import type { Engine } from '../engine/engine.ts';
import { encodeOptions, type RetryNote, type RunOptions } from '../engine/host.ts';
import { runConflict } from '../engine/run-errors.ts';
import { type DefinedStep, inOrder } from '../graph/definition.ts';
import { standingRecords } from '../graph/graph.ts';
import { JournalIndex } from '../journal/journal-index.ts';
import { enclosingPrefixes, PASSED, pathOf, prefixOf, RETRIED, undoKeyOf } from '../journal/keys.ts';
import { checkRunId, derivedRunId } from './run-id.ts';

export interface ForkOptions {
  /** The first step to do again, by its name in `runs.get()`. */
  from: string;
  id?: string;
  budgetUsd?: number;
}

/** Starts a new run that has what the given one had recorded before a step. The given run is not changed. */
export async function fork(engine: Engine, source: StoredRun, given: ForkOptions): Promise<string> {
  checkOptions('The options of runs.fork()', given, {
    from: rules.required(rules.name),
    id: rules.text,
    budgetUsd: BUDGET_FIELDS.budgetUsd,
  });
  const { from, id = derivedRunId(source.id, `fork-${randomUUID().slice(0, 8)}`) } = given;
  checkRunId(id);
  const { kind, timeoutMs, concurrency, stepCount, alertThreshold, ...rest } = decode<RunOptions>(source.options);
  if (kind === 'errand')
    throw runConflict(source.id, `only does a step for the run "${rest.origin?.runId}". Fork that run instead.`);
  const all = await engine.store.readJournal(source.id);
  const { steps, before } = kind === 'graph' ? graphUpTo(source, all, from) : codeUpTo(source, all, from);

  const prefixes = new Set(steps.map(prefixOf));
  const passed = new Set(steps.map(({ seq }) => PASSED + seq));
  const isKeptNote = (record: JournalRecord): boolean => {
    if (passed.has(record.key)) return true;
    const [step] = enclosingPrefixes(record.key);
    if (step !== undefined) return isMemoryWrite(record) && prefixes.has(step);
    return record.kind === 'note' && record.seq < before && /^!(now|random|uuid|memory\.)/.test(record.key);
  };
  const createdAt = engine.clock.now();
  const kept = [...steps, ...all.filter(isKeptNote)]
    .sort((a, b) => a.seq - b.seq)
    .map((record) => ({ ...record, inherited: true }));
  // As after a retry, a step whose input has changed since is done again.
  const note: RetryNote = { lastMessageId: 0 };
  const marker: JournalRecord = {
    seq: (all.at(-1)?.seq ?? 0) + 1,
    key: RETRIED,
    kind: 'note',
    value: encode(note),
    at: createdAt,
  };

  const budgetUsd = given.budgetUsd ?? rest.budgetUsd;
  const options: RunOptions = {
    kind,
    timeoutMs,
    concurrency,
    stepCount,
    alertThreshold,
    budgetUsd,
    forkedFrom: source.id,
  };
  const { workflow, version, requires, input } = source;
  const run = { id, workflow, version, requires, input, createdAt, options: encodeOptions(options) };
  if (await engine.create(run, { records: [...kept, marker] })) return id;
  throw runConflict(id, 'exists already. Give the fork another id.');
}

interface Cut {
  steps: JournalRecord[];
  /** The position before which the workflow's own notes are kept. */
  before: number;
}

/** A graph keeps all but the step and what depends on it. */
function graphUpTo(source: StoredRun, records: JournalRecord[], from: string): Cut {
  const steps = decode<DefinedStep[]>(source.input);
  if (!steps.some(({ id }) => id === from))
    throw unknownStep(
      source,
      from,
      steps.map(({ id }) => id),
    );
  const dropped = new Set([from]);
  for (const { id, dependsOn } of inOrder(steps)) if (dependsOn.some((other) => dropped.has(other))) dropped.add(id);
  const standing = [...standingRecords(steps, new JournalIndex(records))];
  return {
    steps: standing.flatMap(([id, record]) => (record.kind === 'done' && !dropped.has(id) ? record : [])),
    before: 0,
  };
}

/** Code keeps the steps that cannot have seen the step's result, unless they were undone. */
function codeUpTo(source: StoredRun, records: JournalRecord[], from: string): Cut {
  const journal = new JournalIndex(records);
  const ofSteps = records.filter(({ key }) => !/^(!|[^/]*!undo)/.test(key));
  const nameOf = ({ key }: JournalRecord): string => pathOf(key)[0] ?? '';
  const first = ofSteps.find((record) => nameOf(record) === from);
  if (!first) throw unknownStep(source, from, ofSteps.map(nameOf));

  const outcomes = ofSteps.filter(({ key }) => !key.includes('/'));
  const before = (outcomes.find((record) => nameOf(record) === from && record.kind !== 'retrying') ?? first).seq;
  // A retry may have done a step again later. Its place in the code is where it first started.
  const earlier = outcomes.filter((record) => (record.startedAfter ?? 0) < before && nameOf(record) !== from);
  const steps = [...new Set(earlier.flatMap(({ key }) => journal.latest(key) ?? []))].filter((record) =>
    record.kind === 'done'
      ? journal.latest(undoKeyOf(record))?.kind !== 'done'
      : record.seq < before && wasGotPast(journal, record),
  );
  return { steps, before };
}

function unknownStep({ id }: StoredRun, from: string, names: string[]): JarvisError {
  return new JarvisError(
    'INVALID_ARGUMENT',
    `The run "${id}" has no step "${from}" to fork from.${didYouMean(from, new Set(names))}`,
  );
}
