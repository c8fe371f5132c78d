import { isName, toText } from '@jarvis/core/internal';
import type { AutoAgent } from '../auto-agent.ts';
import { runLoop } from '../loop/run-loop.ts';
import type { Workshop } from '../program/workshop.ts';
import { readPages } from '../researcher/read-pages.ts';
import { Researcher } from '../researcher/researcher.ts';
import { searchTool } from '../researcher/search-tools.ts';
import type { SubAgentState } from '../sub-agents/state.ts';
import type { KernelTool, ToolResult } from '../tools/kernel-tool.ts';
import { programRunOf } from './program-tools.ts';

const DELEGATE_TURNS = 8;
const DELEGATE_PROMPT =
  'You look things up for a programmer whose code does not work yet. Give exact names, parameters and shapes of data.';
const TEXT = { type: 'string' };

/** How the model finds out about a service when its idea of an API has proved wrong. */
export function researchTools(workshop: Workshop, state: SubAgentState): KernelTool[] {
  const { web } = workshop;
  const { agent, settings } = state;
  const readDocs: KernelTool = {
    name: 'read_api_docs',
    description: 'Reads a page of documentation. Use it when an API does not behave as you expected.',
    inputSchema: { type: 'object', properties: { url: TEXT, offset: { type: 'integer' } }, required: ['url'] },
    phase: 'thinking',
    objectTo: ({ url }) => (isName(url) ? undefined : '"url" must be the address of the page'),
    execute: ({ url, offset }, signal) =>
      readPages(web, [url as string], { settings, signal, offset: Math.max(0, Number(offset) || 0) }),
  };
  if (!agent.enableSearch) return [readDocs];
  const quickSearch = searchTool(web, 'quick_api_search', "Searches the internet for an API's documentation.", 5);
  return [readDocs, quickSearch, delegateTool(workshop, state)];
}

function delegateTool(workshop: Workshop, state: SubAgentState): KernelTool {
  return {
    name: 'delegate_research',
    description: 'Has a researcher answer a question. It is slow: use it when your code has run and you are stuck.',
    inputSchema: {
      type: 'object',
      properties: { question: TEXT, context: { ...TEXT, description: 'What you tried, and the error.' } },
      required: ['question'],
    },
    phase: 'thinking',
    objectTo({ question }): string | undefined {
      if (!isName(question)) return '"question" must say what you need to know';
      return state.actions.some(programRunOf) ? undefined : 'no code has been written yet. Try write_code first';
    },
    async execute({ question, context }): Promise<ToolResult> {
      const { agent, settings, llm } = state;
      const { workflowId, stepId } = state.task.context ?? {};
      const task = {
        task: [question, context].filter(isName).join('\n\n'),
        params: {},
        context: { workflowId, stepId, previousStepResults: {} },
      };
      const assignment = {
        task,
        ctx: undefined,
        agent: asDelegate(agent),
        agentPrompt: DELEGATE_PROMPT,
        outputSchema: undefined,
        settings,
        llm,
      };
      const { status, output, error, metadata } = await runLoop(new Researcher(workshop), assignment);
      if (status !== 'success') return { status: 'error', error: `The researcher found no answer. ${error}` };
      return { status: 'success', text: toText(output), data: { read: metadata?.sources } };
    },
  };
}

/** The agent's tools and peers are for the whole task, and not for one question on the way. */
function asDelegate(agent: AutoAgent): AutoAgent {
  const lease = { ...agent.lease, maxTurns: DELEGATE_TURNS };
  const changed: Partial<AutoAgent> = { tools: [], peerTools: false, lease };
  return new Proxy(agent, { get: (target, key) => Reflect.get(Object.hasOwn(changed, key) ? changed : target, key) });
}
