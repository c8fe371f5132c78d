import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { everyPlace, sandboxForSuite } from './helpers.ts';

// Node itself gives the right answer to each of these.
const EXPRESSIONS = [
  'new URL("../b c?x=1#top", "https://user@example.com:8080/a/z/").href',
  '((url) => (url.searchParams.set("q", "a&b é"), url.pathname = "/p", String(url)))(new URL("https://example.com/?q=1"))',
  '[URL.canParse("nonsense"), JSON.stringify(new URL("https://bücher.example"))]',
  '[...new URLSearchParams("?a=1&a=2&b=%C3%A9")]',
  'String(new URLSearchParams({ a: 1, b: "x y" }))',
  'new TextEncoder().encode("é😀")',
  'new TextDecoder().decode(new Uint8Array([0xef, 0xbb, 0xbf, 0xc3, 0xa9, 0xff]))',
  'new TextDecoder("utf-16le").decode(new Uint8Array([0xe9, 0]).buffer)',
  '((d) => d.decode(new Uint8Array([0xc3]), { stream: true }) + d.decode(new Uint8Array([0xa9])))(new TextDecoder())',
  '[btoa("h\\xe9\\0"), atob("aOkA")]',
  '(() => { try { btoa("😀") } catch (error) { return error.name } })()',
  'structuredClone({ at: new Date(5), tags: new Map([[1, new Set([2n])]]) })',
  '((a) => (a.self = a, a = structuredClone(a), a.self === a))({})',
  '(1234567.891).toLocaleString("de-DE")',
  'new Intl.NumberFormat("en-US", { style: "currency", currency: "USD" }).format(1234.5)',
  'Intl.DateTimeFormat("en-GB", { dateStyle: "long", timeZone: "Asia/Tokyo" }).format(new Date(0))',
  '["z", "ä", "B"].sort((a, b) => a.localeCompare(b, "de"))',
  '((c) => (c.abort(), [c.signal.aborted, AbortSignal.any([c.signal]).reason.name]))(new AbortController())',
];

const VALUES: [string, unknown][] = [
  ['new Date(86400000)', new Date(86_400_000)],
  ['new Map([[{ k: 1 }, new Set([1, "a"])]])', new Map([[{ k: 1 }, new Set([1, 'a'])]])],
  ['-(2n ** 80n)', -(2n ** 80n)],
  ['new Uint8Array([9, 0, 255, 7]).subarray(1, 3)', new Uint8Array([0, 255])],
  ['new Float64Array([0.5])', new Float64Array([0.5])],
  ['new Uint8Array([1, 2]).buffer', new Uint8Array([1, 2]).buffer],
  ['({ a: undefined, b: [undefined, null] })', { a: undefined, b: [undefined, null] }],
  ['[NaN, -Infinity, -0]', [Number.NaN, -Infinity, -0]],
  ['/a+/gi', /a+/gi],
  ['new URL("https://example.com/a")', new URL('https://example.com/a')],
  ['"\\0\\n\\u2028\\ud800😀"', '\0\n\u2028\ud800😀'],
  ['({ $: "Date", v: "1" })', { $: 'Date', v: '1' }],
  [
    'Object.assign(new TypeError("bad", { cause: new Error("why") }), { code: "E1" })',
    Object.assign(new TypeError('bad', { cause: new Error('why') }), { code: 'E1' }),
  ],
];

describe.each(await everyPlace())('globals and values on %s', (engine) => {
  const { sandbox, resultOf, failureOf } = sandboxForSuite(engine);

  test.each(EXPRESSIONS)('agrees with Node on %s', async (expression) => {
    expect(await resultOf(`result = ${expression}`)).toEqual(new Function(`return ${expression}`)());
  });

  test('has context and params, as copies', async () => {
    const globals = { context: { rows: [1, 2], URL: 'shadow' }, params: { factor: 10 } };
    const code = 'rows.push(3); result = [context.rows.map((n) => n * params.factor), typeof URL]';
    expect(await resultOf(code, { globals, unpack: 'context' })).toEqual([[10, 20, 30], 'function']);
    expect(globals.context.rows).toEqual([1, 2]);
  });

  test('lets code declare a name that is a global', async () => {
    const code = 'const params = 1; const URL = 2; let console = 3; result = params + URL + console';
    expect(await resultOf(code, { globals: { params: {} } })).toBe(6);
  });

  test('prints as Node does, and keeps it after a failure', async () => {
    const code = `
      const loop = {}; loop.self = loop;
      console.log("%d rows", 2, { a: [1n] }); console.error(new Map([[1, 2]]), undefined); console.warn(loop);
      throw new Error("stop")`;
    expect(await sandbox.run(code)).toMatchObject({
      ok: false,
      printed: '2 rows { a: [ 1n ] }\nMap(1) { 1 => 2 } undefined\n<ref *1> { self: [Circular *1] }\n',
    });
  });

  test('runs microtasks, timers and intervals', async () => {
    const code = `
      const seen = [];
      clearTimeout(setTimeout(() => seen.push("cleared")));
      await new Promise((done) => {
        setTimeout((word) => done(seen.push(word)), 1, "timer");
        queueMicrotask(() => seen.push("microtask"));
      });
      await new Promise((done) => {
        const id = setInterval(() => seen.push("tick") === 4 && done(clearInterval(id)), 1);
      });
      result = seen`;
    expect(await resultOf(code)).toEqual(['microtask', 'timer', 'tick', 'tick']);
  });

  test('does not wait for a timer that lost a race', async () => {
    expect(await resultOf('result = await Promise.race([1, new Promise((done) => setTimeout(done, 1e9))])')).toBe(1);
  });

  test('makes UUIDs that differ within a run and between runs', async () => {
    const draw = () => resultOf('result = [crypto.randomUUID(), crypto.randomUUID()]') as Promise<string[]>;
    const ids = [...(await draw()), ...(await draw())];
    expect(new Set(ids).size).toBe(4);
    for (const id of ids) expect(id).toMatch(/^[\da-f]{8}-[\da-f]{4}-4[\da-f]{3}-[89ab][\da-f]{3}-[\da-f]{12}$/);
  });

  test.each(VALUES)('passes %s out and in', async (source, value) => {
    expect(await resultOf(`result = ${source}`)).toStrictEqual(value);
    const code = `result = [given, await echo(given), given.constructor === (${source}).constructor]`;
    const outcome = await resultOf(code, { globals: { given: value }, functions: { echo: ([each]) => each } });
    expect(outcome).toStrictEqual([value, value, true]);
  });

  test('returns any data as it was given', async () => {
    const anything = fc.anything({ withBigInt: true, withDate: true, withMap: true, withSet: true });
    const given = await fc.sample(anything, { seed: 1, numRuns: 200 });
    expect(await resultOf('result = given', { globals: { given } })).toEqual(given);
  });

  test('keeps a field named __proto__ as data', async () => {
    const value = await resultOf(`result = JSON.parse('{"__proto__": {"admin": true}}')`);
    expect(Object.getPrototypeOf(value)).toBe(Object.prototype);
    expect(JSON.stringify(value)).toBe('{"__proto__":{"admin":true}}');
  });

  test.each([
    ['result = { rows: [() => 1] }', '.rows[0] is a function'],
    ['result = { total: Promise.resolve(1) }', '.total is a promise. Await it first'],
    ['result = {}; result.self = result', '.self is a circular reference'],
    ['result = []; for (let n = 0; n < 1000; n++) result = [result]', 'nested more than'],
  ])('says where %j is not data', async (code, problem) => {
    expect((await failureOf(code)).message).toContain(problem);
  });
});
