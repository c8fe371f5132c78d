import { closestName, fingerprint, isName, isRecord, toText, truncate } from '@jarvis/core/internal';
import type { SubAgentState } from '../sub-agents/state.ts';
import type { Action, ToolResult } from '../tools/kernel-tool.ts';
import { WRITE_FILE } from './file-tools.ts';
import { SEND_TO_PEER } from './message-tools.ts';

/** The built-in tools that deliver, each with the argument that says where to. */
const ADDRESSES: Record<string, string | undefined> = {
  [SEND_TO_PEER]: 'peer_role',
  [WRITE_FILE]: 'path',
  ask_peer: 'role',
  broadcast_update: undefined,
};
const LONGEST_ERROR = 300;

/** A call that was to bring something to somebody. */
export interface Delivery extends Action {
  to: string | undefined;
  /** Why it did not arrive. */
  error: string | undefined;
}

export function deliveriesOf({ actions, agent }: SubAgentState): Delivery[] {
  const delivers = (name: string): boolean =>
    Object.hasOwn(ADDRESSES, name) || (agent.tools ?? []).some((tool) => tool.name === name && !tool.readOnly);
  return actions
    .filter(({ tool }) => delivers(tool))
    .map((action) => {
      const to = action.input[ADDRESSES[action.tool] ?? ''];
      const error = errorOf(action);
      return { ...action, to: isName(to) ? to : undefined, error: error && truncate(error, LONGEST_ERROR) };
    });
}

/** The failures that nothing has made good. Each takes a success of its own, made after the model had seen it fail. */
export function outstanding(deliveries: readonly Delivery[]): Delivery[] {
  let open: Delivery[] = [];
  for (const delivery of deliveries) {
    const isRepeat = (failed: Delivery): boolean => identityOf(failed) === identityOf(delivery);
    if (delivery.error === undefined) {
      const settled = open.find(isRepeat) ?? open.find((failed) => standsInFor(delivery, failed));
      open = open.filter((failed) => failed !== settled);
    } else if (!delivery.result.rejections) {
      const retried = open.find(isRepeat) ?? open.find((failed) => isCorrectionOf(delivery, failed));
      open = [...open.filter((failed) => failed !== retried), delivery];
    }
  }
  return open;
}

/** For the metadata. A failure stays in it, whatever took its place, unless the very same call succeeded later. */
export function deliveryReport(deliveries: readonly Delivery[]): Record<string, unknown> {
  const sent = deliveries.filter(({ tool }) => tool !== WRITE_FILE);
  const isLastTry = (delivery: Delivery, index: number): boolean =>
    !deliveries.slice(index + 1).some((later) => identityOf(later) === identityOf(delivery));
  const entry = ({ tool, to, input, error }: Delivery): object => ({
    tool,
    ...(to && { to }),
    ...(tool !== WRITE_FILE && { input }),
    ...(error && { error }),
  });
  return {
    delivered: sent.filter(({ error }) => error === undefined).map(entry),
    undelivered: deliveries.filter((each, index) => each.error !== undefined && isLastTry(each, index)).map(entry),
  };
}

/** A file is no message, and a message to one peer is none to another. */
function standsInFor(later: Delivery, failed: Delivery): boolean {
  if (later.tool === failed.tool) return isCorrectionOf(later, failed);
  const isToAnother = later.to !== undefined && failed.to !== undefined && later.to !== failed.to;
  return later.turn > failed.turn && ![later.tool, failed.tool].includes(WRITE_FILE) && !isToAnother;
}

function isCorrectionOf(later: Delivery, failed: Delivery): boolean {
  if (later.turn <= failed.turn || later.tool !== failed.tool) return false;
  if (failed.to === undefined || later.to === undefined || later.to === failed.to) return true;
  if (failed.tool === WRITE_FILE) return later.input.content === failed.input.content;
  return Boolean(failed.error?.startsWith('There is no peer')) && closestName(failed.to, [later.to]) !== undefined;
}

function identityOf({ tool, input }: Delivery): string {
  return fingerprint([tool, input]);
}

function errorOf({ tool, result }: Action): string | undefined {
  if (result.status === 'error') return result.error || 'It failed.';
  if (tool === 'broadcast_update' && String(result.output).startsWith('Sent to 0 ')) return 'No peer took it.';
  return tool === 'ask_peer' ? undefined : refusalIn(result);
}

/** Many services answer a refused message with a value, such as `{ ok: false }`, and not with an error. */
function refusalIn({ output }: ToolResult): string | undefined {
  if (!isRecord(output)) return undefined;
  const isRefused =
    [output.ok, output.success, output.sent, output.delivered].includes(false) ||
    ['error', 'failure', 'failed'].includes(output.status as string) ||
    Boolean(output.error);
  return isRefused ? toText(output.error || output) : undefined;
}
