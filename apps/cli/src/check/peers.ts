import type { Settings } from '@jarvis/core';
import { listensForPeers, peerAddress } from '@jarvis/mesh/internal';
import type { Findings } from './findings.ts';

export type PeersReport =
  | { via: 'none' | 'redis' }
  | {
      via: 'p2p';
      bindHost: string;
      /** 0 is any free port. */
      bindPort: number;
      endpoint: string | null;
      seedNodes: readonly string[];
      hasSecret: boolean;
    };

/** Opens no port and calls no seed: the app may be running. */
export async function checkPeers(settings: Settings, findings: Findings): Promise<PeersReport> {
  const { bindHost, meshEndpoint, seedNodes = [], meshSecret, redisUrl } = settings;
  if (!listensForPeers(settings)) {
    if (settings.p2pEnabled === undefined && (meshSecret || bindHost !== '127.0.0.1')) {
      findings.warnings.push(
        'The settings for peers are not used. Set JARVISCORE_BIND_PORT or JARVISCORE_SEED_NODES to listen for peers.',
      );
    }
    return { via: redisUrl ? 'redis' : 'none' };
  }
  const { host, port } = await peerAddress(settings);
  return {
    via: 'p2p',
    bindHost: host,
    bindPort: port,
    endpoint: meshEndpoint ?? null,
    seedNodes: [seedNodes].flat(),
    hasSecret: Boolean(meshSecret),
  };
}
