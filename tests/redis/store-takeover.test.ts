import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { agent, startMesh, statusIs, tempFolder } from '../support/mesh.ts';
import { startProcess } from '../support/process.ts';
import { hasRedis, startRedis } from '../support/redis.ts';
import { openStore } from './support.ts';

describe.skipIf(!hasRedis)('two workers with a lease of 1 s', () => {
  test('one that was blocked cannot commit after the takeover, drops its other run, and goes on working', async () => {
    const [redis, cwd, done] = [await startRedis(), tempFolder(), []];
    const env = { REDIS_URL: redis.url, JARVISCORE_REDIS_LEASE: '1' };
    const first = startProcess(join(import.meta.dirname, 'fixtures/stalling-worker.ts'), [], { cwd, env });
    await first.prints('did first');
    const worker = agent('work', ({ task }) => done.push(task) && 'worker 2');
    const second = await startMesh([worker], { redisUrl: redis.url, redisLeaseMs: 1000 });
    for (const id of ['run', 'quiet']) await statusIs(second, id, 'completed');
    writeFileSync(join(cwd, 'resume'), '');

    const { code, stdout, stderr } = await first.ended;
    expect([code, stderr]).toEqual([0, '']);
    expect(stdout.trim().split('\n')).toEqual([
      'did linger',
      'did first',
      'dropped linger',
      'results: worker 2,worker 2,worker 2',
      'did more',
    ]);
    expect(done.toSorted()).toEqual(['first', 'linger', 'second']);
    const records = await (await openStore(redis.url)).readJournal('run');
    expect(records.filter(({ kind }) => kind === 'done').map(({ key }) => key)).toEqual(['step0', 'step1']);
  });
});
