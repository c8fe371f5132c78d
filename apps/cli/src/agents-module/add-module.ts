import type { Tool, WorkflowRef } from '@jarvis/core';
import { isTool } from '@jarvis/core/internal';
import type { Mesh } from '@jarvis/mesh';
import { codeOfWorkflow } from '@jarvis/workflow/internal';
import { findExports } from './find-exports.ts';

/** Gives a mesh the agents, workflows and tools that a user's file exports, and says which workflows those are. */
export async function addModule(mesh: Mesh, file: string): Promise<{ name: string; version: number }[]> {
  const [{ loadModule }, { findAgents }] = await Promise.all([import('./load-module.ts'), import('./find-agents.ts')]);
  const exports = await loadModule(file);
  const definitions = findExports(exports, isDefinition);
  const workflows = definitions.flatMap((definition) => codeOfWorkflow(definition) ?? []);
  for (const agent of findAgents(exports, file, workflows.length > 0)) mesh.add(agent);
  mesh.register(...definitions);
  return workflows;
}

function isDefinition(value: unknown): value is WorkflowRef | Tool {
  return isTool(value) || codeOfWorkflow(value) !== undefined;
}
