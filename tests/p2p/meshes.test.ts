import { expect, test } from 'vitest';
import { agent, startMesh, until } from '../support/mesh.ts';

async function twoMeshes(handlers: object, options = {}) {
  const [asker, echo] = [agent('asker'), agent('echo', undefined, handlers)];
  const far = await startMesh([echo], { bindPort: 0, ...options });
  const near = await startMesh([asker], { bindPort: 0, seedNodes: far.getDiagnostics().localNode.nodeId, ...options });
  return { asker, echo, near, far };
}

test('5,000 sends and 200 requests at once arrive in order, and each answer reaches its caller', async () => {
  const heard: number[] = [];
  const { asker } = await twoMeshes(
    { onPeerNotify: ({ data }) => void heard.push(data.n), onPeerRequest: ({ data }) => ({ twice: data.n * 2 }) },
    { meshSecret: 'a secret of some length' },
  );
  const numbers = (count: number) => Array.from({ length: count }, (_, n) => n);
  const [delivered, answers] = await Promise.all([
    Promise.all(numbers(5000).map((n) => asker.peers.notify('echo', { n }))),
    Promise.all(numbers(200).map((n) => asker.peers.request('echo', { n }))),
  ]);
  expect(new Set(delivered)).toEqual(new Set([true]));
  expect(answers).toEqual(numbers(200).map((n) => ({ twice: n * 2 })));
  await until(() => heard.length === 5000);
  expect(heard).toEqual(numbers(5000));
});

test('a mesh refuses to start beyond loopback without a secret', async () => {
  await expect(startMesh([], { bindHost: '0.0.0.0', bindPort: 0 })).rejects.toMatchObject({
    code: 'INVALID_SETTING',
    message: expect.stringContaining('JARVISCORE_MESH_SECRET'),
  });
});

test('both meshes know each other once the second has started, and a stop is seen at once', async () => {
  const { asker, echo, near, far } = await twoMeshes({});
  expect(asker.peers.list().map(({ role }) => role)).toEqual(['echo']);
  expect(echo.peers.list().map(({ role }) => role)).toEqual(['asker']);
  await far.stop();
  expect(near.getDiagnostics().nodes).toEqual([]);
  expect(await asker.peers.notify('echo', {})).toBe(false);
});
