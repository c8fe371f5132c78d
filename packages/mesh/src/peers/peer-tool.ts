import type { PeerClient, PeerTool } from '@jarvis/core';
import { currentScope, didYouMean, isName, isRecord, messageOf, toText } from '@jarvis/core/internal';

const ASK_TIMEOUT_MS = 300_000;

type Arguments = Record<string, unknown>;

/** A model's mistakes come back to it as text, so that it can try again. */
export function peerTool(peers: PeerClient): PeerTool {
  const roles = (): string[] => [...new Set(peers.list().map((peer) => peer.role))];

  const askPeer = async ({ role, question }: Arguments): Promise<string> => {
    if (!isName(role) || !isName(question)) return 'Error: ask_peer needs "role" and "question", both as text.';
    const known = peers.list().flatMap((peer) => [peer.role, peer.agentId, ...peer.capabilities]);
    if (!known.includes(role)) return `Error: there is no peer "${role}".${didYouMean(role, roles())}`;
    const answer = await peers.request<unknown>(role, { question, query: question }, { timeoutMs: ASK_TIMEOUT_MS });
    if (answer === null) return `Error: "${role}" did not answer within ${ASK_TIMEOUT_MS / 1000} seconds.`;
    if (!isRecord(answer)) return toText(answer);
    return answer.error
      ? `Error from "${role}": ${toText(answer.error)}`
      : toText(answer.response ?? answer.output ?? answer);
  };
  const broadcastUpdate = async ({ message }: Arguments): Promise<string> => {
    if (!isName(message)) return 'Error: broadcast_update needs "message", as text.';
    const reached = await peers.broadcast({ type: 'broadcast', message });
    return `Sent to ${reached} ${reached === 1 ? 'peer' : 'peers'}.`;
  };
  const listPeers = async (): Promise<string> => peers.getCognitiveContext({ format: 'text' });

  const tools = new Map(
    Object.entries({ ask_peer: askPeer, broadcast_update: broadcastUpdate, list_peers: listPeers }),
  );
  return {
    get schema(): PeerTool['schema'] {
      return schemaFor(roles());
    },
    toolNames: [...tools.keys()],
    async execute(name: string, args: Arguments = {}): Promise<string> {
      const tool = tools.get(name === 'broadcast' ? 'broadcast_update' : name);
      if (!tool) return `Error: there is no tool "${name}".${didYouMean(String(name), tools.keys())}`;
      try {
        return await tool(isRecord(args) ? args : {});
      } catch (error) {
        currentScope()?.signal.throwIfAborted();
        return `Error: ${messageOf(error)}`;
      }
    },
  };
}

function schemaFor(roles: string[]): PeerTool['schema'] {
  const object = (properties: Record<string, unknown>): Record<string, unknown> => ({
    type: 'object',
    properties,
    required: Object.keys(properties),
  });
  return [
    {
      name: 'ask_peer',
      description: 'Put a question or a task to another agent, and wait for its answer.',
      input_schema: object({
        role: {
          type: 'string',
          description: 'The role of the agent to ask.',
          ...(roles.length > 0 && { enum: roles }),
        },
        question: { type: 'string', description: 'All that the agent needs to know. It cannot see this conversation.' },
      }),
    },
    {
      name: 'broadcast_update',
      description: 'Tell every other agent something. No answer comes back.',
      input_schema: object({ message: { type: 'string', description: 'What to tell them.' } }),
    },
    { name: 'list_peers', description: 'List the other agents and what each can do.', input_schema: object({}) },
  ];
}
