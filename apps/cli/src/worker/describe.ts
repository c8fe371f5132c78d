import type { Settings } from '@jarvis/core';
import type { Diagnostics } from '@jarvis/mesh';
import { storePlace } from '../runs/stored-runs.ts';
import { count } from '../terminal/format.ts';
import { dim, green, type Line, table } from '../terminal/text.ts';

export function describeWorker(
  { localNode, localAgents, nodes, store }: Diagnostics,
  workflows: readonly { name: string; version: number }[],
): Line[] {
  const { namespace, nodeId, bindAddress } = localNode;
  const rows: Line[][] = [
    ...localAgents.map(({ role, capabilities }) => ['Agent', [role, dim(` (${capabilities.join(', ')})`)]]),
    ...workflows.map(({ name, version }) => ['Workflow', [name, dim(` (version ${version})`)]]),
    ['Store', store ?? ''],
    ['Namespace', namespace],
    ...(nodeId ? [['Node', [nodeId, dim(` (sees ${count(nodes.length, 'other node')})`)]]] : []),
    ...(bindAddress ? [['Listens on', bindAddress]] : []),
  ];
  return [...table(rows), green('The worker is ready.')];
}

export function describeLoneliness({ storeDurability }: Settings): string {
  const reach =
    storeDurability === 'memory'
      ? 'its store is in memory, so only its own schedules give it work'
      : `it takes up only the runs and schedules in ${storePlace()}`;
  return `Neither Redis nor peers are configured: no other node can use this worker's agents, and ${reach}. To join others, set REDIS_URL, JARVISCORE_SEED_NODES or JARVISCORE_BIND_PORT.`;
}
