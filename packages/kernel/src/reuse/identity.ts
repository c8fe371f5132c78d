import { fingerprint } from '@jarvis/core/internal';
import { codePrefixOf } from '@jarvis/memory/internal';
import { candidateOf, type SubAgentSource } from '../routing/candidates.ts';
import type { Assignment } from '../sub-agents/state.ts';
import { jsonSchemaOf } from '../tools/json-schema.ts';
import { userOf } from '../user.ts';

const WORDS_IN_A_NAME = 6;

const subAgentHashes = new WeakMap<SubAgentSource, string>();

/** The name of the function for this agent, task and user. Another persona, prompt, model, tool or schema is another agent. */
export async function functionNameOf(assignment: Assignment): Promise<string> {
  const { agent, agentPrompt, defaultKernelRole, outputSchema } = assignment;
  const { task } = assignment.task;
  const { role, model, subAgents = [], tools = [] } = agent;
  const offered = await Promise.all(
    tools.map(async ({ name, description, input, readOnly }) => [
      name,
      description,
      input && (await jsonSchemaOf(input)),
      readOnly,
    ]),
  );
  const identity = [
    role,
    agentPrompt,
    defaultKernelRole,
    typeof model === 'object' ? [model.provider, model.modelId] : model,
    subAgents.map(hashOfSubAgent),
    offered,
    outputSchema && (await jsonSchemaOf(outputSchema)),
    task,
    ...(agent.enableSearch ? ['search'] : []),
  ];
  const words = `${role} ${task.slice(0, 200)}`.toLowerCase().match(/[\p{L}\p{N}]+/gu) ?? [];
  const readable = [...words.slice(0, WORDS_IN_A_NAME).join('_')].slice(0, 60).join('');
  return `${codePrefixOf(userOf(assignment.task))}${readable}_${fingerprint(identity).slice(0, 20)}`;
}

/** A factory's own text says little, so the sub-agent that it makes is looked at too. */
function hashOfSubAgent(source: SubAgentSource): string {
  let hash = subAgentHashes.get(source);
  if (hash === undefined) {
    const { role, description, create } = candidateOf(source, 'a sub-agent');
    hash = fingerprint([role, description, String(source), String(create().constructor)]);
    subAgentHashes.set(source, hash);
  }
  return hash;
}
