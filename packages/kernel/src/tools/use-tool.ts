import {
  codeOf,
  currentScope,
  isRecord,
  journaled,
  messageOf,
  toText,
  truncate,
  withoutSecrets,
} from '@jarvis/core/internal';
import { preview } from '../context/preview.ts';
import { trace } from '../loop/trace.ts';
import type { ToolCall } from '../replies/move.ts';
import type { KernelTool, ToolResult } from './kernel-tool.ts';

const LONGEST_RESULT = 500;

/** No other call would fare better, so the model is not asked to try one. */
export const FATAL_CODES: ReadonlySet<unknown> = new Set(['BUDGET_EXCEEDED', 'PEER_HOP_LIMIT', 'LEASE_LOST']);

type Found = { tool: KernelTool; problem?: undefined } | { tool?: undefined; problem: string };

/** The tool that can take this call, or else what to tell the model. */
export function findTool(call: ToolCall, tools: readonly KernelTool[]): Found {
  const tool = tools.find(({ name }) => name === call.name);
  if (!tool) {
    const names = tools.map(({ name }) => name).join(', ');
    return { problem: `There is no tool ${JSON.stringify(truncate(call.name, 100))}. The tools are: ${names}.` };
  }
  const objection = call.invalid ? 'its arguments are not one valid JSON object' : tool.objectTo?.(call.input);
  if (!objection) return { tool };
  return { problem: `${tool.name} was not run: ${objection}. It takes: ${JSON.stringify(tool.inputSchema)}` };
}

/** Runs a tool as a journaled step, or returns what it gave before. */
export async function useTool(tool: KernelTool, input: Record<string, unknown>): Promise<ToolResult> {
  const signal = currentScope()?.signal;
  try {
    return await (tool.journalsItself ? tool.execute(input, signal) : asStep(tool, input));
  } catch (error) {
    if (!tool.reportsThrown || signal?.aborted || FATAL_CODES.has(codeOf(error))) throw error;
    const status = isRecord(error) ? (error.status ?? error.statusCode) : undefined;
    return { status: 'error', error: messageOf(error), output: { code: codeOf(error), statusCode: status } };
  }
}

/** All that the model may read of a result. */
export function textOf(result: ToolResult): string {
  if (result.text !== undefined) return result.text;
  if (result.status === 'error') return `Error: ${result.error}`;
  return result.output === undefined || result.output === '' ? 'It ran, and returned nothing.' : toText(result.output);
}

function asStep(tool: KernelTool, input: Record<string, unknown>): Promise<ToolResult> {
  return journaled({ name: tool.name, input: [input, tool.dependsOn] }, async (scope) => {
    const ended = (data: object): void => trace(scope, 'tool_result', { tool: tool.name, ...data });
    trace(scope, 'tool_start', { tool: tool.name, params: input });
    const result = await withoutSecrets(scope?.settings, () => tool.execute(input, scope?.signal)).catch(
      (error: unknown) => {
        ended({ success: false, error: messageOf(error) });
        throw error;
      },
    );
    if (result.status === 'error') ended({ success: false, error: result.error });
    else ended({ success: true, result: result.text ?? preview(result.output, LONGEST_RESULT) });
    return result;
  });
}
