import { TestClock } from '@jarvis/testing';
import { describe, expect, test } from 'vitest';
import { agent, startMesh, statusIs, tempFolder, until } from '../support/mesh.ts';

const step = (retry, more = {}) => [{ id: 'a', agent: 'work', task: 'Go', retry, ...more }];
const failure = (fields) => Object.assign(new Error('No'), fields);

async function delaysOf(retry, fail = () => Promise.reject(new Error('No'))) {
  const clock = new TestClock();
  const times = [];
  const worker = agent('work', () => {
    times.push(clock.now());
    return fail();
  });
  const mesh = await startMesh([worker], { clock });
  const results = mesh.workflow('run', step(retry));
  await clock.advance(3_600_000);
  await results;
  return times.slice(1).map((time, index) => time - times[index]);
}

describe('backoff', () => {
  test.each([
    [undefined, []],
    [{}, [1000, 2000]],
    [{ backoff: 'none' }, [0, 0]],
    [{ backoff: 'fixed', initialDelayMs: 300 }, [300, 300]],
    [{ backoff: 'constant', initialDelayMs: 300 }, [300, 300]],
    [{ backoff: 'linear', maxAttempts: 4 }, [1000, 2000, 3000]],
    [{ backoff: 'exponential', maxAttempts: 6, maxDelayMs: 5000 }, [1000, 2000, 4000, 5000, 5000]],
    [{ backoff: 'fixed', maxAttempts: 2, initialDelayMs: 600_000 }, [600_000]],
  ])('%j pauses for %j', async (retry, delays) => {
    expect(await delaysOf(retry)).toEqual(delays);
  });

  test('jitter shortens each pause by a different part', async () => {
    const delays = await delaysOf({ backoff: 'fixed', maxAttempts: 12, initialDelayMs: 100_000, jitter: 0.25 });

    expect(delays.filter((delay) => delay >= 75_000 && delay <= 100_000)).toHaveLength(11);
    expect(new Set(delays).size).toBeGreaterThan(5);
  });

  test('survives a restart, with its time and its count', async () => {
    const [clock, dataDir, attempts] = [new TestClock(0), tempFolder(), []];
    const worker = () =>
      agent('work', (_task, ctx) => {
        attempts.push([ctx.attempt, clock.now()]);
        throw new Error('No');
      });
    const first = await startMesh([worker()], { clock, dataDir });
    first.workflow('run', step({ maxAttempts: 3, initialDelayMs: 10_000 })).catch(() => {});
    await clock.advance(15_000);
    await first.stop();

    const second = await startMesh([worker()], { clock, dataDir });
    expect(await second.runs.get('run')).toMatchObject({
      status: 'waiting',
      steps: [{ status: 'retrying', until: new Date(30_000) }],
    });
    await clock.advance(60_000);

    await statusIs(second, 'run', 'failed');
    expect(attempts).toEqual([
      [1, 0],
      [2, 10_000],
      [3, 30_000],
    ]);
  });
});

describe('which errors are retried', () => {
  const retry = { backoff: 'none', retryableErrors: ['ETIMEDOUT', 'TypeError', '503'] };

  test.each([
    ['a listed code', () => Promise.reject(failure({ code: 'ETIMEDOUT' })), 2],
    ['a listed name', () => Promise.reject(new TypeError('No')), 2],
    ['a listed HTTP status', () => Promise.reject(failure({ status: 503 })), 2],
    ['a reply with a listed code', () => ({ status: 'failure', errorCode: 'ETIMEDOUT' }), 2],
    ['another error', () => Promise.reject(failure({ status: 404 })), 0],
    ['a thrown null', () => Promise.reject(null), 0],
  ])('%s', async (_name, fail, retries) => {
    expect(await delaysOf(retry, fail)).toHaveLength(retries);
  });

  test('a yield is not', async () => {
    expect(await delaysOf({ backoff: 'none' }, () => ({ status: 'yield' }))).toEqual([]);
  });
});

test('a retry reuses the steps that succeeded inside it, and keys stay the same', async () => {
  const [charges, keys] = [[], []];
  const worker = agent('work', async (_task, ctx) => {
    const receipt = await ctx.step('charge', () => charges.push('order 1'));
    return ctx.step('mail', ({ idempotencyKey }) => {
      if (keys.push(idempotencyKey) < 3) throw new Error('No');
      return receipt;
    });
  });
  const mesh = await startMesh([worker]);

  expect(await mesh.workflow(step({ backoff: 'none' }))).toMatchObject([{ status: 'success', output: 1 }]);
  expect(charges).toEqual(['order 1']);
  expect(keys).toEqual(Array(3).fill(keys[0]));
});

test('a timed-out attempt is retried, and what it does later is not recorded', async () => {
  const clock = new TestClock();
  let finishFirst: (value: string) => void;
  const worker = agent('work', (_task, ctx) =>
    ctx.attempt === 1 ? new Promise((resolve) => (finishFirst = resolve)) : 'second',
  );
  const mesh = await startMesh([worker], { clock });

  const results = mesh.workflow('run', step({ initialDelayMs: 100 }, { timeoutMs: 1000 }));
  await until(() => finishFirst);
  await clock.advance(1000);
  finishFirst('first');
  await clock.advance(100);

  expect(await results).toMatchObject([{ output: 'second' }]);
});

test('the fallback agent gets one attempt, and none of the first agent’s records', async () => {
  const calls = [];
  const make = (role, result) =>
    agent(role, async (_task, ctx) => {
      calls.push(role);
      return { ...result, output: await ctx.step('load', () => role) };
    });
  const mesh = await startMesh([make('work', { status: 'failure' }), make('spare', { status: 'success' })]);

  const results = await mesh.workflow(step({ backoff: 'none', maxAttempts: 2, fallbackAgent: 'spare' }));

  expect(calls).toEqual(['work', 'work', 'spare']);
  expect(results).toMatchObject([{ status: 'success', output: 'spare' }]);
});
