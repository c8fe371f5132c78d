import { type Cost, type CostCategory, checkOptions, fingerprint, type Rule, rules } from '@jarvis/core/internal';
import { recordCost, refuseIfOverdrawn } from '../budgets/spend.ts';
import type { Scope } from '../engine/scope.ts';

const CATEGORY = rules.oneOf('llm', 'tool', 'compute', 'storage', 'api', 'custom');
const TOKENS: Rule = {
  expected: 'an object with the numbers input, output and total',
  accepts: (tokens) => ['input', 'output', 'total'].every((key) => rules.usd.accepts(Object(tokens)[key])),
};
const COST_FIELDS = { usd: rules.required(rules.usd), tokens: TOKENS, metadata: rules.object };

export function spendInStep<T>(
  parent: Scope,
  name: string,
  limit: { maxUsd: number; category?: CostCategory },
  work: (settle: (cost: Cost) => void, scope: Scope) => T | Promise<T>,
): Promise<T> {
  checkOptions(`The limit of ctx.spend("${name}")`, limit, { maxUsd: rules.required(rules.usd), category: CATEGORY });
  const { maxUsd, category = 'custom' } = limit;
  return parent.step({ name }, (scope) =>
    scope.spend({ category, maxUsd }, async (settle) => {
      const checked = (cost: Cost): void => {
        checkOptions('The cost given to settle()', cost, COST_FIELDS);
        settle(cost);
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
  const entry = { category: 'custom', ...cost } as const;
  if (!parent.isFlow && !parent.hasSteps) {
    await recordCost(parent, entry);
    return refuseIfOverdrawn(parent);
  }
  await parent.step(
    { name: 'recordCost', hash: fingerprint(entry), isInternal: true, mustSettle: true },
    async (scope) => {
      const once = scope.nextKey('!counted');
      if (!scope.run.journal.latest(once))
        await recordCost(scope, entry, { with: scope.run.journal.noteWrite(once, 'null') });
      await refuseIfOverdrawn(scope);
    },
  );
}
