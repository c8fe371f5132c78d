import { once } from 'node:events';
import { connect, createServer } from 'node:net';
import { setTimeout as pause } from 'node:timers/promises';
import { workflow } from '@jarvis/workflow';
import { describe, expect, onTestFinished, test } from 'vitest';
import { agent, deferred, startMesh, statusIs, until } from '../support/mesh.ts';
import { DURABLE, hasRedis, startRedis } from '../support/redis.ts';
import { create, openStore, record } from './support.ts';

const account = { runId: 'a', key: '' };
const charge = { op: 'charge', accounts: [account], amount: 1, capped: false } as const;

/** Passes everything on, but can hang up in place of a reply. */
async function startProxy(port: number) {
  const proxy = { url: '', repliesToLose: 0 };
  const server = createServer((near) => {
    const far = connect(port, '127.0.0.1');
    let isCalling = false;
    near.on('data', (data) => (isCalling = data.includes('"op"'))).pipe(far);
    far.on('data', (data) => (isCalling && proxy.repliesToLose-- > 0 ? near.destroy() : near.write(data)));
    near.on('error', () => {}).on('close', () => far.end());
    far.on('error', () => {}).on('close', () => near.destroy());
  }).listen(0, '127.0.0.1');
  await once(server, 'listening');
  onTestFinished(() => void server.close());
  return Object.assign(proxy, { url: `redis://127.0.0.1:${server.address().port}` });
}

describe.skipIf(!hasRedis)('while Redis is away', () => {
  test('requests whose replies are lost take effect once, and give their first outcome', async () => {
    const proxy = await startProxy((await startRedis()).port);
    const store = await openStore(proxy.url);
    proxy.repliesToLose = 2;
    const outcomes = await Promise.allSettled([
      store.commit([create('a'), charge]),
      store.commit([create('a')]),
      store.claimRun('a'),
      pause(0).then(() => store.commit([charge])),
    ]);
    expect(proxy.repliesToLose).toBeLessThan(0);
    expect(outcomes).toMatchObject([
      { status: 'fulfilled' },
      { reason: { code: 'STORE_CONFLICT' } },
      { value: { lease: { fence: 2 } } },
      { status: 'fulfilled' },
    ]);
    expect(await store.spent(account)).toBe(2);
  });

  test('commits wait, in order, for a Redis that is full or has forgotten the script', async () => {
    const redis = await startRedis();
    const [cli, store] = [redis.client(), await openStore(redis.url)];
    await cli.script('FLUSH');
    await cli.config('SET', 'maxmemory', 1);
    const commits = [store.commit([create('a')]), pause(0).then(() => store.commit([record('a', 1)]))];
    await until(() => store.warnings.some((warning) => warning.includes('OOM')));
    await cli.config('SET', 'maxmemory', 0);
    await Promise.all(commits);
    expect(await store.readJournal('a')).toHaveLength(1);
  });

  test('a run and its caller ride out a restart, with no step repeated', async () => {
    const redis = await startRedis(DURABLE);
    const [killed, done] = [deferred(), []];
    const worker = agent('work', async ({ task }) => {
      if (done.push(task) === 2) killed.resolve(await redis.kill());
      return task;
    });
    const mesh = await startMesh([worker], { redisUrl: redis.url });
    const steps = ['a', 'b', 'c'].map((task, at) => ({ agent: 'work', task, dependsOn: at ? [at - 1] : [] }));
    const results = mesh.workflow('run', steps);
    await killed.promise;
    await redis.start();
    expect((await results).map(({ output }) => output)).toEqual(['a', 'b', 'c']);
    expect(done).toEqual(['a', 'b', 'c']);
  });

  test('a run whose last records Redis has lost is read again, and its journal has no hole', async () => {
    const redis = await startRedis();
    const done = [];
    const flow = workflow('flow', async (ctx) => {
      await ctx.step('kept', () => done.push('kept'));
      await ctx.step('lost', async () => done.push('lost') === 2 && (await redis.client().save()));
      await ctx.step('late', async () => done.push('late') === 3 && (await redis.kill().then(redis.start)));
      return 'end';
    });
    const mesh = await startMesh([flow], { redisUrl: redis.url });
    expect(await (await mesh.runs.start(flow)).result()).toBe('end');
    expect(done).toEqual(['kept', 'lost', 'late', 'lost', 'late']);
  });

  test('a live owner keeps its runs through an outage that is longer than its lease', async () => {
    const redis = await startRedis(DURABLE);
    const [owner, other] = [
      await openStore(redis.url, { redisLeaseMs: 1000 }),
      await openStore(redis.url, { redisLeaseMs: 1000 }),
    ];
    await owner.commit([create('a')]);
    await redis.kill();
    await pause(1100);
    await redis.start();
    const newcomer = await openStore(redis.url);
    await newcomer.releaseOrphans();
    expect([await newcomer.claimRun('a'), await other.claimRun('a')]).toEqual([undefined, undefined]);
    await owner.commit([record('a', 1)]);
  });

  test('past its patience a request fails, and afterwards the store works, with its leases given up', async () => {
    const redis = await startRedis(DURABLE);
    const store = await openStore(redis.url, { patienceMs: 1000 });
    await store.commit([create('a')]);
    await redis.kill();
    await expect(store.commit([record('a', 1)])).rejects.toMatchObject({ code: 'STORE_UNAVAILABLE' });
    await redis.start();
    await until(() => store.getRun('a').catch(() => false));
    expect(await store.claimRun('a')).toMatchObject({ records: [], orphaned: false });
  });

  test.each(['kill', 'freeze'])(
    'mesh.stop() ends after a %s, with a run at work',
    async (how) => {
      const redis = await startRedis();
      const gate = deferred();
      const mesh = await startMesh([agent('work', () => gate.promise)], { redisUrl: redis.url });
      const result = mesh.workflow('run', [{ agent: 'work', task: 'go' }]).catch((error) => error);
      await statusIs(mesh, 'run', 'running');
      await redis[how]();
      gate.resolve();
      await mesh.stop();
      expect((await result).code).toMatch(/STORE_UNAVAILABLE|MESH_STOPPED/);
    },
    25_000,
  );
});
