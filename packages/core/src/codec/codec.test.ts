import { runInNewContext } from 'node:vm';
import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { JarvisError } from '../errors/jarvis-error.ts';
import { copy, decode, encode, MAX_VALUE_LENGTH } from './codec.ts';
import { toJson } from './to-json.ts';

const text = fc.string({ unit: fc.constantFrom(...'a~"\\<\n\0\u2028é🙂', '\ud800', '\udfff'), maxLength: 6 });
const rich = {
  withBigInt: true,
  withDate: true,
  withMap: true,
  withSet: true,
  withTypedArray: true,
  withSparseArray: true,
};

test('any value comes back the same, also after its text has been UTF-8', () => {
  const value = fc.oneof(
    fc.jsonValue(),
    fc.anything({ ...rich, key: text, values: [text, fc.double(), fc.boolean(), fc.constantFrom(null, undefined)] }),
  );
  const roundTrip = (given) => void expect(decode(Buffer.from(encode(given)).toString())).toStrictEqual(given);
  fc.assert(fc.property(value, roundTrip), { seed: 1, numRuns: 1500 });
});

// Stores hold these texts. A change here needs a new format version.
test.each([
  [{ a: [1, 'é', null, true] }, '{"a":[1,"é",null,true]}'],
  ['~\ud800', '"~\\ud800"'],
  [undefined, '~-1'],
  [[Number.NaN, -0, Number.POSITIVE_INFINITY], '~[[-3,-6,-4]]'],
  [
    { d: new Date(0), n: 2n ** 70n },
    '~[{"d":1,"n":2},["Date","1970-01-01T00:00:00.000Z"],["BigInt","1180591620717411303424"]]',
  ],
  [new Map([[1, new Set(['a'])]]), '~[["Map",1,2],1,["Set",3],"a"]'],
  [Buffer.from([0, 255]), '~[["Buffer",1],[2],"AP8="]'],
  [new Uint8Array([0, 255]), '~[["Uint8Array",1],["ArrayBuffer","AP8="]]'],
  [new Uint8Array([9, 0, 255, 9]).subarray(1, 3), '~[["View",1],[2],["Uint8Array",3],["ArrayBuffer","AP8="]]'],
  [
    Object.assign(new TypeError('m'), { stack: 's', code: 'C' }),
    '~[["Error",1],{"kind":2,"name":2,"message":3,"stack":4,"fields":5},"TypeError","m","s",{"code":6},"C"]',
  ],
])('the stored text of %o is fixed', (value, stored) => {
  expect(encode(value)).toBe(stored);
  expect(decode(stored)).toStrictEqual(value);
});

test('cycles are kept', () => {
  const value = { list: [], map: new Map() };
  value.list.push(value);
  value.map.set('self', value.map);
  const kept = copy(value);
  expect(kept.list[0]).toBe(kept);
  expect(kept.map.get('self')).toBe(kept.map);
});

test('a key named __proto__ in plain data stays a key', () => {
  expect(Object.entries(copy(JSON.parse('{"__proto__":{"a":1}}')))).toEqual([['__proto__', { a: 1 }]]);
});

test('an error keeps its class or name, its stack, its cause and its fields', () => {
  class Declined extends Error {}
  const cause = new AggregateError([new Declined('no'), runInNewContext('new RangeError("far")')], 'all');
  const error = new JarvisError('STEP_FAILED', 'm', { cause, details: { n: 1n }, retryable: false });
  const kept = copy(error);
  expect(kept).toBeInstanceOf(JarvisError);
  expect(kept).toMatchObject({
    name: 'JarvisError',
    code: 'STEP_FAILED',
    stack: error.stack,
    details: { n: 1n },
    retryable: false,
  });
  expect(kept.cause).toBeInstanceOf(AggregateError);
  expect(kept.cause.errors.map(String)).toEqual(['Declined: no', 'RangeError: far']);
});

test('any error can be stored: fields that cannot are left out', () => {
  const error = Object.assign(new Error('m'), { status: 503, request: { abort() {} } });
  error.cause = new Error('inner', { cause: error });
  Object.defineProperty(error, 'body', { enumerable: true, get: () => JSON.parse('') });
  const kept = copy(error);
  expect({ ...kept }).toEqual({ status: 503 });
  expect([kept.cause.message, kept.cause.cause]).toEqual(['inner', undefined]);
});

test('a long chain of causes is stored whole', () => {
  let error = new Error('0');
  for (let link = 1; link <= 60; link++) error = new Error(`${link}`, { cause: error });
  let links = 0;
  for (let kept = copy(error); kept.cause; kept = kept.cause) links++;
  expect(links).toBe(60);
});

test.each([
  [{ a: [{ b() {} }] }, 'at .a[0].b: cannot stringify a function'],
  [{ rows: new Map([['k', Symbol('s')]]) }, 'at .rows.get("k"): cannot stringify a Symbol'],
  [{ order: new (class Order {})() }, 'at .order: it is an instance of Order'],
  [[Promise.resolve()], 'at [0]: it is a Promise (is an `await` missing?)'],
])('what cannot be kept is named by its path (%#)', (value, words) => {
  const message = expect.stringContaining(`The result cannot be stored ${words}`);
  expect(() => encode(value, 'The result')).toThrow(
    expect.objectContaining({ code: 'UNSERIALIZABLE_VALUE', retryable: false, message }),
  );
});

test('a value that is too long or too deep is refused', () => {
  const deep = Array.from({ length: 100_000 }).reduce((inner) => [inner], []);
  for (const value of ['x'.repeat(MAX_VALUE_LENGTH), deep]) {
    expect(() => encode(value)).toThrow(expect.objectContaining({ code: 'VALUE_TOO_LARGE' }));
  }
});

test('toJson gives JSON for anything', () => {
  const value = {
    n: 42n,
    m: new Map([['a', new Set([1])]]),
    pairs: new Map([[1, 2]]),
    b: Buffer.from('hi'),
    e: new Error('m'),
  };
  value.self = value;
  expect(toJson(value)).toBe(
    '{"n":"42","m":{"a":[1]},"pairs":[[1,2]],"b":"aGk=","e":{"name":"Error","message":"m"},"self":"[Circular]"}',
  );
  expect(toJson(undefined)).toBe('null');
  expect(
    toJson({
      get broken() {
        throw new Error('no');
      },
    }),
  ).toBe('"[Unreadable: no]"');
});
