import type { Settings } from '@jarvis/core';
import { type ClusterParts, type JobQueue, loadPackage, type Store, type Transport } from '@jarvis/core/internal';
import { openStore } from '@jarvis/store/internal';

export interface Backend {
  store: Store;
  /** Unless this node is alone. */
  transport?: Transport;
  queue?: JobQueue;
}

export function listensForPeers({ p2pEnabled, bindPort, seedNodes }: Settings): boolean {
  return p2pEnabled ?? (bindPort !== undefined || Boolean(seedNodes?.length));
}

/** Where the settings put state, work and messages. Peers that listen for each other do not talk through Redis. */
export async function openBackend(parts: ClusterParts): Promise<Backend> {
  const { settings } = parts;
  const p2p = listensForPeers(settings)
    ? await loadPackage('@jarvis/p2p', 'Peers need', () => import('@jarvis/p2p/internal'))
    : undefined;
  const transport = p2p?.createTransport(parts);
  if (!settings.redisUrl) return { store: await openStore(settings), transport };

  const redis = await loadPackage('@jarvis/redis', 'REDIS_URL needs', () => import('@jarvis/redis/internal'));
  const store = await redis.openRedisStore(parts);
  return { store, transport: transport ?? redis.createTransport(parts), queue: redis.createJobQueue(parts) };
}

/** Where a node with these settings would listen. It refuses what a start would, and opens no socket. */
export async function peerAddress(settings: Settings): Promise<{ host: string; port: number }> {
  const { readPeerOptions } = await loadPackage('@jarvis/p2p', 'Peers need', () => import('@jarvis/p2p/internal'));
  return (await readPeerOptions(settings)).bind;
}
