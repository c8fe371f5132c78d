import { createServer } from 'node:net';
import type { Settings } from '@jarvis/core';
import { codeOf, resolveSettings } from '@jarvis/core/internal';
import type { MeshOptions } from '@jarvis/mesh';
import { listensForPeers, peerAddress, STORE_ONLY } from '@jarvis/mesh/internal';

const LOOPBACK_OF: Record<string, string> = { '0.0.0.0': '127.0.0.1', '::': '::1' };

/** For a command that looks or decides: it opens the store, takes up no run, and is no node. */
export const ONLOOKER = { resume: false, p2pEnabled: false, [STORE_ONLY]: true } as const;

export function isClustered(settings: Settings): boolean {
  return settings.redisUrl !== undefined || listensForPeers(settings);
}

/**
 * For a command that executes one run, and may need other nodes' agents. It shares its settings with an app that may be
 * running on this host. If so, it listens on another port and joins through the app.
 */
export async function visitor(): Promise<MeshOptions> {
  const settings = resolveSettings();
  if (!listensForPeers(settings)) return { resume: false };
  const { host, port } = await peerAddress(settings);
  if (!(await isTaken(host, port))) return { resume: false };

  const reachable = LOOPBACK_OF[host] ?? host;
  const app = `${reachable.includes(':') ? `[${reachable}]` : reachable}:${port}`;
  return {
    resume: false,
    bindPort: 0,
    seedNodes: [...new Set([settings.seedNodes ?? [], app].flat())],
    // With no port, an endpoint has the one that is listened on.
    meshEndpoint: settings.meshEndpoint?.replace(/^(\[.*\]|[^:]*):\d+$/, '$1'),
  };
}

function isTaken(host: string, port: number): Promise<boolean> {
  return new Promise((resolve) => {
    const server = createServer((socket) => socket.destroy());
    server.on('error', (error) => resolve(codeOf(error) === 'EADDRINUSE'));
    server.listen({ host, port }, () => server.close(() => resolve(false)));
  });
}
