import { AsyncLocalStorage } from 'node:async_hooks';
import { expect, test } from 'vitest';
import { describeValue } from './describe.ts';

test('a promise is named with a hint wherever it lies, and nothing in it is shown', () => {
  const id = new AsyncLocalStorage().run({ secret: 1 }, async () => 'inside');
  const hint = 'a Promise (is an `await` missing?)';
  expect(describeValue(id)).toBe(hint);
  expect(describeValue({ id, n: 1 })).toBe(`{ id: ${hint}, n: 1 }`);
  expect(describeValue([id])).toBe(`[ ${hint} ]`);
  expect(describeValue(new Set([id]))).toBe(`Set(1) { ${hint} }`);
  expect(describeValue(new Map([[1, id]]))).toBe(`Map(1) { 1 => ${hint} }`);
  expect(describeValue({ deep: { id } })).toBe('{ deep: { id: [Promise] } }');
});
