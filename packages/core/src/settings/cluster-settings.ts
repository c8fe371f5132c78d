import * as z from 'zod/mini';
import { duration, flag, list, secret, setting, text, wholeNumber } from './setting.ts';

const redisUrl = {
  ...secret,
  schema: z.url({ protocol: /^rediss?$/ }),
  expected: 'a URL such as redis://localhost:6379, or rediss:// for TLS',
};
const port = {
  ...wholeNumber(0),
  schema: z.int().check(z.minimum(0), z.maximum(65_535)),
  expected: 'a port, up to 65535',
};
const addresses = {
  ...list,
  schema: z.union([list.schema, z.string()]),
  expected: 'a list of host:port, or one string with commas between them',
};

export const clusterSettings = {
  redisUrl: setting(
    redisUrl,
    ['REDIS_URL'],
    'Keeps all state in this Redis, and shares work with the nodes that use it.',
  ),
  redisLeaseMs: setting(
    duration,
    ['JARVISCORE_REDIS_LEASE'],
    'How long a node may be silent towards Redis before others take over its runs.',
    10_000,
  ),
  workerConcurrency: setting(
    wholeNumber(1),
    ['JARVISCORE_WORKER_CONCURRENCY'],
    "How many of other nodes' steps this node takes at once from each queue in Redis.",
    50,
  ),
  nodeWaitMs: setting(
    duration,
    ['JARVISCORE_NODE_WAIT'],
    'How long a step waits for a node that has its agent, before it fails.',
    15_000,
  ),
  nodeName: setting(
    text,
    ['JARVISCORE_NODE_NAME'],
    "What logs and diagnostics call this node. By default, the host's name.",
  ),
  p2pEnabled: setting(
    flag,
    ['P2P_ENABLED'],
    'Whether this node listens for peers. If unset, it does when `bindPort` or `seedNodes` is set.',
  ),
  bindHost: setting(
    text,
    ['JARVISCORE_BIND_HOST'],
    'The address to listen on. Any but loopback needs `meshSecret`.',
    '127.0.0.1',
  ),
  bindPort: setting(
    port,
    ['JARVISCORE_BIND_PORT'],
    'The port to listen on for peers: 7946 if unset, and any free one if 0.',
  ),
  seedNodes: setting<string | readonly string[]>(
    addresses,
    ['JARVISCORE_SEED_NODES'],
    'Nodes to join through, each as `host:port`.',
  ),
  meshEndpoint: setting(
    text,
    ['JARVISCORE_MESH_ENDPOINT'],
    'The `host:port` at which other nodes reach this one, if that is not where it listens.',
  ),
  meshSecret: setting(
    secret,
    ['JARVISCORE_MESH_SECRET'],
    'What all peers share, of 16 characters or more. It authenticates and encrypts their traffic.',
  ),
  peerSuspicionMs: setting(
    duration,
    ['JARVISCORE_PEER_SUSPICION'],
    'The least time that a peer which stopped answering has, before it is given up for dead.',
    3000,
  ),
};
