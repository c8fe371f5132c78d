/** Offered by every node of a cluster, since it can have any agent's step done somewhere. */
export const CLUSTER_OFFER = 'cluster';

export function agentOffer(target: string): string {
  return `agent:${target}`;
}
