import { type Cost, type CostCategory, checkOptions, copy, fingerprint, type Rule, rules } from '@jarvis/core/internal';
import { recordCost, refuseIfOverdrawn } from '../budgets/spend.ts';
import type { Scope } from '../engine/scope.ts';

const CATEGORY = rules.oneOf('llm', 'tool', 'compute', 'storage', 'api', 'custom');
// Sums are whole nano-dollars, which stay exact up to about $9 million.
const AMOUNT: Rule = {
  expected: 'an amount of US dollars from 0 to 1,000,000',
  accepts: (usd) => rules.usd.accepts(usd) && Number(usd) <= 1e6,
  required: true,
};
const TOKENS: Rule = {
  expected: 'an object with the numbers input, output and total',
  accepts: (tokens) => ['input', 'output', 'total'].every((key) => rules.usd.accepts(Object(tokens)[key])),
};
const COST_FIELDS = { usd: AMOUNT, tokens: TOKENS, metadata: rules.object };

export function spendInStep<T>(
  parent: Scope,
  name: string,
  limit: { maxUsd: number; category?: CostCategory },
  work: (settle: (cost: Cost) => void, scope: Scope) => T | Promise<T>,
): Promise<T> {
  checkOptions(`The limit of ctx.spend("${name}")`, limit, { maxUsd: AMOUNT, category: CATEGORY });
  const { maxUsd, category = 'custom' } = limit;
  return parent.step({ name }, (scope) =>
    scope.spend({ category, maxUsd }, async (settle) => {
      const checked = (cost: Cost): void => {
        checkOptions('The cost given to settle()', cost, COST_FIELDS);
        settle(copy(cost, 'The cost given to settle()'));
      };
      settle({ usd: maxUsd });
      return work(checked, scope);
    }),
  );
}

/**
 * A function that does its own work has spent the money again each time it runs. Code that has asked for steps may be
 * reporting what one of them cost, so there the same cost counts once.
 */
export async function countCost(parent: Scope, cost: Cost & { usd: number; category?: CostCategory }): Promise<void> {
  checkOptions('The cost given to ctx.recordCost()', cost, { ...COST_FIELDS, category: CATEGORY });
  const entry = copy({ ...cost, category: cost.category ?? 'custom' }, 'The cost given to ctx.recordCost()');
  const { isFlow, hasSteps, lifetime, earlierFailures } = parent;
  // A step that has ended or timed out can start no step, and its bill must not be lost.
  if (!isFlow && (!hasSteps || !lifetime.isOpen || lifetime.abortReason)) {
    await recordCost(parent, entry);
    return refuseIfOverdrawn(parent);
  }
  // An item of a map is replayed after a wait, which is free, and run again after a failure, which is not.
  const hash = fingerprint([entry.category, entry.usd, hasSteps ? 0 : earlierFailures]);
  const counted = parent.step({ name: 'recordCost', hash, isInternal: true, mustSettle: true }, async (scope) => {
    const { journal } = scope.run;
    const once = scope.nextKey('!counted');
    if (!journal.latest(once)) await recordCost(scope, entry, { with: journal.noteWrite(once, 'null') });
    await refuseIfOverdrawn(scope);
  });
  parent.hasSteps = hasSteps;
  await counted;
}
