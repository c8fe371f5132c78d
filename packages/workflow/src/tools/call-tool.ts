import type { Agent, JarvisContext, Tool } from '@jarvis/core';
import {
  checkValue,
  conform,
  copy,
  isTool,
  JarvisError,
  messageOf,
  type Rule,
  toJson,
  toText,
  truncate,
  withoutSecrets,
} from '@jarvis/core/internal';
import { hashOfAnything } from '../context/hash-of-anything.ts';
import type { Scope } from '../engine/scope.ts';
import type { Draft } from '../hitl/drafts.ts';
import { Place } from '../hitl/place.ts';
import { checkRetry } from '../retries/backoff.ts';

const TOOL: Rule = { expected: 'what defineTool() returns, or the name of a registered tool', accepts: isTool };
const PREVIEW_LENGTH = 500;

/** One call of a tool, as a step: its input is checked, approved if need be, and only then acted on. */
export function callTool(
  parent: Scope,
  tool: Tool,
  given: unknown,
  agent: Agent | undefined,
  contextOf: (scope: Scope) => JarvisContext,
): Promise<unknown> {
  checkValue('The first argument of ctx.callTool()', tool, TOOL);
  const { name, retry, timeoutMs } = tool;
  checkRetry(`The tool "${name}"`, retry);
  const execute = async (scope: Scope, input: unknown): Promise<unknown> => {
    scope.emit('tool_start', { tool: name, params: truncate(toText(given), PREVIEW_LENGTH) });
    try {
      const result = await withoutSecrets(scope.settings, () => tool.execute(input, contextOf(scope)));
      scope.emit('tool_result', { tool: name, result: truncate(toText(result), PREVIEW_LENGTH) });
      return result;
    } catch (error) {
      scope.emit('tool_result', { tool: name, error: messageOf(error) });
      throw error;
    }
  };
  const parse = (): Promise<unknown> => conform(tool.input, given, `The input of the tool "${name}"`);

  const hash = hashOfAnything(given);
  if (!tool.needsApproval)
    return parent.step({ name, hash, retry, timeoutMs }, async (scope) => execute(scope, await parse()));
  const place = new Place(parent);
  // The wait is kept apart from the work, so that a workflow can be parked during it.
  return parent.step({ name, hash, isFlow: true, isKeyedByInput: true }, async (scope) => {
    // Parsed once: a schema's default may differ from call to call, and what runs must be what was approved.
    const { input, isGated } = await scope.step({ name: 'check', isInternal: true }, async () => {
      const parsed = await parse();
      const verdict = typeof tool.needsApproval !== 'function' || (await tool.needsApproval(parsed));
      return { input: parsed, isGated: Boolean(verdict) };
    });
    if (isGated) await approve(scope, place, tool, input, agent);
    return scope.step({ name: 'execute', retry, timeoutMs, isInternal: true }, (inner) => execute(inner, copy(input)));
  });
}

async function approve(
  scope: Scope,
  place: Place,
  { name, description }: Tool,
  input: unknown,
  agent: Agent | undefined,
): Promise<void> {
  const hitl = scope.run.host.programs.hitlFor(agent, () => scope);
  const draft: Draft = {
    kind: 'approval',
    title: `Allow ${agent ? `${agent.role} to call` : 'a call of'} ${name}?`,
    content: `${description}\n\n${toJson(input, 2).replace(/^/gm, '    ')}`,
    category: 'critical_action',
    toolCall: { name, input },
  };
  const id = await hitl.file(draft, place);
  const { isApproved, resolvedBy, reason } = await hitl.wait(id);
  if (isApproved) return;
  const message = `The call of ${name} was rejected by ${resolvedBy}${reason ? `: ${reason}` : '.'}`;
  throw new JarvisError('APPROVAL_REJECTED', message, {
    details: { requestId: id, resolvedBy, reason },
    retryable: false,
  });
}
