import { JarvisError } from '@jarvis/core/internal';
import { type BaseSubAgent, TOOLS } from '../sub-agents/base-sub-agent.ts';
import { definedTool } from './defined-tool.ts';
import type { KernelTool } from './kernel-tool.ts';

/** All that the model may call: the sub-agent's tools, the agent's, and those that the kernel adds. */
export async function gatherTools(subAgent: BaseSubAgent, kernelTools: readonly KernelTool[]): Promise<KernelTool[]> {
  const { state } = subAgent;
  const agentTools = (state.agent.tools ?? []).map((tool) => definedTool(tool, state));
  const tools = await Promise.all([...subAgent[TOOLS], ...agentTools, ...kernelTools]);
  const names = tools.map(({ name }) => name);
  const repeated = names.find((name, index) => names.indexOf(name) !== index);
  if (repeated === undefined) return tools;
  const message = `The sub-agent "${subAgent.role}" of ${state.agent.name} has two tools named "${repeated}". Rename one.`;
  throw new JarvisError('INVALID_AGENT', message, { retryable: false });
}
