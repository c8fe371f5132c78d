import { JarvisError } from '@jarvis/core/internal';
import { type BaseSubAgent, BUILT_IN_TOOLS, TOOLS } from '../sub-agents/base-sub-agent.ts';
import type { SubAgentState } from '../sub-agents/state.ts';
import { definedTool } from './defined-tool.ts';
import type { KernelTool } from './kernel-tool.ts';

/** All that the model may call: the sub-agent's tools, the agent's, and those that the kernel adds. */
export async function gatherTools(subAgent: BaseSubAgent, kernelTools: readonly KernelTool[]): Promise<KernelTool[]> {
  const { state } = subAgent;
  const agentTools = (state.agent.tools ?? []).map((tool) => definedTool(tool, state));
  const [builtIn, own] = await Promise.all([
    Promise.all(subAgent[BUILT_IN_TOOLS]),
    Promise.all([...subAgent[TOOLS], ...agentTools]),
  ]);
  const stays = ({ name }: KernelTool): boolean => !isAgentsTool(name, state);
  const tools = [...builtIn.filter(stays), ...own, ...kernelTools.filter(stays)];
  const names = tools.map(({ name }) => name);
  const repeated = names.find((name, index) => names.indexOf(name) !== index);
  if (repeated === undefined) return tools;
  const message = `The sub-agent "${subAgent.role}" of ${state.agent.name} has two tools named "${repeated}". Rename one.`;
  throw new JarvisError('INVALID_AGENT', message, { retryable: false });
}

/** If so, it has taken the place of any built-in tool with that name. */
export function isAgentsTool(name: string, { agent }: SubAgentState): boolean {
  return (agent.tools ?? []).some((tool) => tool.name === name);
}
