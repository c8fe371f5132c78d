import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { SEND } from '../hitl/helpers.ts';
import { startMesh, tempFolder, until } from '../support/mesh.ts';
import { hasRedis, startRedis } from '../support/redis.ts';

describe.skipIf(!hasRedis)("a request's files on several nodes", () => {
  test('all show the decision, wherever it was made', async () => {
    const { url } = await startRedis();
    const folders = [tempFolder(), tempFolder(), tempFolder()];
    const [asker, decider] = await Promise.all(folders.map((dataDir) => startMesh([], { redisUrl: url, dataDir })));
    const id = await asker.hitl.request(SEND);
    const paths = folders.map((folder) => join(folder, 'hitl_inbox', `${id}.json`));
    await until(() => paths.every((path) => existsSync(path)));

    await decider.hitl.resolve(id, 'approved');
    const decisions = () => paths.map((path) => JSON.parse(readFileSync(path, 'utf8')).decision);
    await expect.poll(decisions, { timeout: 15_000 }).toEqual(['approved', 'approved', 'approved']);
  });

  test('are swept with no call to Redis for each', async () => {
    const redis = await startRedis();
    const options = { redisUrl: redis.url, dataDir: tempFolder() };
    const first = await startMesh([], options);
    await Promise.all(Array.from({ length: 300 }, () => first.hitl.request(SEND)));
    const last = join(options.dataDir, 'hitl_inbox', `${await first.hitl.request(SEND)}.json`);
    await first.stop();
    const read = () => JSON.parse(readFileSync(last, 'utf8'));
    writeFileSync(last, JSON.stringify({ ...read(), status: 'approved' }));

    const client = redis.client();
    await client.config('RESETSTAT');
    await startMesh([], options);
    await until(() => read().status === 'resolved');
    const [, calls] = /cmdstat_evalsha:calls=(\d+)/.exec(await client.info('commandstats')) ?? [];
    expect(Number(calls)).toBeLessThan(150);
  });
});
