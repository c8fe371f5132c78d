import { isName, truncate } from '@jarvis/core/internal';
import { codePrefixOf, maySee } from '@jarvis/memory/internal';
import type { Workshop } from '../program/workshop.ts';
import type { SubAgentState } from '../sub-agents/state.ts';
import type { Action, KernelTool, ToolResult } from '../tools/kernel-tool.ts';
import { userOf } from '../user.ts';
import { type FunctionVersion, programRunOf, syntaxErrorOf, unfenced } from './program-tools.ts';

const LEAST_SCORE = 2;
const MOST_SHOWN = 3;
const LONGEST_CODE_SHOWN = 3000;
const REGISTER_FUNCTION = 'register_function';
const TEXT = { type: 'string' };

/** The function to whose record this call added a success. */
export function creditedBy(action: Action): FunctionVersion | undefined {
  if (action.tool === REGISTER_FUNCTION) return action.result.data as FunctionVersion | undefined;
  return action.result.status === 'final' ? programRunOf(action)?.source : undefined;
}

/** The tools with which the model finds functions, and keeps its own under a name. */
export function registryTools(workshop: Workshop, { agent, actions, task }: SubAgentState): KernelTool[] {
  const { registry } = workshop;
  const user = userOf(task);
  const prefix = codePrefixOf(user);
  return [
    {
      name: 'check_registry',
      description:
        'Searches the functions that have worked before. Worth it before writing code for an outside service.',
      inputSchema: { type: 'object', properties: { task: TEXT, system: TEXT }, required: ['task'] },
      phase: 'thinking',
      reportsThrown: true,
      objectTo: ({ task }) => (isName(task) ? undefined : '"task" must say what the function is to do'),
      async execute({ task, system }): Promise<ToolResult> {
        const matches = await registry.search(`${task} ${isName(system) ? system : ''}`, {
          limit: Number.MAX_SAFE_INTEGER,
        });
        const proven = matches
          .filter(({ name, stage, score }) => maySee(user, name) && stage !== 'candidate' && score >= LEAST_SCORE)
          .slice(0, MOST_SHOWN);
        const found = await Promise.all(
          proven.map(({ name, version }) => registry.get(name, version).catch(() => undefined)),
        );
        const entries = found.flatMap((each) =>
          each
            ? `## ${each.name}, version ${each.version} (${each.stage})\n${each.description}\n\`\`\`js\n${truncate(each.code, LONGEST_CODE_SHOWN)}\n\`\`\``
            : [],
        );
        return { status: 'success', text: entries.join('\n\n') || 'No proven function matches. Write one.' };
      },
    },
    {
      name: REGISTER_FUNCTION,
      description:
        'Keeps a program under a name such as system_action, for other tasks. The program that ends this task is kept anyway.',
      inputSchema: {
        type: 'object',
        properties: {
          function_name: TEXT,
          description: TEXT,
          system: TEXT,
          code: { ...TEXT, description: 'By default, the last program that ran.' },
        },
        required: ['function_name', 'description'],
      },
      phase: 'action',
      reportsThrown: true,
      objectTo: ({ function_name: name }) =>
        isName(name) && maySee(user, name) ? undefined : '"function_name" must be a name such as system_action',
      async execute({ function_name: wanted, description, system, code: given }, signal): Promise<ToolResult> {
        const name = String(wanted).startsWith(prefix) ? wanted : prefix + wanted;
        const last = actions.findLast(programRunOf);
        const code = isName(given) ? unfenced(given) : last && programRunOf(last)?.code;
        if (code === undefined) return { status: 'error', error: 'No program has run yet. Give its "code".' };
        const error = await syntaxErrorOf(workshop, code, signal);
        if (error) return { status: 'error', error };
        const facts = {
          name,
          description,
          system: system || undefined,
          code,
          agent: agent.role,
          capabilities: agent.capabilities,
        };
        const info = await registry.register(facts as Parameters<typeof registry.register>[0]);
        const hasWorked = last?.result.status === 'success' && programRunOf(last)?.code === code;
        const { version, stage } = hasWorked ? await registry.recordRun(info.name, info.version, true) : info;
        const text = `It is kept as ${info.name}, version ${version} (${stage}).`;
        return { status: 'success', text, data: hasWorked ? { name: info.name, version } : undefined };
      },
    },
  ];
}
