import type { Task } from '@jarvis/core';
import { fingerprint } from '@jarvis/core/internal';
import type { AutoAgent } from '../auto-agent.ts';
import { jsonSchemaOf } from '../tools/json-schema.ts';

const WORDS_IN_A_NAME = 6;

/** The name of the function for this agent and this task. Another prompt, tool or schema makes another agent. */
export async function functionNameOf(agent: AutoAgent, { task }: Task): Promise<string> {
  const { role, systemPrompt, defaultKernelRole, outputSchema, tools = [] } = agent;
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
    systemPrompt,
    defaultKernelRole,
    offered,
    outputSchema && (await jsonSchemaOf(outputSchema)),
    task,
  ];
  const words = `${role} ${task.slice(0, 200)}`.toLowerCase().match(/[\p{L}\p{N}]+/gu) ?? [];
  const readable = [...words.slice(0, WORDS_IN_A_NAME).join('_')].slice(0, 60).join('');
  return `${readable}_${fingerprint(identity).slice(0, 20)}`;
}
