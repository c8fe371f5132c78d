import { join } from 'node:path';
import { createTransport } from '@jarvis/redis/internal';
import { transportContract } from '@jarvis/testing/contracts';
import { describe, expect, onTestFinished, test } from 'vitest';
import { until } from '../support/mesh.ts';
import { startProcess } from '../support/process.ts';
import { freePort, hasRedis, startRedis } from '../support/redis.ts';
import { partsFor } from './parts.ts';

const MIB = 1024 * 1024;
const CARD = { agentId: 'id', role: 'role', capabilities: [], description: '' };

async function startNode(url: string) {
  const transport = createTransport(partsFor(url));
  const [frames, views]: string[][] = [[], []];
  onTestFinished(() => transport.close());
  await transport.start({
    onFrame: (_from, frame) => frames.push(frame),
    onNodes: () => views.push(transport.nodes.map(({ status }) => status).join()),
  });
  return { transport, frames, views };
}

async function startChild(url: string) {
  const child = startProcess(join(import.meta.dirname, 'fixtures/queue-node.ts'), [url]);
  await child.prints('ready');
  return child.child;
}

describe.skipIf(!hasRedis)('the transport over Redis', () => {
  const contract = transportContract({
    async prepare() {
      const { url } = await startRedis();
      return ({ namespace, name }) => createTransport(partsFor(url, { namespace, nodeName: name }));
    },
    largeFrameBytes: 8 * MIB,
    tooLargeFrameBytes: 8 * MIB + 1,
  });
  for (const { name, run } of contract) test(name, run);

  test('does not start without Redis', async () => {
    await expect(startNode(`redis://127.0.0.1:${await freePort()}`)).rejects.toMatchObject({
      code: 'STORE_UNAVAILABLE',
    });
  });

  test('holds frames back for a node that reads none, which is suspect, then gone, and returns when it can', async () => {
    const redis = await startRedis();
    const child = await startChild(redis.url);
    const { transport, views } = await startNode(redis.url);
    const [{ nodeId }] = transport.nodes;
    child.kill('SIGSTOP');
    const frame = 'x'.repeat(MIB);
    const sending = Promise.allSettled(Array.from({ length: 64 }, () => transport.send(nodeId, frame)));
    await until(() => transport.nodes[0]?.status === 'suspect');
    expect(transport.health()).toMatchObject({ status: 'degraded', problems: [expect.stringContaining(nodeId)] });
    const sends = await sending;
    expect(sends.map((send) => send.reason?.code)).toEqual([undefined, ...Array(63).fill('NODE_UNAVAILABLE')]);
    expect(views).toEqual(['alive', 'suspect', '']);
    expect(await redis.client().hkeys('jarvis:default:nodes')).toEqual([transport.nodeId]);

    child.kill('SIGCONT');
    await until(() => transport.nodes.length > 0);
    await Promise.all(Array.from({ length: 64 }, () => transport.send(nodeId, frame)));
  }, 40_000);

  test('reports an outage, and drops nobody when Redis comes back empty', async () => {
    const redis = await startRedis();
    const [a, b] = [await startNode(redis.url), await startNode(redis.url)];
    await until(() => a.transport.nodes.length > 0);
    await redis.kill();
    await until(() => a.transport.health().status === 'degraded');
    expect(a.transport.health().problems).toEqual([expect.stringContaining(`Redis at ${redis.url} cannot be used`)]);
    await expect(a.transport.send(b.transport.nodeId, 'lost')).rejects.toMatchObject({ code: 'NODE_UNAVAILABLE' });
    await expect(b.transport.announce([CARD])).rejects.toMatchObject({ code: 'STORE_UNAVAILABLE' });

    await redis.start();
    await until(() => a.transport.nodes[0]?.agents.length && b.transport.health().status === 'healthy');
    await a.transport.send(b.transport.nodeId, 'heard');
    await until(() => b.frames.length > 0);
    expect(b.frames).toEqual(['heard']);
    expect([...a.views.slice(1), ...b.views]).not.toContain('');
  });

  test('is degraded while Redis does not answer', async () => {
    const redis = await startRedis();
    const { transport } = await startNode(redis.url);
    redis.freeze();
    await until(() => transport.health().status === 'degraded');
    expect(transport.health().problems[0]).toContain('it does not answer');
    redis.thaw();
    await until(() => transport.health().status === 'isolated');
  }, 20_000);

  test('drops and counts malformed frames and cards', async () => {
    const redis = await startRedis();
    const client = redis.client();
    await client.hset('jarvis:default:nodes', { a: '{', b: '{"name":"b","agents":[{}]}' });
    const { transport, frames } = await startNode(redis.url);
    for (const junk of ['', 'hello', `x${transport.nodeId} hello`])
      await client.publish(`jarvis:default:0:nodes:${transport.nodeId}`, junk);
    await transport.send(transport.nodeId, 'good');
    await until(() => frames.length > 0);
    expect([frames, transport.nodes]).toEqual([['good'], []]);
    expect(transport.health().counters).toMatchObject({ malformedFrames: 3, malformedCards: 2 });
  });

  test('keeps the databases of one server apart, and leaves no node behind', async () => {
    const redis = await startRedis();
    const [a, b] = [await startNode(redis.url), await startNode(`${redis.url}/1`)];
    await expect(a.transport.send(b.transport.nodeId, 'hello')).rejects.toMatchObject({ code: 'NODE_UNAVAILABLE' });
    await a.transport.close();
    expect(await redis.client().exists('jarvis:default:nodes', 'jarvis:default:nodes:beats')).toBe(0);
  });
});
