import { describe, expect, test, vi } from 'vitest';
import { everyPlace, sandboxForSuite, sandboxForTest } from './helpers.ts';

describe.each(await everyPlace())('code on %s', (engine) => {
  const { sandbox, resultOf, failureOf } = sandboxForSuite(engine);

  test('runs on the engine that was chosen', async () => {
    const where = engine === 'a server' ? { mode: 'remote', engine: 'isolated-vm' } : { mode: 'local', engine };
    expect(await sandbox.run('return 1+1')).toMatchObject({ ok: true, value: 2, ...where });
  });

  test.each([
    'result = 42',
    'const result = 42;',
    'var result = 42',
    'let result; result = 42',
    'let a = 40, result, b = 2; try { result = a + b } catch {}',
    'let result = 1; result += 41',
    'let result; result ??= 42',
    'const { result } = { result: 42 }',
    'if (true) { var result = 42 }',
    'globalThis.result = 42',
    '"use strict"; result = 42',
    'return 42',
    'if (true) return 42; const result = 1',
    'result = 42; return',
    'result = await Promise.resolve(42)',
    'result = Promise.resolve(42)',
    'for await (const n of (async function* () { yield 42 })()) result = n',
    'export const result = 42',
    'export default 42',
    'module.exports = { result: 42 }',
    'async function main() { return 42 }',
    'async function main() { await null; result = 42 }\nmain().catch(console.error)',
    'async function main() { return 42 }\nif (require.main === module) { result = main() }',
    '(async () => { await new Promise((done) => setTimeout(done, 1)); result = 42 })()',
    'result = 0; [20, 22].forEach(async (n) => { await new Promise((done) => setTimeout(done, 1)); result += n })',
    'result = 42 // the answer',
    '\ufeff#!/usr/bin/env node\r\nconst half = 21\r\nresult = half * 2\r\n',
    'interface Row { n: number }\ntype Rows = Row[];\nconst rows: Rows = [{ n: 42 }];\nconst result: number = rows[0]!.n as number',
    'enum Answer { Yes = 42 }\nconst same = <T,>(value: T): T => value;\nlet result: number;\nresult = same<number>(Answer.Yes)',
    'import type { Row } from "rows"; result = 42',
  ])('finds the result of %j', async (code) => {
    expect(await resultOf(code)).toBe(42);
  });

  test.each([
    '',
    'console.log(42)',
    'let result;',
    'var result; if (false) result = 1',
    'return; const result = 1',
    'function work() { const result = 1 } work()',
    'console.log(typeof result)',
  ])('says that %j assigned nothing', async (code) => {
    expect((await failureOf(code)).code).toBe('SANDBOX_NO_RESULT');
  });

  test.each([
    ['result = undefined', undefined],
    ['const result = {}.missing', undefined],
    ['let result; result = undefined', undefined],
    ['result = null', null],
    ['return null', null],
    ['result = 0', 0],
    ['result = ""', ''],
    ['result = false', false],
  ])('takes %j as an answer', async (code, value) => {
    expect(await resultOf(code)).toBe(value);
  });

  test.each([
    'import fs from "node:fs"; result = fs',
    'import { readFile } from "node:fs"; result = readFile',
    'import "node:fs"; result = 1',
    'result = await import("node:fs")',
    'result = require("node:fs")',
  ])('refuses %j, and says what to do', async (code) => {
    const { type, message } = await failureOf(code);
    expect(type).toBe('ImportError');
    expect(message).toMatch(/Cannot import "node:fs".*Use plain JavaScript/);
  });

  test.each([
    ['const a = 1;\nconst b = ;', { type: 'SyntaxError', line: 2 }],
    ['const a = 1;\n\nconst a = 2;', { type: 'SyntaxError', line: 3 }],
    ['type A = {\n  n: 1 };\nconst a: any = null;\nresult = a.n', { type: 'TypeError', line: 4 }],
    ['await null;\nthrow new RangeError("too far")', { type: 'RangeError', message: 'too far', line: 2 }],
    ['result = missing', { type: 'ReferenceError', message: 'missing is not defined', line: 1 }],
    ['throw "plain"', { type: 'Error', message: 'plain' }],
    ['throw { status: 4 }', { type: 'Error', message: '{"status":4}' }],
    ['result = 1; (async () => { throw new Error("late") })()', { message: 'late' }],
    ['setTimeout(() => { throw new Error("in a timer") })', { message: 'in a timer' }],
    ['const dive = () => dive() + 1; dive()', { type: 'RangeError', message: 'Maximum call stack size exceeded' }],
  ])('describes the failure of %j', async (code, expected) => {
    expect(await failureOf(code)).toMatchObject({ code: 'SANDBOX_CODE_ERROR', ...expected });
    expect(await resultOf('return 1')).toBe(1);
  });

  test('leaves nothing for the next run', async () => {
    await resultOf('leak = 1; Array.prototype.leak = 1; JSON.parse = null; result = 1');
    expect(await resultOf('return [typeof leak, typeof [].leak, JSON.parse("1"), typeof result]')).toEqual([
      'undefined',
      'undefined',
      1,
      'undefined',
    ]);
  });

  test('sees nothing of the host', async () => {
    vi.stubEnv('SANDBOX_TEST_SECRET', 'hidden');
    vi.stubEnv('TZ', 'Asia/Tokyo');
    const fresh = sandboxForTest(engine);
    const started = await fresh.failureOf('result = process.env.SANDBOX_TEST_SECRET').finally(vi.unstubAllEnvs);
    expect(started.message).toMatch(/process is not defined.*not Node\.js/);

    const code = `
      const kinds = [typeof process, typeof Buffer, typeof global, typeof fetch, typeof __dirname, typeof WebAssembly];
      const through = [tool, console.log, params.constructor].map((f) => f.constructor('return typeof process')());
      const stack = await tool().catch((error) => error.stack);
      result = { kinds: new Set([...kinds, ...through]), stack, offset: new Date().getTimezoneOffset() }`;
    const tool = () => Promise.reject(new Error('no'));
    expect(await fresh.resultOf(code, { globals: { params: {} }, functions: { tool } })).toEqual({
      kinds: new Set(['undefined']),
      stack: expect.not.stringMatching(/file:|\.ts|node_modules/),
      offset: 0,
    });
  });
});
