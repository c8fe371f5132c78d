import { createSocket } from 'node:dgram';
import { once } from 'node:events';
import { createServer } from 'node:net';
import { networkInterfaces } from 'node:os';
import { expect, onTestFinished, test } from 'vitest';
import { until } from '../support/mesh.ts';
import { freePort, portOf, SECRET, startNode } from './nodes.ts';
import { cardOf } from './simulation.ts';

const idsOf = ({ nodes }) => nodes.map(({ nodeId }) => nodeId).sort();

test('a seed that starts late is reported, and then found', async () => {
  const port = await freePort();
  const early = await startNode({ seedNodes: [`127.0.0.1:${port}`] });
  const problems = [expect.stringContaining(`The seed 127.0.0.1:${port} does not answer`)];
  expect(early.health()).toMatchObject({ status: 'isolated', problems, bindAddress: early.nodeId });
  expect(early.warnings).toEqual(problems);

  const seed = await startNode({ bindPort: port });
  await until(() => early.health().status === 'healthy');
  expect([idsOf(early), idsOf(seed)]).toEqual([[seed.nodeId], [early.nodeId]]);
});

test('through a host name, a node starts knowing all nodes and long lists of agents, and they know it', async () => {
  const seed = await startNode({ meshSecret: SECRET, nodeName: 'first' });
  const options = { meshSecret: `${SECRET}\n`, seedNodes: `localhost:${portOf(seed.nodeId)}` };
  const second = await startNode(options);
  const cards = Array.from({ length: 500 }, (_, index) => cardOf(`rôle${index}`));
  await second.announce(cards);
  const third = await startNode(options);
  expect(third.nodes).toMatchObject([
    { nodeId: seed.nodeId, name: 'first', agents: [] },
    { nodeId: second.nodeId, agents: cards },
  ]);
  expect(idsOf(second)).toEqual([seed.nodeId, third.nodeId].sort());
  expect(third.health()).toMatchObject({ status: 'healthy', problems: [] });
});

test('every node may be given the same seeds, itself among them, as one string', async () => {
  const ports = [await freePort(), await freePort()];
  const seedNodes = ` localhost:${ports[0]}, 127.0.0.1:${ports[1]},`;
  const [a, b] = await Promise.all(ports.map((bindPort) => startNode({ bindPort, seedNodes })));
  await until(() => a.health().status === 'healthy' && b.health().status === 'healthy');
  expect([idsOf(a), idsOf(b)]).toEqual([[b.nodeId], [a.nodeId]]);
});

test('nodes talk over IPv6, or say that the machine has none', async () => {
  const hasIpv6 = Object.values(networkInterfaces()).some((infos) => infos.some(({ address }) => address === '::1'));
  if (!hasIpv6) return expect(startNode({ bindHost: '::1' })).rejects.toMatchObject({ code: 'CANNOT_LISTEN' });
  const seed = await startNode({ bindHost: '::1' });
  const node = await startNode({ bindHost: '[::1]', seedNodes: seed.nodeId });
  await node.send(seed.nodeId, 'hello');
  await until(() => seed.frames.length > 0);
  expect([seed.nodeId, seed.frames]).toEqual([expect.stringMatching(/^\[::1\]:\d+$/), ['hello']]);
});

test('a node that restarts keeps its id and has a new boot id', async () => {
  const seed = await startNode();
  const before = await startNode({ seedNodes: seed.nodeId });
  const [{ bootId }] = seed.nodes;
  await before.close();
  await expect(seed.send(before.nodeId, 'too late')).rejects.toMatchObject({ code: 'NODE_UNAVAILABLE' });
  const after = await startNode({ seedNodes: seed.nodeId, bindPort: portOf(before.nodeId) });
  expect(seed.nodes).toMatchObject([{ nodeId: before.nodeId, bootId: expect.not.stringMatching(bootId) }]);
  await seed.send(after.nodeId, 'welcome back');
  await until(() => after.frames.length > 0);
  expect(after.frames).toEqual(['welcome back']);
});

test('a seed that first ran without the secret is joined once it has it', async () => {
  const wrong = await startNode();
  const node = await startNode({ meshSecret: SECRET, seedNodes: wrong.nodeId });
  await wrong.close();
  const right = await startNode({ meshSecret: SECRET, bindPort: portOf(wrong.nodeId), seedNodes: node.nodeId });
  expect(idsOf(right)).toEqual([node.nodeId]);
  await node.send(right.nodeId, 'hello');
  await until(() => right.frames.length > 0);
});

test.each([
  ['TCP', () => createServer().listen(0, '127.0.0.1')],
  ['UDP', () => createSocket('udp4').bind(0, '127.0.0.1')],
])('a port that is in use for %s gets a clear error', async (_protocol, open) => {
  const holder = open();
  onTestFinished(() => void holder.close());
  await once(holder, 'listening');
  await expect(startNode({ bindPort: holder.address().port })).rejects.toMatchObject({
    code: 'CANNOT_LISTEN',
    message: expect.stringContaining('the port is in use'),
  });
});
