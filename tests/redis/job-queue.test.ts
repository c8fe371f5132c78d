import { join } from 'node:path';
import { createJobQueue } from '@jarvis/redis/internal';
import { describe, expect, onTestFinished, test } from 'vitest';
import { deferred, until } from '../support/mesh.ts';
import { startProcess } from '../support/process.ts';
import { hasRedis, startRedis } from '../support/redis.ts';
import { partsFor } from './parts.ts';

const NODE = join(import.meta.dirname, 'fixtures/queue-node.ts');

function open(url: string, settings = {}) {
  const queue = createJobQueue(partsFor(url, settings));
  onTestFinished(() => queue.close());
  return queue;
}

async function serving(url: string, names = ['q'], settings = {}) {
  const done: string[] = [];
  const queue = open(url, settings);
  await queue.serve(names, 1, async (job) => void done.push(job));
  return { queue, done };
}

describe.skipIf(!hasRedis)('the queues', () => {
  test('open nothing until they are used', async () => {
    const redis = await startRedis();
    const queue = open(redis.url);
    expect(await redis.client().client('LIST')).not.toContain('jarvis');
    await queue.close();
    await expect(queue.add('q', 'id', 'job')).rejects.toMatchObject({ code: 'STORE_UNAVAILABLE' });
  });

  test('miss none of many quick jobs, each added as the one before ends', async () => {
    const { url } = await startRedis();
    const [producer, consumer, last] = [open(url), open(url), deferred<string>()];
    await consumer.serve(['q'], 50, async (job) => {
      if (job === '2000') last.resolve(job);
      else void producer.add('q', job, String(Number(job) + 1));
    });
    await producer.add('q', 'first', '1');
    // A job that is missed is found only when the worker's wait runs out, seconds later.
    expect(await last.promise).toBe('2000');
  });

  test('take any text as a name or an id, hold an id once, and keep namespaces apart', async () => {
    const { url } = await startRedis();
    const texts = ['', '0', '12', 'a:b', 'a%003ab', 'wait', 'meta', '{é 🙂}\n'];
    const producer = open(url);
    const stranger = await serving(url, texts, { namespace: 'other' });
    const jobs = texts.flatMap((name) => texts.map((id) => [name, id, `${name}/${id}`]));
    for (const [name, id, job] of jobs)
      await Promise.all([producer.add(name, id, job), producer.add(name, id, 'twin')]);
    const { done } = await serving(url, texts);
    await until(() => done.length >= jobs.length);
    expect(done.toSorted()).toEqual(jobs.map(([, , job]) => job).toSorted());
    expect(stranger.done).toEqual([]);
  });

  test('keep to the concurrency, and leave nothing of jobs that end well or badly', async () => {
    const redis = await startRedis();
    const [queue, client, gate] = [open(redis.url), redis.client(), deferred()];
    await Promise.all(Array.from({ length: 300 }, (_, id) => queue.add('q', String(id), String(id))));
    let begun = 0;
    await queue.serve(['q'], 3, async (job) => {
      begun++;
      await gate.promise;
      if (Number(job) % 2) throw new Error('It failed');
    });
    await until(() => begun >= 3);
    expect(await client.llen('jarvis:default:queue:q:wait')).toBe(297);
    gate.resolve();
    await until(async () => begun === 300 && (await client.keys('*job-*')).length === 0);
    expect(await client.exists('jarvis:default:queue:q:completed', 'jarvis:default:queue:q:failed')).toBe(0);
    expect(await client.xlen('jarvis:default:queue:q:events')).toBeLessThan(10);
  });

  test('hold a job back until its time, unless it is removed', async () => {
    const { queue, done } = await serving((await startRedis()).url);
    const at = Date.now() + 500;
    await Promise.all([
      queue.add('q', 'a', 'removed', at - 1),
      queue.add('q', 'b', 'kept', at),
      queue.remove('q', 'a'),
    ]);
    await until(() => done.length > 0);
    expect(Date.now()).toBeGreaterThanOrEqual(at);
    expect(done).toEqual(['kept']);
  });

  test('leave new jobs to others after stopServing, and let the one at work end', async () => {
    const redis = await startRedis();
    const [queue, gate, begun] = [open(redis.url), deferred(), [] as string[]];
    await queue.serve(['q'], 5, async (job) => {
      begun.push(job);
      await gate.promise;
    });
    await queue.add('q', 'a', 'first');
    await until(() => begun.length > 0);
    await queue.stopServing();
    await queue.add('q', 'b', 'second');
    gate.resolve();
    await queue.close();
    expect(await redis.client().keys('*job-a*')).toEqual([]);
    const { done } = await serving(redis.url);
    await until(() => done.length > 0);
    expect([begun, done]).toEqual([['first'], ['second']]);
  });

  test('refuse jobs while Redis is away, and go on with jobs and schedules when it is back, empty', async () => {
    const redis = await startRedis();
    const { queue, done } = await serving(redis.url);
    let calls = 0;
    await queue.repeat(
      'often',
      (time) => time + 50,
      async () => void calls++,
    );
    await until(() => calls > 1);
    await redis.kill();
    await expect(queue.add('unserved', 'a', 'job')).rejects.toMatchObject({ code: 'STORE_UNAVAILABLE' });
    const late = await serving(redis.url, ['late']);
    calls = 0;
    await redis.start();
    const producer = open(redis.url);
    await Promise.all([producer.add('q', 'b', 'after'), producer.add('late', 'b', 'after')]);
    await until(() => done.length > 0 && late.done.length > 0 && calls > 2);
    expect([done, late.done]).toEqual([['after'], ['after']]);
  });

  test("give a killed node's job to another, but not one that outlasts its lock on a live node", async () => {
    const { url } = await startRedis();
    const [slow, begun] = [open(url), deferred()];
    await slow.serve(['slow'], 1, () => new Promise(() => begun.resolve()));
    await slow.add('slow', 'id', 'long');
    await begun.promise;
    const node = startProcess(NODE, [url]);
    await slow.add('q', 'id', 'orphan');
    await node.prints('took orphan');
    const { done, queue } = await serving(url, ['slow', 'q']);
    node.child.kill('SIGKILL');
    await until(() => done.length > 0);
    await queue.add('slow', 'next', 'next');
    await until(() => done.includes('next'));
    expect(done).toEqual(['orphan', 'next']);
  }, 40_000);

  test.for([
    ['is up', 'closed'],
    ['is up', 'left open'],
    ['is down', 'closed'],
    ['is down', 'left open'],
    ['is frozen', 'closed'],
  ])('let a process end in silence when Redis %s and they and the transport are %s', async ([state, ending]) => {
    const redis = await startRedis(['--maxmemory-policy', 'allkeys-lru']);
    const node = startProcess(NODE, [redis.url]);
    await node.prints('ready');
    if (state === 'is down') await redis.kill();
    if (state === 'is frozen') redis.freeze();
    node.child.stdin.end(ending === 'closed' ? '\n' : '');
    const stdout = ending === 'closed' ? 'ready\nclosed\n' : 'ready\n';
    expect(await node.ended).toEqual({ code: 0, signal: null, stdout, stderr: '' });
  });
});
