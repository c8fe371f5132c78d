import type { ErrorCode, PeerClient } from '@jarvis/core';
import { currentScope, didYouMean, isName, isRecord, JarvisError, toText, withoutSecrets } from '@jarvis/core/internal';
import type { AutoAgent } from '../auto-agent.ts';
import { preview } from '../context/preview.ts';
import { traceOnce } from '../loop/trace.ts';
import type { KernelTool, ToolResult } from './kernel-tool.ts';
import { FATAL_CODES } from './use-tool.ts';

const ASK_TIMEOUT_MS = 300_000;
const LONGEST_TRACED = 500;

/** The tools by which the model reaches the mesh's other agents, if there are any. */
export function peerTools({ peers, peerTools: isWanted = true }: AutoAgent): KernelTool[] {
  if (!isWanted) return [];
  const given = peers.asTool();
  // Journaled: a mesh that has gained an agent must not make a resumed task pay for its turns again.
  const describe = (): typeof given.schema => (peers.list().length > 0 ? given.schema : []);
  return (currentScope()?.note('peers', describe) ?? describe()).map(({ name, description, input_schema }) => ({
    name,
    description,
    inputSchema: input_schema,
    phase: name === 'list_peers' ? 'thinking' : 'action',
    reportsThrown: true,
    ...(name === 'ask_peer'
      ? { isConcurrent: true, journalsItself: true, execute: (input) => tracedAsk(peers, input) }
      : { execute: async (input) => resultOfText(await given.execute(name, input)) }),
  }));
}

function resultOfText(text: string): ToolResult {
  return text.startsWith('Error') ? { status: 'error', error: text, text } : { status: 'success', output: text };
}

/** In no step of its own, so that a peer that failed is asked again when this agent's step is retried. */
async function tracedAsk(peers: PeerClient, input: Record<string, unknown>): Promise<ToolResult> {
  await traceOnce('tool_start', { tool: 'ask_peer', params: input });
  const result = await withoutSecrets(currentScope()?.settings, () => ask(peers, input));
  const ending =
    result.status === 'error' ? { error: result.error } : { result: preview(result.output, LONGEST_TRACED) };
  await traceOnce('tool_result', { tool: 'ask_peer', success: result.status !== 'error', ...ending });
  return result;
}

/** Unlike the tool that `peers.asTool()` gives, it keeps the answer as data, and a failure's code. */
async function ask(peers: PeerClient, { role, question }: Record<string, unknown>): Promise<ToolResult> {
  const failed = (error: string): ToolResult => ({ status: 'error', error });
  if (!isName(role) || !isName(question)) return failed('ask_peer needs "role" and "question", both as text.');
  const known = peers.list().flatMap((peer) => [peer.role, ...peer.capabilities]);
  if (!known.includes(role)) return failed(`There is no peer "${role}".${didYouMean(role, known)}`);

  const answer = await peers.request<unknown>(role, { question, query: question }, { timeoutMs: ASK_TIMEOUT_MS });
  if (answer === null) return failed(`The request to "${role}" timed out.`);
  if (!isRecord(answer)) return { status: 'success', output: answer };
  if (!answer.error) return { status: 'success', output: answer.response ?? answer.output ?? answer };
  // If each agent of a chain tried another way, the calls would multiply at every level.
  if (!FATAL_CODES.has(answer.errorCode)) return failed(`"${role}" failed: ${toText(answer.error)}`);
  throw new JarvisError(answer.errorCode as ErrorCode, toText(answer.error), { retryable: false });
}
