import { currentScope, didYouMean } from '@jarvis/core/internal';
import * as z from 'zod/mini';
import type { AutoAgent } from '../auto-agent.ts';
import { functionTool } from '../tools/function-tool.ts';
import type { KernelTool } from '../tools/kernel-tool.ts';
import { FORMATS, formatMessage, formatReport } from './formats.ts';

export const SEND_TO_PEER = 'send_to_peer';

const filled = z.string().check(z.minLength(1));
const DRAFT = z.object({
  content: filled,
  audience: z._default(z.string(), 'technical'),
  format: z._default(z.enum(FORMATS), 'plain'),
});
const REPORT = z.object({
  title: filled,
  sections: z.array(z.object({ heading: filled, body: z.union([z.string(), z.array(z.string())]) })),
  format: z._default(z.enum(FORMATS), 'markdown'),
});
const MAIL = z.object({
  peer_role: filled,
  message: filled,
  priority: z._default(z.enum(['low', 'normal', 'high', 'urgent']), 'normal'),
});

export function draftingTools(): Promise<KernelTool>[] {
  return [
    functionTool(
      'draft_message',
      ({ content, audience, format }) => formatMessage(content, audience, format),
      'Puts a message that you wrote for an audience into a format. It sends nothing.',
      { input: DRAFT, phase: 'thinking' },
    ),
    functionTool(
      'format_report',
      ({ format, ...report }) => formatReport(report, format),
      'Lays out a report. Give plain text, which is escaped for the format; a body that is an array becomes a list. It saves nothing.',
      { input: REPORT, phase: 'thinking' },
    ),
  ];
}

/** By mail, which is committed with its record: a crash neither loses the message nor sends it twice. */
export function sendingTools(agent: AutoAgent): Promise<KernelTool>[] {
  if (agent.peerTools === false) return [];
  const rolesNow = (): string[] => [...new Set(agent.peers.list().map(({ role }) => role))];
  // Journaled, since they go into the prompt.
  const roles = currentScope()?.note('peerRoles', rolesNow) ?? rolesNow();
  if (roles.length === 0) return [];

  const send = async ({ peer_role: role, message, priority }: z.output<typeof MAIL>): Promise<unknown> => {
    // The mailbox would keep mail for a name that nobody has, and the model would call it sent.
    if (!roles.includes(role)) {
      return { status: 'error', error: `There is no peer "${role}".${didYouMean(role, roles)}` };
    }
    await agent.mailbox.send(role, { from: agent.role, message, priority });
    return `It is in the mailbox of "${role}".`;
  };
  const description = `Leaves a message in another agent's mailbox. No answer comes back. The roles are: ${roles.join(', ')}.`;
  return [functionTool(SEND_TO_PEER, send, description, { input: MAIL })];
}
