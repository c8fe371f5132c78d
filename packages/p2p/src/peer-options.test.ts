import { resolveSettings } from '@jarvis/core/internal';
import { expect, test } from 'vitest';
import { readPeerOptions } from './peer-options.ts';

const read = (given: object, env = {}) => readPeerOptions(resolveSettings(given, env));

test.each([
  [{ bindHost: '0.0.0.0' }, 'needs a meshSecret'],
  [{ bindHost: '::' }, 'needs a meshSecret'],
  [{ bindHost: '192.0.2.1' }, 'needs a meshSecret'],
  [{ meshSecret: 'short' }, 'at least 16 characters'],
  [{ meshSecret: ' '.repeat(20) }, 'at least 16 characters'],
  [{ seedNodes: 'a:1,b:port' }, "but is 'b:port'"],
  [{ seedNodes: ['0.0.0.0:7946'] }, 'only for listening'],
  [{ meshEndpoint: 'http://a:1' }, 'meshEndpoint (JARVISCORE_MESH_ENDPOINT) must be host:port'],
])('%j is refused before any socket is opened', async (given, problem) => {
  await expect(read(given)).rejects.toMatchObject({
    code: 'INVALID_SETTING',
    message: expect.stringContaining(problem),
  });
});

test('the variables give the address, the seeds and the endpoint', async () => {
  const options = await read(
    {},
    {
      JARVISCORE_BIND_HOST: '0.0.0.0',
      JARVISCORE_SEED_NODES: 'a:1, b',
      JARVISCORE_MESH_ENDPOINT: 'node-1',
      JARVISCORE_MESH_SECRET: 'sixteen letters.',
    },
  );
  expect(options.bind).toEqual({ host: '0.0.0.0', port: 7946 });
  expect(options.seeds).toEqual([
    { host: 'a', port: 1 },
    { host: 'b', port: 7946 },
  ]);
  expect(options.endpoint(7950)).toEqual({ host: 'node-1', port: 7950 });
});
