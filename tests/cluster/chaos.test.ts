import { appendFileSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test, vi } from 'vitest';
import { startMesh, tempFolder } from '../support/mesh.ts';
import { startProcess } from '../support/process.ts';
import { DURABLE, hasRedis, startRedis } from '../support/redis.ts';

const RUNS = 200;
// Four in each run's two agents, and one more in each code workflow.
const EFFECTS = RUNS * 4.5;

test.skipIf(!hasRedis)(
  'three nodes finish 200 runs while they are killed and Redis restarts, and no recorded step runs twice',
  async () => {
    const redis = await startRedis(DURABLE);
    const file = join(tempFolder(), 'effects');
    const allow = (share: number) => appendFileSync(file, `allow|${EFFECTS * share}\n`);
    allow(0.1);
    const lines = () =>
      readFileSync(file, 'utf8')
        .split('\n')
        .filter(Boolean)
        .map((line) => line.split('|'));
    const recorded = () => lines().filter(([kind]) => kind === 'recorded').length;
    const reach = (share: number) => {
      allow(share + 0.08);
      return vi.waitUntil(() => recorded() >= EFFECTS * share, { interval: 10, timeout: 120_000 });
    };
    const env = {
      REDIS_URL: redis.url,
      JARVISCORE_REDIS_LEASE: '2',
      JARVISCORE_WORKER_CONCURRENCY: '4',
      JARVISCORE_MAX_CONCURRENT_STEPS: '4',
      JARVISCORE_NODE_WAIT: '120',
    };
    const node = async (...roles: string[]) => {
      const started = startProcess(join(import.meta.dirname, 'fixtures/node.ts'), [file, ...roles], {
        cwd: tempFolder(),
        env,
      });
      await started.prints('ready');
      return started;
    };
    const killAt = async (share: number, { child, ended }) => {
      await reach(share);
      child.kill('SIGKILL');
      await ended;
    };

    const [owner, left, right] = await Promise.all([node(), node('left'), node('right')]);
    owner.child.stdin.write(`${RUNS}\n`);
    await owner.prints('started');
    await killAt(0.05, left);
    const both = await node('left', 'right');
    await killAt(0.25, owner);
    await killAt(0.35, right);
    const others = [await node('left'), await node('right')];
    await reach(0.5);
    await redis.kill();
    await redis.start();
    await killAt(0.65, both);
    allow(2);

    const reader = await startMesh([], { redisUrl: redis.url, resume: false });
    const outputs = await Promise.all(Array.from({ length: RUNS }, (_, n) => reader.runs.result(`run-${n}`)));
    expect(outputs.map((output) => (Array.isArray(output) ? output[1].output : output))).toEqual(
      outputs.map((_, n) => n + 2),
    );

    const [done, keys] = [new Set(), new Map()];
    for (const [kind, name, key] of lines()) {
      if (kind === 'allow') continue;
      expect(done.has(name), `"${name}" was ${kind} after it had been recorded`).toBe(false);
      if (kind === 'recorded') done.add(name);
      else expect(keys.set(name, keys.get(name) ?? key).get(name)).toBe(key);
    }
    expect(keys.size).toBe(EFFECTS);
    expect(lines().filter(([kind]) => kind === 'ran').length, 'no kill cut any work short').toBeGreaterThan(EFFECTS);
    expect(others.map(({ child }) => child.exitCode)).toEqual([null, null]);
  },
  240_000,
);
