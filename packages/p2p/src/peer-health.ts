import type { TransportHealth } from '@jarvis/core/internal';
import type { Seeds } from './seeds.ts';
import type { Swim } from './swim/swim.ts';
import { type Address, formatAddress, isLoopback } from './wire/address.ts';
import type { Wire } from './wire/wire.ts';

const RECENT_MS = 30_000;

export function diagnose(swim: Swim, seeds: Seeds, wire: Wire, bound: Address): Omit<TransportHealth, 'counters'> {
  const reach = isLoopback(bound.host) ? ' This node listens on loopback: for other machines, set bindHost.' : '';
  const problems = seeds.silent.map(({ seed, lookupError }) =>
    lookupError
      ? `The name of the seed ${seed} does not resolve (${lookupError}). Check seedNodes.`
      : `The seed ${seed} does not answer. Check that it runs with the same meshSecret and namespace, ` +
        `and that each of the two can reach the other's port.${reach}`,
  );
  for (const { nodeId, name, status } of swim.nodes) {
    if (status === 'suspect')
      problems.push(`The node ${name} (${nodeId}) has stopped answering. Check its process and the network.`);
  }
  for (const nodeId of swim.detoured)
    problems.push(`The node ${nodeId} does not answer over UDP. Open both nodes' ports for UDP as well as TCP.`);
  if (performance.now() - wire.lastUnauthenticatedAt < RECENT_MS)
    problems.push('Traffic that fails authentication is arriving. Give every node the same meshSecret and namespace.');

  const status = swim.nodes.length === 0 ? 'isolated' : problems.length > 0 ? 'degraded' : 'healthy';
  return { status, problems, bindAddress: formatAddress(bound) };
}
