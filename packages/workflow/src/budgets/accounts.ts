import type { Budget } from '@jarvis/core';
import { type Account, type Rule, rules } from '@jarvis/core/internal';
import { pathOf } from '../journal/keys.ts';

export interface BudgetAlert {
  /** The run whose budget it is. */
  runId: string;
  /** The step, if the budget is a step's. */
  step: string | null;
  spentUsd: number;
  budgetUsd: number;
}

export const BUDGET_FIELDS: Record<keyof Budget, Rule> = { budgetUsd: rules.usd, alertThreshold: rules.fraction };

// Whole numbers add up exactly.
const NANOS_PER_USD = 1e9;

export function toNanos(usd: number): number {
  return Math.round(usd * NANOS_PER_USD);
}

export function toUsd(nanos: number): number {
  return nanos / NANOS_PER_USD;
}

export function accountFor(runId: string, key: string, { budgetUsd, alertThreshold = 0.8 }: Budget): Account {
  if (budgetUsd === undefined) return { runId, key };
  return { runId, key, limit: toNanos(budgetUsd), alertAt: toNanos(budgetUsd * alertThreshold) };
}

export function withStepBudget(
  parent: { runId: string; accounts: readonly Account[] },
  key: string,
  budget: Budget,
): readonly Account[] {
  return budget.budgetUsd === undefined ? parent.accounts : [...parent.accounts, accountFor(parent.runId, key, budget)];
}

export function stepOf({ key }: Account): string | null {
  return key ? pathOf(key).join(' › ') : null;
}

export function ownerOf(account: Account): string {
  return account.key ? `The step "${stepOf(account)}" of the run "${account.runId}"` : `The run "${account.runId}"`;
}
