import { createSocket } from 'node:dgram';
import { expect, onTestFinished, test } from 'vitest';
import { curveKeyPair, Push } from 'zeromq';
import { MAX_FRAME_BYTES, writeFrame } from '../../packages/p2p/src/wire/frames.ts';
import { deriveKeys } from '../../packages/p2p/src/wire/keys.ts';
import { sealPacket } from '../../packages/p2p/src/wire/packets.ts';
import { until } from '../support/mesh.ts';
import { freePort, portOf, SECRET, startNode, startRelay } from './nodes.ts';
import { cardOf } from './simulation.ts';

async function pair(settings = {}) {
  const far = await startNode(settings);
  return { far, near: await startNode({ ...settings, seedNodes: far.nodeId }) };
}

function pushTo(nodeId: string, options = {}) {
  const push = new Push({ linger: 0, ...options });
  onTestFinished(() => push.close());
  push.connect(`tcp://${nodeId}`);
  return push;
}

const frameFor = (toBoot: string, text: string, serial = 1) =>
  writeFrame({ toBoot, from: 'test:1', fromBoot: 'boot', serial, text });

test.each([
  ['the wrong secret', { meshSecret: SECRET }, { meshSecret: `not ${SECRET}` }],
  ['no secret', { meshSecret: SECRET }, {}],
  ['a secret that the mesh lacks', {}, { meshSecret: SECRET }],
  ['another namespace', {}, { namespace: 'other' }],
])('a node with %s learns nothing, and nothing is learnt of it', async (_what, ours, theirs) => {
  const seed = await startNode(ours);
  await seed.announce([cardOf('keeper')]);
  const outsider = await startNode({ ...theirs, seedNodes: seed.nodeId });
  await until(() => seed.health().counters.unauthenticatedFrames > 0);
  expect([seed.nodes, outsider.nodes]).toEqual([[], []]);
  expect(seed.health().problems).toEqual([expect.stringContaining('fails authentication')]);
  expect(outsider.health().problems).toEqual([expect.stringContaining('the same meshSecret and namespace')]);
});

test('a well-formed frame from a client without the secret is not delivered', async () => {
  const { near, far } = await pair({ meshSecret: SECRET });
  const { publicKey, secretKey } = curveKeyPair();
  for (const options of [{}, { curveServerKey: publicKey, curvePublicKey: publicKey, curveSecretKey: secretKey }])
    await pushTo(far.nodeId, options).send(frameFor(near.nodes[0].bootId, 'uninvited'));
  await until(() => far.health().counters.unauthenticatedFrames >= 2);
  await near.send(far.nodeId, 'invited');
  await until(() => far.frames.length > 0);
  expect(far.frames).toEqual(['invited']);
});

test.each([
  ['nothing can be read on the wire with a secret', SECRET, []],
  ['the same recording shows the frames without one', undefined, ['the-payload', 'the-address']],
])('%s', async (_title, meshSecret, expected) => {
  const relay = await startRelay();
  relay.target.port = await freePort();
  const far = await startNode({ meshSecret, bindPort: relay.target.port, meshEndpoint: relay.address });
  const near = await startNode({ meshSecret, seedNodes: relay.address, nodeName: 'the-name' });
  await near.announce([cardOf('the-role')]);
  await near.send(relay.address, 'the-payload');
  await until(() => far.frames.length > 0 && relay.seen.udp.length > 1);

  const recording = Buffer.concat([...relay.seen.tcp, ...relay.seen.udp]);
  const words = {
    'the-payload': 'the-payload',
    'the-address': near.nodeId,
    name: 'the-name',
    role: 'the-role',
    SECRET,
  };
  expect(Object.keys(words).filter((key) => recording.includes(words[key]))).toEqual(expected);
  expect(far.nodes).toMatchObject([{ name: 'the-name', agents: [{ role: 'the-role' }] }]);
});

test('malformed, oversized and stale frames are dropped and counted, and the next good one arrives', async () => {
  const { near, far } = await pair();
  const [{ bootId }] = near.nodes;
  const { packets } = await deriveKeys(undefined, 'default');
  const push = pushTo(far.nodeId);
  const malformed = ['', 'no header', 'U half\nof one', ['two', 'parts'], sealPacket(packets, { news: 7 })];
  const oversized = Buffer.alloc(MAX_FRAME_BYTES + 1024);
  const stale = [frameFor('earlier', 'for an earlier life', 9), frameFor(bootId, 'overtaken', 1)];
  for (const message of [...malformed, oversized, frameFor(bootId, 'good', 2), ...stale, frameFor(bootId, 'last', 3)])
    await push.send(message);
  await until(() => far.frames.length === 2);
  expect(far.frames).toEqual(['good', 'last']);
  expect(far.health().counters).toMatchObject({ malformedFrames: 5, oversizedFrames: 1, staleFrames: 2 });
});

test('malformed, oversized and altered datagrams are dropped and counted', async () => {
  const { near, far } = await pair({ meshSecret: SECRET });
  const { packets } = await deriveKeys(SECRET, 'default');
  const news = [{ status: 'left', nodeId: near.nodeId, incarnation: 2 ** 50 }];
  const packet = { from: near.nodeId, fromBoot: 'b', toBoot: near.nodes[0].bootId, message: { type: 'gossip' }, news };
  const altered = sealPacket(packets, packet);
  altered[altered.length - 1] ^= 1;
  const udp = createSocket('udp4');
  onTestFinished(() => void udp.close());
  for (const bytes of ['', 'hello', sealPacket(packets, null), Buffer.alloc(2000), altered])
    udp.send(bytes, portOf(far.nodeId), '127.0.0.1');
  await until(() => far.health().counters.unauthenticatedFrames === 1);
  expect(far.health().counters).toMatchObject({ malformedFrames: 3, oversizedFrames: 1 });
  expect(far.nodes).toHaveLength(1);
});

test('any text passes unchanged up to 64 MiB, and more is refused', async () => {
  const { near, far } = await pair({ meshSecret: SECRET });
  const texts = ['', 'two\nlines\0 é 🙂', 'half a pair \ud83d', 'x'.repeat(MAX_FRAME_BYTES)];
  await expect(near.send(far.nodeId, `${texts[3]}x`)).rejects.toMatchObject({ code: 'VALUE_TOO_LARGE' });
  await Promise.all(texts.map((text) => near.send(far.nodeId, text)));
  await until(() => far.frames.length === texts.length);
  expect(far.frames.map((frame, index) => frame === texts[index])).toEqual([true, true, true, true]);
});

test('frames that were sent just before close() arrive', async () => {
  const { near, far } = await pair();
  const texts = Array.from({ length: 1200 }, (_, index) => `${index}`);
  await Promise.all([...texts.map((text) => near.send(far.nodeId, text)), near.close()]);
  await until(() => far.frames.length === texts.length);
  expect(far.frames).toEqual(texts);
});
