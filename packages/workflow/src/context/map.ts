import type { MapOptions } from '@jarvis/core';
import { checkOptions, checkValue, type Rule, rules } from '@jarvis/core/internal';
import type { Scope } from '../engine/scope.ts';
import { checkRetry } from '../retries/backoff.ts';
import { hashOfAnything } from './hash-of-anything.ts';

const FIELDS = {
  name: rules.name,
  concurrency: rules.count,
  retry: rules.object,
  timeoutMs: rules.timeout,
  settle: rules.flag,
};
const ITEMS: Rule = {
  expected: 'an array or another iterable',
  accepts: (items) => typeof items === 'object' && items !== null && Symbol.iterator in items,
};

/** A step for each item. After a failure no more are started, unless `settle` is set, and those in flight finish. */
export async function mapItems<Item>(
  scope: Scope,
  given: Iterable<Item>,
  work: (item: Item, index: number, scope: Scope) => unknown,
  options: MapOptions & { settle?: boolean },
): Promise<unknown[]> {
  checkValue('The items of ctx.map()', given, ITEMS);
  checkOptions('The options of ctx.map()', options, FIELDS);
  checkRetry('The options of ctx.map()', options.retry);
  const { concurrency = 100, retry, timeoutMs, settle } = options;
  const items = [...given];
  const name = scope.numbered(options.name ?? 'map');
  const outcomes: PromiseSettledResult<unknown>[] = [];
  let next = 0;
  let failure: PromiseRejectedResult | undefined;

  const takeItems = async (): Promise<void> => {
    while (next < items.length && !failure) {
      const index = next++;
      const item = items[index] as Item;
      const plan = {
        name: `${name}[${index}]`,
        hash: hashOfAnything(item),
        isFlow: true,
        isItem: true,
        retry,
        timeoutMs,
      };
      try {
        outcomes[index] = { status: 'fulfilled', value: await scope.step(plan, (inner) => work(item, index, inner)) };
      } catch (reason) {
        outcomes[index] = { status: 'rejected', reason };
        if (!settle || scope.signal.aborted) failure ??= { status: 'rejected', reason };
      }
    }
  };
  const workers = Array.from({ length: Math.min(concurrency, items.length) }, async () => {
    await takeItems();
    if (failure) throw failure.reason;
  });
  await Promise.all(workers);
  return settle ? outcomes : outcomes.map((outcome) => (outcome as PromiseFulfilledResult<unknown>).value);
}
