import type { Tool } from '@jarvis/core';
import { rejectionsIn, upholdRejections } from '../guards/rejections.ts';
import { REJECTIONS, type SubAgentState } from '../sub-agents/state.ts';
import { jsonSchemaOf } from './json-schema.ts';
import type { KernelTool, ToolResult } from './kernel-tool.ts';

/** What `defineTool()` made, for the model to call. `ctx.callTool` checks the input, gets approval and journals. */
export async function definedTool(tool: Tool, state: SubAgentState): Promise<KernelTool> {
  const schema = tool.input ? await jsonSchemaOf(tool.input) : {};
  // Providers take only an object as a tool's arguments.
  const isWrapped = schema.type !== 'object' && Object.keys(schema).length > 0;
  const { definitions, ...inner } = schema;
  const wrapper = { properties: { input: inner }, required: ['input'], ...(definitions ? { definitions } : {}) };
  const { ctx } = state;
  return {
    name: tool.name,
    description: tool.description,
    inputSchema: { type: 'object', ...(isWrapped ? wrapper : schema) },
    phase: tool.readOnly ? 'thinking' : 'action',
    isConcurrent: true,
    journalsItself: true,
    reportsThrown: true,
    async execute(given): Promise<ToolResult> {
      const input = isWrapped ? given.input : given;
      try {
        upholdRejections(state[REJECTIONS], tool.name, input);
        return { status: 'success', output: await ctx.callTool(tool, input) };
      } catch (error) {
        const [rejection] = rejectionsIn(error, tool.name, input);
        if (!rejection) throw error;
        return {
          status: 'error',
          error: rejection.message,
          output: { code: 'APPROVAL_REJECTED' },
          rejections: [rejection],
        };
      }
    },
  };
}
