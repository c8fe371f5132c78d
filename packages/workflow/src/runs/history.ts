import { type CostCategory, decode, type Store } from '@jarvis/core/internal';
import { toUsd } from '../budgets/accounts.ts';
import { addUsage, type CostEntry, noUsage, type Usage } from '../journal/journal-index.ts';
import { pathOf } from '../journal/keys.ts';
import { describeError } from './run-view.ts';

export interface RunCosts extends Usage {
  runId: string;
  /** With the child runs, as `costUsd` and `tokens` are. */
  byCategory: Partial<Record<CostCategory, number>>;
  /** This run's own steps. What its code spent outside any step is under the empty name. */
  byStep: Record<string, number>;
  /** Calls of models with no known price. They add tokens, and no dollars. */
  unpricedCalls: number;
  /** Counted against the budget, but not in the figures above: reservations that are open or were cut off by a crash. */
  reservedUsd: number;
  children: RunCosts[];
}

export interface Failure {
  /** The step's name, after those of the steps around it. */
  path: string[];
  attempt: number;
  error: string;
  errorCode: string;
  failedAt: Date;
  /** When the next attempt was due, if one followed. */
  retryAt?: Date;
}

const CHILDREN_PER_PAGE = 500;

export async function costsOf(store: Store, runId: string): Promise<RunCosts> {
  const costs: RunCosts = {
    runId,
    ...noUsage(),
    byCategory: {},
    byStep: {},
    unpricedCalls: 0,
    reservedUsd: 0,
    children: [],
  };
  const byStep = new Map<string, number>();
  const add = (sum: number | undefined, usd: number): number => Math.round(((sum ?? 0) + usd) * 1e9) / 1e9;

  for (const { kind, key, value } of await store.readJournal(runId)) {
    if (kind !== 'cost') continue;
    const { category, usd, tokens } = decode<CostEntry>(value);
    const [step = ''] = pathOf(key);
    addUsage(costs, usd ?? 0, tokens);
    costs.byCategory[category] = add(costs.byCategory[category], usd ?? 0);
    byStep.set(step, add(byStep.get(step), usd ?? 0));
    if (usd === undefined) costs.unpricedCalls++;
  }
  for (const childId of await childrenOf(store, runId)) {
    const child = await costsOf(store, childId);
    costs.children.push(child);
    addUsage(costs, child.costUsd, child.tokens);
    costs.unpricedCalls += child.unpricedCalls;
    for (const [category, usd] of Object.entries(child.byCategory) as [CostCategory, number][]) {
      costs.byCategory[category] = add(costs.byCategory[category], usd);
    }
  }
  const reservedUsd = Math.max(0, add(toUsd(await store.spent({ runId, key: '' })), -costs.costUsd));
  return { ...costs, byStep: Object.fromEntries(byStep), reservedUsd };
}

/** Every failed attempt of the run's steps, oldest first. */
export async function failuresOf(store: Store, runId: string): Promise<Failure[]> {
  const failed = (await store.readJournal(runId)).filter(({ kind }) => kind === 'failed' || kind === 'retrying');
  return failed.map(({ key, attempt = 1, value, at, retryAt }) => ({
    path: pathOf(key),
    attempt,
    ...describeError(decode(value)),
    failedAt: new Date(at),
    retryAt: retryAt === undefined ? undefined : new Date(retryAt),
  }));
}

async function childrenOf(store: Store, parentId: string, after?: string): Promise<string[]> {
  const { items, next } = await store.listRuns({ parentId, limit: CHILDREN_PER_PAGE, after });
  const older = next === undefined ? [] : await childrenOf(store, parentId, next);
  return [...older, ...items.map(({ id }) => id).reverse()];
}
