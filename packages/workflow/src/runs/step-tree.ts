import type { Resolution, StepStatus } from '@jarvis/core';
import { decode, isFinished, type JournalRecord, type StoredRun } from '@jarvis/core/internal';
import { replyOf } from '../agents/agent-step.ts';
import { WAIT_NOTE, type WaitNote } from '../engine/wait.ts';
import type { ChildNote, JournalIndex } from '../journal/journal-index.ts';
import { CHILD, enclosingPrefixes, pathOf, prefixOf, RETRIED, undoKeyOf } from '../journal/keys.ts';
import { START } from './child-run.ts';
import { humanDetailsOf } from './step-tree-people.ts';

export interface StepDetails {
  /** Its name. A repeat is numbered: `charge#1` is the second `charge`. */
  stepId: string;
  agent?: string;
  status: StepStatus | 'running' | 'retrying' | 'waiting';
  output?: unknown;
  error?: string;
  errorCode?: string;
  attempt: number;
  startedAt: Date;
  /** With its waits, and with all its attempts since the run was last retried. */
  elapsedMs: number;
  /** When a step that is waiting or retrying goes on at the latest. */
  until?: Date;
  /** With the child runs in it that have ended. */
  costUsd: number;
  /** It does nothing but wait: for a time, a signal or a person. */
  isWait?: boolean;
  /** Who ended a wait for a person, and how. */
  decided?: Pick<Resolution, 'decision' | 'resolvedBy'>;
  /** It is one of the moves by which the step around it puts a request to people. */
  isInternal?: boolean;
  /** Its compensation has run. If it was done again, that is another step of the same name. */
  isUndone?: boolean;
  /** The run that does the step, if it is a child. */
  childId?: string;
  /** It was done by the run that this one is a fork of. */
  inherited?: boolean;
  /** The steps inside it. */
  steps: StepDetails[];
}

interface Node {
  prefix: string;
  inner: Node[];
  startedAt: number;
  /** The latest record that is its own or inside it. */
  last: JournalRecord;
  outcome?: JournalRecord;
  wait?: WaitNote;
  childId?: string;
}

/** The steps that a run's records tell of. One with no record of its own yet is known by what is recorded inside it. */
export function stepTree(
  run: StoredRun,
  records: readonly JournalRecord[],
  journal: JournalIndex,
  now: number,
): StepDetails[] {
  const retriedAt = journal.latest(RETRIED)?.seq ?? 0;
  const isUndone = (record: JournalRecord): boolean => {
    const undo = record.undoable ? journal.latest(undoKeyOf(record)) : undefined;
    return undo?.kind === 'done' && undo.seq > record.seq;
  };
  const describeAll = (nodes: Node[], endedAt: number | undefined): StepDetails[] =>
    nodes
      .filter(
        ({ prefix, outcome }) =>
          !outcome || isUndone(outcome) || prefixOf(journal.latest(outcome.key) ?? outcome) === prefix,
      )
      .sort((a, b) => a.startedAt - b.startedAt)
      .map((node) => describe(node, endedAt));

  /** `endedAt` is when what encloses the step has ended, if it has. */
  const describe = (node: Node, endedAt: number | undefined): StepDetails => {
    const { prefix, inner, startedAt, last, outcome, childId } = node;
    const ending = outcome === last && outcome.retryAt === undefined ? outcome : undefined;
    const leftAt = last.seq < retriedAt ? last.at : endedAt;
    const endsAt = ending?.at ?? leftAt;
    const steps = describeAll(childId ? inner.filter((each) => each.prefix !== `${prefix}${START}/`) : inner, endsAt);
    const details: StepDetails = {
      stepId: pathOf(prefix.slice(0, -1)).at(-1) ?? '',
      agent: outcome?.agent,
      attempt: outcome?.attempt ?? 1,
      ...(ending ? outcomeOf(ending) : leftAt === undefined ? progressOf(node, steps) : { status: 'cancelled' }),
      startedAt: new Date(startedAt),
      elapsedMs: Math.max(0, (endsAt ?? now) - startedAt),
      costUsd: journal.usageOf(prefix).costUsd,
      isWait: node.wait && true,
      isUndone: (ending && isUndone(ending)) || undefined,
      childId,
      inherited: outcome?.inherited,
      steps,
    };
    return { ...details, ...humanDetailsOf(prefix, details) };
  };
  return describeAll(nodesOf(records), isFinished(run.status) ? run.updatedAt : undefined);
}

function nodesOf(records: readonly JournalRecord[]): Node[] {
  const top: Node[] = [];
  const nodes = new Map<string, Node>();
  let retriedAt = 0;
  const innermostAt = (key: string, record: JournalRecord): Node | undefined => {
    const startedAt = record.startedAt ?? record.at;
    let above: Node | undefined;
    for (const prefix of enclosingPrefixes(key).filter((each) => !/(^|\/)![^/]*\/$/.test(each))) {
      const node = nodes.get(prefix) ?? { prefix, inner: [], startedAt, last: record };
      if (!nodes.has(prefix)) (above?.inner ?? top).push(node);
      nodes.set(prefix, node);
      // A step that was replayed after a wait has recorded the start of that replay, and not its own.
      node.startedAt = node.last.seq < retriedAt ? startedAt : Math.min(node.startedAt, startedAt);
      node.last = record;
      above = node;
    }
    return above;
  };

  for (const record of records) {
    const { key, kind, value } = record;
    if (key === RETRIED) retriedAt = record.seq;
    else if (key.startsWith(CHILD)) {
      const node = innermostAt(decode<ChildNote>(value).prefix, record);
      if (node) node.childId = key.slice(CHILD.length);
    } else if (kind !== 'note' && kind !== 'cost') {
      const node = innermostAt(prefixOf(record), record);
      if (node) node.outcome = record;
    } else if (!key.startsWith('!')) {
      const node = innermostAt(key, record);
      if (node && key.endsWith(`/!${WAIT_NOTE}`)) node.wait = decode(value);
    }
  }
  return top;
}

type State = Pick<StepDetails, 'status' | 'output' | 'error' | 'errorCode' | 'until'>;

function outcomeOf(record: JournalRecord): State {
  if (record.kind === 'done' && !record.agent) return { status: 'success', output: decode(record.value) };
  const { status, output, error, errorCode } = replyOf(record);
  return { status, output: record.agent ? output : undefined, error, errorCode };
}

function progressOf({ last, outcome, wait, childId }: Node, steps: readonly StepDetails[]): State {
  if (outcome === last) return { ...outcomeOf(last), status: 'retrying', until: new Date(last.retryAt as number) };
  if (wait) return { status: 'waiting', until: wait.until === null ? undefined : new Date(wait.until) };
  const isWaiting = childId !== undefined || steps.some(({ status }) => status === 'waiting' || status === 'retrying');
  return { status: isWaiting && !steps.some(({ status }) => status === 'running') ? 'waiting' : 'running' };
}
