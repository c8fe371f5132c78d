import { journaled, truncate } from '@jarvis/core/internal';
import { preview } from '../context/preview.ts';
import type { ToolCall } from '../replies/move.ts';
import type { Tool, ToolResult } from './sub-agent.ts';
import { trace } from './trace.ts';

const LONGEST_RESULT = 500;

type Found = { tool: Tool; problem?: undefined } | { tool?: undefined; problem: string };

/** The tool that can take this call, or else what to tell the model. */
export function findTool(call: ToolCall, tools: readonly Tool[]): Found {
  const tool = tools.find(({ name }) => name === call.name);
  if (!tool) {
    const names = tools.map(({ name }) => name).join(', ');
    return { problem: `There is no tool ${JSON.stringify(truncate(call.name, 100))}. The tools are: ${names}.` };
  }
  const objection = call.invalid ? 'its arguments are not one valid JSON object' : tool.objectTo(call.input);
  if (!objection) return { tool };
  return { problem: `${tool.name} was not run: ${objection}. It takes: ${JSON.stringify(tool.inputSchema)}` };
}

/** Runs a tool as a journaled step, or returns what it gave before. */
export function useTool(tool: Tool, input: Record<string, unknown>): Promise<ToolResult> {
  return journaled({ name: tool.name, input: [input, tool.dependsOn] }, async (scope) => {
    trace(scope, 'tool_start', { tool: tool.name, params: input });
    const result = await tool.execute(input, scope?.signal);
    const ending =
      result.status === 'error'
        ? { success: false, error: result.error }
        : { success: true, result: result.status === 'final' ? preview(result.output, LONGEST_RESULT) : result.text };
    trace(scope, 'tool_result', { tool: tool.name, ...ending });
    return result;
  });
}
