import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { preview } from './preview.ts';

test('plain data that fits is its JSON', () => {
  const value = { rows: [{ region: 'north', total: 1.5 }], note: 'Two\n"lines"', none: null };
  expect(preview(value, 200)).toBe(JSON.stringify(value));
});

test('values that JSON would disguise show their type', () => {
  const value = [new Date(0), 2n, new Map([[1, 'a']]), new Set([1]), Buffer.alloc(3), undefined, new TypeError('No')];
  expect(preview(value, 200)).toBe(
    '[new Date("1970-01-01T00:00:00.000Z"),2n,new Map([[1,"a"]]),new Set([1]),Uint8Array(/* 3 bytes */),undefined,new TypeError("No")]',
  );
});

test('large fields are shortened and marked, and leave room for those after them', () => {
  const rows = Array.from({ length: 100_000 }, (_, id) => ({ id }));
  const text = preview({ rows, page: 'x'.repeat(1e6), currency: 'EUR' }, 2000);
  expect(text).toMatch(
    /^\{"rows":\[\{"id":0\},.* truncated: \d+ of 100000 shown \*\/\],"page":"x+… \[truncated: \d+ of 1000000/,
  );
  expect(text).toMatch(/"currency":"EUR"\}$/);
});

test('a cycle and deep nesting end', () => {
  const cycle: Record<string, unknown> = {};
  cycle.self = cycle;
  expect(preview(cycle, 100)).toBe('{"self":/* circular */}');
  expect(preview(JSON.parse('['.repeat(2000) + ']'.repeat(2000)), 100)).toMatch(/^\[+\/\* truncated/);
});

test('a preview keeps to its limit and to one line, and is either whole or marked', () => {
  const property = fc.property(
    fc.jsonValue({ stringUnit: 'binary' }),
    fc.integer({ min: 20, max: 300 }),
    (value, limit) => {
      const text = preview(value, limit);
      expect(text.length).toBeLessThanOrEqual(limit);
      expect(text).not.toContain('\n');
      expect(Buffer.from(text).toString()).toBe(text);
      if (text !== JSON.stringify(value)) expect(text).toContain('truncated');
    },
  );
  fc.assert(property, { seed: 1, numRuns: 300 });
});
