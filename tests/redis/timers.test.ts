import { WRAP_STORE } from '@jarvis/mesh/internal';
import { TestClock } from '@jarvis/testing';
import { workflow } from '@jarvis/workflow';
import { describe, expect, test } from 'vitest';
import { parked, startMesh, statusIs, until } from '../support/mesh.ts';
import { hasRedis, startRedis } from '../support/redis.ts';

const DELAYED = 'jarvis:default:queue:jarvis%003atimers:delayed';
const DAY = 86_400_000;

/** A store whose poll finds nothing, so that only a job can wake a run. */
const withNoPoll = {
  [WRAP_STORE]: (store) => Object.assign(store, { dueRuns: async () => ({ unowned: [], nudged: [] }) }),
};

function napper(node: string) {
  return workflow('nap', async (ctx, ms: number) => {
    await ctx.sleep(ms);
    return ctx.step('woke', () => ({ node, at: Date.now() }));
  });
}

/** Lists the times for which runs were started, and how long after each its input was made. */
function ticker(trigger = {}) {
  const [ticks, delays]: number[][] = [[], []];
  const input = (scheduledAt: Date) => {
    delays.push(Date.now() - scheduledAt.getTime());
    return scheduledAt.getTime();
  };
  const flow = workflow('tick', (ctx, at: number) => ctx.step('note', () => ticks.push(at)), {
    triggers: [{ name: 'often', cron: '* * * * * *', catchUp: 'all', input, ...trigger }],
  });
  return { flow, ticks, delays };
}

function gapsOf(times: number[]) {
  const sorted = times.toSorted();
  return new Set(sorted.slice(1).map((time, index) => time - sorted[index]));
}

describe.skipIf(!hasRedis)('with Redis', () => {
  test('a delayed job wakes a run on a node that has its workflow, though the one that parked it is gone', async () => {
    const redis = await startRedis();
    const [client, options] = [redis.client(), { redisUrl: redis.url, ...withNoPoll }];
    const first = await startMesh([napper('first')], options);
    const bystander = await startMesh([], options);
    // The two take jobs in turn, so the bystander has to pass some on.
    const second = await startMesh([napper('second')], options);
    const startedAt = Date.now();
    const ids = ['a', 'b', 'c', 'd', 'e', 'f'];
    for (const [index, id] of ids.entries()) await first.runs.start('nap', 1500 + 50 * index, { id });
    await until(async () => (await client.zcard(DELAYED)) === ids.length);
    await first.stop();

    for (const id of ids) {
      await statusIs(bystander, id, 'completed');
      const { node, at } = (await second.runs.get(id)).output;
      expect(node).toBe('second');
      expect(at).toBeGreaterThanOrEqual(startedAt + 1500);
    }
    await until(async () => (await client.keys('*:job-*')).length === 0);
  });

  test('a run that ends before its time leaves no job', async () => {
    const redis = await startRedis();
    const client = redis.client();
    const mesh = await startMesh([napper('only')], { redisUrl: redis.url });
    await mesh.runs.start('nap', 30 * DAY, { id: 'long' });
    await until(async () => (await client.zcard(DELAYED)) === 1);
    await mesh.runs.cancel('long');
    await statusIs(mesh, 'long', 'cancelled');
    await until(async () => (await client.keys('*:job-*')).length === 0);
  });

  test('a run whose job is lost is woken by the poll', async () => {
    const redis = await startRedis();
    const client = redis.client();
    const mesh = await startMesh([napper('only')], { redisUrl: redis.url });
    await mesh.runs.start('nap', 1500, { id: 'lost' });
    await until(() => client.del(DELAYED));
    await statusIs(mesh, 'lost', 'completed');
  });

  test('a job scheduler fires a cron trigger once in the cluster, and goes on when a node leaves', async () => {
    const redis = await startRedis();
    const client = redis.client();
    const { flow, ticks, delays } = ticker();
    const first = await startMesh([flow], { redisUrl: redis.url });
    await startMesh([flow], { redisUrl: redis.url });
    await until(() => ticks.length >= 2);
    await first.stop();
    await until(() => ticks.length >= 4);

    expect(gapsOf(ticks)).toEqual(new Set([1000]));
    // With no job, every firing would have waited out the grace.
    expect(Math.min(...delays)).toBeLessThan(2000);
    const [scheduler, ...others] = await client.keys('*cron*:repeat:schedule');
    expect(Number(await client.hget(scheduler, 'ic'))).toBeGreaterThan(2);
    expect(others).toEqual([]);
  }, 20_000);

  test('a cron trigger fires although its scheduler is lost', async () => {
    const redis = await startRedis();
    const client = redis.client();
    const { flow, ticks } = ticker();
    await startMesh([flow], { redisUrl: redis.url });
    await client.del(await client.keys('*:queue:*cron*'));
    await until(() => ticks.length >= 2);
    expect(gapsOf(ticks)).toEqual(new Set([1000]));
  }, 20_000);

  test('a trigger that was changed fires no more at its old times', async () => {
    const { url: redisUrl } = await startRedis();
    const [before, after, other] = [ticker(), ticker({ cron: '0 0 29 2 *' }), ticker({ name: 'other' })];
    await (await startMesh([before.flow], { redisUrl })).stop();
    await startMesh([after.flow], { redisUrl });
    await startMesh([other.flow], { redisUrl, namespace: 'other' });
    await until(() => other.ticks.length >= 2);
    expect(after.delays).toEqual([]);
  }, 20_000);

  test("a test's clock drives timers and schedules", async () => {
    const redis = await startRedis();
    const clock = new TestClock(new Date('2030-03-30T00:00Z'));
    const { flow, ticks } = ticker({ cron: '0 9 * * *', timezone: 'Europe/Oslo' });
    const mesh = await startMesh([flow, napper('only')], { redisUrl: redis.url, clock });
    await mesh.runs.start('nap', DAY, { id: 'day' });
    await statusIs(mesh, 'day', 'waiting');
    await parked(mesh, clock);
    await clock.advance(2 * DAY);

    await statusIs(mesh, 'day', 'completed');
    await until(() => ticks.length === 2);
    expect(ticks).toEqual([Date.parse('2030-03-30T08:00Z'), Date.parse('2030-03-31T07:00Z')]);
    expect(await redis.client().keys('*:queue:jarvis*')).toEqual([]);
  });
});
