import { setTimeout as pause } from 'node:timers/promises';
import { describe, expect, test } from 'vitest';
import { agent, startMesh, until } from '../support/mesh.ts';
import { DURABLE, hasRedis, startRedis } from '../support/redis.ts';

// As long as a lease, and longer than it takes for a silent node to be gone. Both go by Redis's clock.
const OUTAGE_MS = 10_000;

describe.skipIf(!hasRedis)('an idle worker', () => {
  // An unhandled rejection fails the run of the tests.
  test('reports an outage of Redis, and then takes work and messages again with no restart', async () => {
    const redis = await startRedis(DURABLE);
    const asker = agent('asker');
    const writer = agent('writer', ({ task }) => `wrote ${task}`, { onPeerRequest: () => ({ here: true }) });
    const meshes = [
      await startMesh([asker], { redisUrl: redis.url }),
      await startMesh([writer], { redisUrl: redis.url }),
    ];
    const allAre = (status: string) => meshes.every((mesh) => mesh.getDiagnostics().connectivityStatus === status);
    await until(() => allAre('healthy'));

    await redis.stop();
    await pause(OUTAGE_MS);
    for (const mesh of meshes) {
      expect(mesh.getDiagnostics()).toMatchObject({
        connectivityStatus: 'degraded',
        problems: expect.arrayContaining([expect.stringContaining(`Redis at ${redis.url} cannot be used`)]),
      });
    }
    await redis.start();

    const results = await meshes[0].workflow('after', [{ agent: 'writer', task: 'a poem' }]);
    expect(results).toMatchObject([{ status: 'success', output: 'wrote a poem' }]);
    await until(() => allAre('healthy'));
    expect(await asker.peers.request('writer', { are: 'you there' })).toEqual({ here: true });
    expect(meshes.flatMap((mesh) => mesh.getDiagnostics().problems)).toEqual([]);
  }, 60_000);
});
