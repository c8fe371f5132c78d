import { expect, test } from 'vitest';
import { didYouMean } from './did-you-mean.ts';

const KNOWN = ['analyst', 'dependsOn', 'timeoutMs', 'id'];

test.each([
  ['anaylst', 'analyst'],
  ['ANALYST', 'analyst'],
  ['depends_on', 'dependsOn'],
  ['depends', 'dependsOn'],
  ['timeout', 'timeoutMs'],
  ['ids', 'id'],
])('%s is taken for %s', (given, meant) => {
  expect(didYouMean(given, KNOWN)).toBe(` Did you mean "${meant}"?`);
});

test.each(['writer', 'x', ''])('%j is near nothing, so the names are listed', (given) => {
  expect(didYouMean(given, [...KNOWN, 'id'])).toBe(' Use one of: analyst, dependsOn, timeoutMs, id.');
});

test('a long list is cut, and an empty one says nothing', () => {
  expect(didYouMean('writer', [...'abcdefghijklmn'])).toMatch(/k, l \(and 2 more\)\.$/);
  expect(didYouMean('writer', [])).toBe('');
});
