import { randomUUID } from 'node:crypto';
import type { Mesh } from '@jarvis/mesh';
import { afterAll, beforeAll, describe } from 'vitest';
import { startMesh, until } from '../support/mesh.ts';
import { hasRedis, launchRedis } from '../support/redis.ts';

export type StartNode = (members?: object[], options?: object) => Promise<Mesh>;

export const knows = (mesh: Mesh, role: string) =>
  until(() => mesh.getDiagnostics().knownPeers.some((peer) => peer.role === role));

/** Defines the same tests for nodes that share a Redis, and for peers with a store each. `cluster()` makes a new one. */
export function onEachBackend(define: (cluster: () => StartNode, sharesStore: boolean) => void) {
  const starter = (settingsOf: (others: Mesh[]) => object): StartNode => {
    const nodes: Mesh[] = [];
    return async (members = [], options = {}) => {
      const others = nodes.filter(({ started }) => started);
      const mesh = await startMesh(members, { ...settingsOf(others), ...options });
      nodes.push(mesh);
      await Promise.all(others.flatMap((other) => mesh.agents.map(({ role }) => knows(other, role))));
      return mesh;
    };
  };

  describe.skipIf(!hasRedis)('on Redis', () => {
    let redis: Awaited<ReturnType<typeof launchRedis>>;
    beforeAll(async () => {
      redis = await launchRedis();
    });
    afterAll(() => redis.end());
    define(() => {
      const namespace = randomUUID();
      return starter(() => ({ redisUrl: redis.url, namespace }));
    }, true);
  });

  describe('between peers', () => {
    const seedsIn = (others: Mesh[]) => others.map((mesh) => mesh.getDiagnostics().localNode.nodeId);
    define(() => starter((others) => ({ bindPort: 0, seedNodes: seedsIn(others) })), false);
  });
}

/** The settings with which a node comes back as itself. */
export function placeOf(mesh: Mesh, dataDir: string) {
  const { bindAddress } = mesh.getDiagnostics().localNode;
  return { dataDir, ...(bindAddress && { bindPort: Number(bindAddress.split(':').at(-1)) }) };
}
