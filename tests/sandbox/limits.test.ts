import { TestClock } from '@jarvis/testing';
import { describe, expect, test, vi } from 'vitest';
import { everyPlace, gate, sandboxForSuite, sandboxForTest } from './helpers.ts';

describe.each(await everyPlace())('limits on %s', (engine) => {
  describe('beside another run', () => {
    const { sandbox, resultOf, failureOf } = sandboxForSuite(engine, {
      sandboxMemoryMb: 8,
      sandboxMaxPrintedChars: 50,
      sandboxMaxResultChars: 1000,
      sandboxMaxCalls: 20,
      sandboxMaxCallsInFlight: 3,
    });

    /** Does `work` while another run is in progress, and checks that run and the next. */
    async function harmsNoOther<T>(work: () => Promise<T>) {
      const { functions, reached, open } = gate();
      const beside = resultOf('result = await wait()', { functions });
      await reached;
      const outcome = await work();
      open('fine');
      expect(await beside).toBe('fine');
      expect(await resultOf('return 1+1')).toBe(2);
      return outcome;
    }

    test.each([
      ['a hot loop', 'while (true) {}'],
      ['endless microtasks', 'while (true) await null'],
      ['a regular expression that backtracks', '/(a+)+$/.test("a".repeat(60) + "!")'],
      ['a long timer', 'await new Promise((done) => setTimeout(done, 1e9))'],
    ])('stops %s at the deadline', async (_name, code) => {
      const failure = await harmsNoOther(() => failureOf(code, { timeoutMs: 100 }));
      expect(failure).toMatchObject({ code: 'SANDBOX_TIMEOUT', type: 'ExecutionTimeout' });
    });

    test.each([
      ['a promise that never settles', 'await new Promise(() => {})', 'SANDBOX_STALLED'],
      [
        'a million keys',
        'const all = {}; for (let n = 0; n < 1e6; n++) all["key" + n] = n; result = 1',
        'SANDBOX_OUT_OF_MEMORY',
      ],
      ['growing arrays', 'const all = []; while (true) all.push(new Array(1e4).fill(1))', 'SANDBOX_OUT_OF_MEMORY'],
      ['one large buffer', 'result = new Uint8Array(1e8).fill(1).length', 'SANDBOX_OUT_OF_MEMORY'],
      ['a long result', 'result = "x".repeat(1001)', 'SANDBOX_RESULT_TOO_LARGE'],
      [
        'a result that doubles by sharing',
        'result = []; for (let n = 0; n < 60; n++) result = [result, result]',
        'SANDBOX_RESULT_TOO_LARGE',
      ],
    ])('fails only the run with %s', async (_name, code, errorCode) => {
      expect((await harmsNoOther(() => failureOf(code))).code).toBe(errorCode);
    });

    test('does not count the memory of earlier runs', async () => {
      const code = 'globalThis.kept = new Uint8Array(4e6).fill(1); result = kept.length';
      for (let run = 0; run < 10; run++) expect(await resultOf(code)).toBe(4e6);
    });

    test('cuts what is printed, and goes on', async () => {
      expect(await sandbox.run('for (let n = 0; n < 1e4; n++) console.log("123456789"); result = 1')).toMatchObject({
        value: 1,
        printed: `${'123456789\n'.repeat(5)}… [truncated: only the first 50 characters are shown]`,
      });
    });

    test('stops code that makes too many calls, even if it catches errors', async () => {
      const work = vi.fn();
      const code = 'while (true) await work().catch(() => {})';
      const failure = await harmsNoOther(() => failureOf(code, { functions: { work } }));
      expect(failure.code).toBe('SANDBOX_TOO_MANY_CALLS');
      expect(work).toHaveBeenCalledTimes(20);
    });

    test('queues the calls that are over the limit in flight', async () => {
      const waiting: (() => void)[] = [];
      const sizes: number[] = [];
      const work = ([n]) =>
        new Promise((resolve) => {
          sizes.push(waiting.push(() => resolve(n)));
          if (waiting.length === 3) setTimeout(() => waiting.splice(0).map((answer) => answer()));
        });
      const code = 'result = await Promise.all([1, 2, 3, 4, 5, 6].map((n) => work(n)))';
      expect(await resultOf(code, { functions: { work } })).toEqual([1, 2, 3, 4, 5, 6]);
      expect(sizes).toEqual([1, 2, 3, 1, 2, 3]);
    });

    test('refuses arguments that are too large, before the call', async () => {
      const work = vi.fn();
      const { message } = await failureOf('await work("x".repeat(1001))', { functions: { work } });
      expect(message).toBe('The input of work is over the limit of 1000 characters.');
      expect(work).not.toHaveBeenCalled();
    });

    test('stops at a signal, and tells the calls in flight', async () => {
      const { functions, reached } = gate();
      const controller = new AbortController();
      const reason = new Error('cancelled');
      await harmsNoOther(async () => {
        const code = 'wait(); await new Promise((done) => setTimeout(done)); while (true) {}';
        const run = sandbox.run(code, { functions, signal: controller.signal });
        const callSignal = await reached;
        controller.abort(reason);
        await expect(run).rejects.toBe(reason);
        expect(callSignal.reason).toBe(reason);
      });
      await expect(sandbox.run('result = 1', { signal: controller.signal })).rejects.toBe(reason);
    });
  });

  describe('with one place in the pool', () => {
    const open = () => {
      const clock = new TestClock();
      return { clock, ...sandboxForTest(engine, { sandboxTimeoutMs: 1000, sandboxPoolSize: 1 }, clock) };
    };

    test('holds the deadline while the host waits, and runs it again after', async () => {
      const { clock, sandbox, resultOf } = open();
      const { functions, reached, open: approve } = gate({ pauses: true });
      const resumed = gate();
      const run = sandbox.run('console.log(await wait()); await next()', {
        functions: { ...functions, next: resumed.functions.wait },
      });
      await reached;
      // It gets the only place, so the first run has been paused.
      expect(await resultOf('return 1')).toBe(1);
      await clock.advance(86_400_000);
      approve('approved');
      await resumed.reached;
      await clock.advance(1000);
      expect(await run).toMatchObject({ failure: { code: 'SANDBOX_TIMEOUT' }, printed: 'approved\n' });
    });

    test('queues a second run, which can be cancelled as it waits', async () => {
      const { sandbox, resultOf } = open();
      const { functions, reached, open: finish } = gate();
      const order: unknown[] = [];
      const controller = new AbortController();
      const first = resultOf('result = await wait()', { functions }).then((value) => order.push(value));
      const cancelled = sandbox.run('return 0', { signal: controller.signal });
      const second = resultOf('return "second"').then((value) => order.push(value));
      await reached;
      controller.abort();
      await expect(cancelled).rejects.toMatchObject({ name: 'AbortError' });
      finish('first');
      await Promise.all([first, second]);
      expect(order).toEqual(['first', 'second']);
    });
  });
});
