import { createHash } from 'node:crypto';
import { expect, test } from 'vitest';
import { copy } from './codec.ts';
import { fingerprint } from './fingerprint.ts';

test('the hash is fixed, since journals hold it', () => {
  const canonical = '{"a":[1,"x",null,],"b":Map[["k",Set[true,],],],}';
  const expected = createHash('sha256').update(canonical).digest('hex').slice(0, 32);
  expect(fingerprint({ b: new Map([['k', new Set([true])]]), a: [1, 'x', null] })).toBe(expected);
});

test.each([
  [
    { a: 1, b: { c: 2, d: 3 } },
    { b: { d: 3, c: 2 }, a: 1, e: undefined },
  ],
  [new Map([[1, { a: 1, b: 2 }]]), new Map([[1, { b: 2, a: 1 }]])],
  [Object.assign(Object.create(null), { b: 2, a: 1 }), { a: 1, b: 2 }],
  [new Set([new Error('m')]), new Set([new Error('m')])],
  [new Uint8Array([1, 7]).subarray(1), new Uint8Array([2, 7]).subarray(1)],
])('equal values have one hash (%#)', (a, b) => {
  expect(fingerprint(a)).toBe(fingerprint(b));
});

test('different values have different hashes', () => {
  const values = [
    1,
    '1',
    1n,
    [1],
    ['1'],
    [[1]],
    [1, 2],
    [2, 1],
    ['1,2'],
    { 0: 1 },
    new Set([1]),
    [[1, 2]],
    new Map([[1, 2]]),
    null,
    'null',
    undefined,
    [],
    {},
    '',
    new Date(0),
    new Date(1),
    Buffer.from('1'),
    new Error('1'),
  ];
  expect(new Set(values.map((value) => fingerprint(value))).size).toBe(values.length);
});

test('a graph full of cycles is walked once', () => {
  const nodes = Array.from({ length: 30 }, (_, id) => ({ id }));
  for (const node of nodes) node.neighbours = [...nodes];
  const before = fingerprint(nodes);
  expect(fingerprint(copy(nodes))).toBe(before);
  nodes[29].id = -1;
  expect(fingerprint(nodes)).not.toBe(before);
});

test('what cannot be kept is named by its path', () => {
  expect(() => fingerprint({ a: [() => {}] }, 'The input')).toThrow('The input cannot be stored at .a[0]');
});
