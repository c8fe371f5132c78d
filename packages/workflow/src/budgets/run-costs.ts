import { type CostCategory, decode, type Store } from '@jarvis/core/internal';
import {
  addUsage,
  type ChildNote,
  type CostEntry,
  JournalIndex,
  noUsage,
  type Usage,
} from '../journal/journal-index.ts';
import { CHILD, CHILD_COST, FUNDED, pathOf } from '../journal/keys.ts';
import { toNanos, toUsd } from './accounts.ts';

export interface RunCosts extends Usage {
  runId: string;
  /** With the child runs, as `costUsd` and `tokens` are. */
  byCategory: Partial<Record<CostCategory, number>>;
  /** By outermost step, with the child runs that have ended in it. What was spent outside any step is under `''`. */
  byStep: Record<string, number>;
  /** Calls of models with no known price. They add tokens, and no dollars. */
  unpricedCalls: number;
  /** Counted against the budget, but not above: calls in flight, cut off by a crash, or settled after the run's end. */
  reservedUsd: number;
  /** Its child runs, and then the runs that its steps set going under a budget. */
  children: RunCosts[];
}

export async function costsOf(store: Store, runId: string, seen: Set<string> = new Set()): Promise<RunCosts> {
  seen.add(runId);
  const records = await store.readJournal(runId);
  const total = noUsage();
  const byCategory: RunCosts['byCategory'] = {};
  const byStep = new Map<string, number>();
  const children: RunCosts[] = [];
  let unpricedCalls = 0;
  const addToStep = (key: string, usd: number): void => {
    const [step = ''] = pathOf(key);
    byStep.set(step, add(byStep.get(step), usd));
  };

  const journal = new JournalIndex(records);
  for (const record of records) {
    const { kind, key, value } = record;
    if (key.endsWith(CHILD_COST) && journal.latest(key) === record) addToStep(key, decode<Usage>(value).costUsd);
    if (kind !== 'cost') continue;
    const { category, usd, tokens } = decode<CostEntry>(value);
    addUsage(total, usd ?? 0, tokens);
    byCategory[category] = add(byCategory[category], usd ?? 0);
    addToStep(key, usd ?? 0);
    if (usd === undefined) unpricedCalls++;
  }
  for (const id of [...journal.marked(CHILD), ...journal.marked(FUNDED)]) {
    if (seen.has(id)) continue;
    if (!(await store.getRun(id))) {
      // It may be in another node's store, and then its total is all that is known here.
      const { node, prefix } = decode<ChildNote>(journal.latest(CHILD + id)?.value ?? '{}');
      const usage = node && journal.latest(prefix + CHILD_COST);
      if (usage) addUsage(total, decode<Usage>(usage.value).costUsd, decode<Usage>(usage.value).tokens);
      continue;
    }
    const child = await costsOf(store, id, seen);
    children.push(child);
    addUsage(total, child.costUsd, child.tokens);
    unpricedCalls += child.unpricedCalls;
    for (const [category, usd] of Object.entries(child.byCategory) as [CostCategory, number][]) {
      byCategory[category] = add(byCategory[category], usd);
    }
  }
  const reservedUsd = toUsd(Math.max(0, (await store.spent({ runId, key: '' })) - toNanos(total.costUsd)));
  return { runId, ...total, byCategory, byStep: Object.fromEntries(byStep), unpricedCalls, reservedUsd, children };
}

function add(sum: number | undefined, usd: number): number {
  return toUsd(toNanos(sum ?? 0) + toNanos(usd));
}
