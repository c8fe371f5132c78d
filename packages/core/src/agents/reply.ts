import { isRecord } from '../errors/check-arguments.ts';
import { codeOf, messageOf } from '../errors/describe.ts';
import type { AgentReply } from './task.ts';

const STATUSES = new Map<unknown, AgentReply['status']>([
  ['success', 'success'],
  ['skipped', 'skipped'],
  ['failure', 'failure'],
  ['failed', 'failure'],
  ['error', 'failure'],
  ['timeout', 'timeout'],
  ['cancelled', 'cancelled'],
  ['blocked', 'blocked'],
  ['yield', 'yield'],
  ['yielded', 'yield'],
  ['hitl', 'yield'],
]);

const ENVELOPE = new Set(['status', 'summary', 'error', 'errorCode', 'metadata', 'agent']);

/** Reads whatever an agent returned as a reply. Fields with no value are left out. */
export function readReply(returned: unknown): AgentReply {
  const status =
    isRecord(returned) && typeof returned.status === 'string' && STATUSES.get(returned.status.toLowerCase());
  if (!status) return returned === undefined ? { status: 'success' } : { status: 'success', output: returned };

  const reply: AgentReply = { status };
  const output = outputOf(returned);
  if (output !== undefined) reply.output = output;
  if (typeof returned.summary === 'string') reply.summary = returned.summary;
  if (returned.error != null) reply.error = messageOf(returned.error);
  else if (status === 'failure' && typeof returned.message === 'string') reply.error = returned.message;
  const errorCode = typeof returned.errorCode === 'string' ? returned.errorCode : codeOf(returned.error);
  if (errorCode) reply.errorCode = errorCode;
  if (isRecord(returned.metadata)) reply.metadata = returned.metadata;
  return reply;
}

function outputOf(reply: Record<string, unknown>): unknown {
  if ('output' in reply) return reply.output;
  if ('payload' in reply) return reply.payload;
  // Fields beside the status are the agent's answer, and must not be lost.
  const rest = Object.entries(reply).filter(([key]) => !ENVELOPE.has(key));
  if (rest.length === 0) return undefined;
  return rest.length === 1 && 'result' in reply ? reply.result : Object.fromEntries(rest);
}
