import type { StepOptions } from '@jarvis/core';
import { checkOptions, checkValue, type Rule, rules } from '@jarvis/core/internal';
import { BUDGET_FIELDS } from '../budgets/accounts.ts';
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
