import { AutoAgent } from '@jarvis/kernel';
import type { Mesh } from '@jarvis/mesh';
import type { Script } from '@jarvis/testing';
import { serve } from '../llm/helpers.ts';
import { collect, startMesh } from '../support/mesh.ts';

export class Analyst extends AutoAgent {
  role = 'analyst';
  capabilities = ['analysis'];
  systemPrompt = 'You analyse orders.';
}

export const STEP = { id: 'sum', agent: 'analyst', task: 'Total the orders' };

export const writes = (...programs: string[]) => ({
  toolCalls: programs.map((code) => ({ name: 'write_code', input: { code } })),
});

/** Runs one step of the analyst against a script. */
export async function solve(script: Script, settings = {}, step = {}) {
  const model = await serve(script);
  const mesh = await startMesh([Analyst], { ...model.settings, ...settings });
  const [result] = await mesh.workflow('run', [{ ...STEP, ...step }]);
  return { result, requests: model.requests, mesh };
}

export const eventsOf = (mesh: Mesh) => collect(mesh.runs.events('run'));
