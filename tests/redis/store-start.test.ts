import { inspect } from 'node:util';
import { createCodeRegistry } from '@jarvis/kernel';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { startMesh, tempFolder } from '../support/mesh.ts';
import { DURABLE, freePort, hasRedis, startRedis } from '../support/redis.ts';
import { create, openStore, record } from './support.ts';

describe.skipIf(!hasRedis)('opening the store', () => {
  test('an address with no Redis, or a wrong password, fails the start and shows no password', async () => {
    const redis = await startRedis(['--requirepass', 'right-secret']);
    for (const [port, reason] of [
      [await freePort(), 'ECONNREFUSED'],
      [redis.port, 'WRONGPASS'],
    ]) {
      const error = await startMesh([], { redisUrl: `redis://:wrong-secret@127.0.0.1:${port}` }).catch((e) => e);
      expect(error).toMatchObject({ code: 'STORE_UNAVAILABLE', message: expect.stringContaining(reason) });
      expect(inspect(error, { depth: 9 })).not.toContain('secret');
    }
    await openStore(`redis://:right-secret@127.0.0.1:${redis.port}`);
  });

  test('a Redis Cluster is refused', async () => {
    const redis = await startRedis(['--cluster-enabled', 'yes', '--cluster-port', String(await freePort())]);
    await expect(startMesh([], { redisUrl: redis.url })).rejects.toThrow(/Redis Cluster.*cluster mode off/);
  });

  test('a database that does not exist is refused', async () => {
    const redis = await startRedis();
    await expect(openStore(`${redis.url}/99`)).rejects.toThrow('DB index');
  });

  test('a later format is refused untouched', async () => {
    const redis = await startRedis();
    await redis.client().set('jarvis:default:store:format', 2);
    await expect(openStore(redis.url)).rejects.toMatchObject({ code: 'STORE_FORMAT' });
    expect(await redis.client().dbsize()).toBe(1);
  });

  test('it warns of eviction and of no persistence, with CONFIG forbidden, and of nothing else', async () => {
    const careless = await startRedis(['--maxmemory-policy', 'allkeys-lru', '--rename-command', 'CONFIG', '']);
    expect((await openStore(careless.url)).warnings).toEqual([
      expect.stringMatching(/allkeys-lru.*noeviction/),
      expect.stringContaining('appendonly'),
    ]);
    expect((await openStore((await startRedis(DURABLE)).url)).warnings).toEqual([]);
  });

  test('any text is an id, a collection or a key of its own', async () => {
    const store = await openStore((await startRedis()).url);
    const ids = ['a', '{a}', 'a:1', '1:a', 'a\nb', 'a*', '[a]', 'a\0', '\\ud800', ''];
    const documents = ids.flatMap((collection) => ids.map((key) => ({ collection, key, value: collection + key })));
    await store.commit([
      ...ids.flatMap((id) => [create(id, { workflow: id }), record(id, 1)]),
      ...documents.map((document) => ({ op: 'put', ifVersion: 0, ...document })),
      create('half \ud800', { requires: ['\udc00'] }),
    ]);
    for (const id of ids) {
      expect((await store.listRuns({ workflow: id, limit: 9 })).items).toMatchObject([{ id }]);
      expect((await store.listDocuments(id)).map(({ value }) => value)).toEqual(ids.toSorted().map((key) => id + key));
    }
    expect(await store.getRun('half \ud800')).toBeDefined();
  });

  test('createCodeRegistry() uses the Redis that the environment names', async () => {
    const redis = await startRedis();
    vi.stubEnv('REDIS_URL', redis.url);
    onTestFinished(() => void vi.unstubAllEnvs());
    await using first = createCodeRegistry({ dataDir: tempFolder() });
    await using second = createCodeRegistry({ dataDir: tempFolder() });
    const id = await first.register({ code: 'return 1', task: 'One' });
    expect(await second.get(id)).toMatchObject({ code: 'return 1' });
  });
});
