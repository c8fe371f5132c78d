import type { StepOptions } from '@jarvis/core';
import { checkOptions, checkValue, type Rule, rules } from '@jarvis/core/internal';
import { BUDGET_FIELDS } from '../budgets/accounts.ts';
import type { Scope } from '../engine/scope.ts';
import { escapeName } from '../journal/keys.ts';
import { checkRetry } from '../retries/backoff.ts';

const FIELDS: Record<keyof StepOptions, Rule> = {
  timeoutMs: rules.timeout,
  retry: rules.object,
  compensate: rules.callback,
  ...BUDGET_FIELDS,
};

export function checkStep(
  name: string,
  options: Pick<StepOptions, 'retry'> | undefined,
  more?: Record<string, Rule>,
): void {
  checkValue('The name of a step', name, rules.name);
  if (options === undefined) return;
  checkOptions(`The step "${name}"`, options, more ? { ...FIELDS, ...more } : FIELDS);
  checkRetry(`The step "${name}"`, options.retry);
}

/** Steps of one name are told apart by their order, which a replay repeats only if the journal has seen all that was awaited. */
export function warnIfOrderMayDiffer(parent: Scope, name: string): void {
  const { run } = parent;
  if (run.deliveries.joinTurn() || parent.countOf(escapeName(name)) === 0) return;
  const hasOpenTwin = [...run.scopes].some(
    (open) => open.parent === parent && open.path.at(-1)?.replace(/#\d+$/, '') === name,
  );
  if (!hasOpenTwin) return;
  run.warnOnce(
    `Several steps named "${name}" were started side by side, after work that is not a step. After a crash or a retry they may ` +
      "start in another order and get each other's results. Use ctx.map(), or give each a name or an { input } of its own.",
  );
}
