import type { PeerInfo } from '@jarvis/core';

export type ContextFormat = 'markdown' | 'text' | 'json';

const HOW_TO_ASK = 'To hand work to one of them, call the ask_peer tool with its role.';
const ALONE = 'No other agents are available.';

/**
 * The peers, described for a model. Agents are named by role and not by id: generated ids change with every start, and
 * a prompt that changes is neither replayed from the journal nor cached by the provider.
 */
export function describePeers(peers: readonly PeerInfo[], format: ContextFormat): string {
  const roles = [...new Set(peers.map((peer) => peer.role))].map((role) => {
    const agents = peers.filter((peer) => peer.role === role);
    const capabilities = [...new Set(agents.flatMap((agent) => agent.capabilities))];
    return { role, capabilities, description: agents.find((agent) => agent.description)?.description ?? '' };
  });
  if (format === 'json') return JSON.stringify({ peers: roles }, null, 2);
  if (roles.length === 0) return ALONE;

  const isMarkdown = format === 'markdown';
  const lines = roles.map(({ role, capabilities, description }) => {
    const about = description && `: ${description.replace(/\s+/g, ' ').trim()}`;
    return `- ${isMarkdown ? `**${role}**` : role} (${capabilities.join(', ')})${about}`;
  });
  return [isMarkdown ? '## Agents you can ask\n' : 'Agents you can ask:', ...lines, '', HOW_TO_ASK].join('\n');
}
