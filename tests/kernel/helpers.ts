import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { defineTool } from '@jarvis/core';
import { AutoAgent } from '@jarvis/kernel';
import { Mesh } from '@jarvis/mesh';
import { type Script, ScriptedModel } from '@jarvis/testing';
import { afterAll } from 'vitest';
import { serve } from '../llm/helpers.ts';
import { collect, startMesh } from '../support/mesh.ts';

export class Analyst extends AutoAgent {
  role = 'analyst';
  capabilities = ['analysis'];
  systemPrompt = 'You analyse orders.';
  defaultKernelRole = 'coder';
}

export const STEP = { id: 'sum', agent: 'analyst', task: 'Total the orders' };

/** With sub-agents of its own, it is routed unless it says otherwise. */
export const analystWith = (fields: object) =>
  Object.assign(new Analyst(), 'subAgents' in fields && { defaultKernelRole: undefined }, fields);

export const tool = (name: string, execute = (_input, _ctx): unknown => 'ok', fields = {}) =>
  defineTool({ name, description: `The tool ${name}`, execute, ...fields });

/** A reply with one call of the tool for each input. */
export const calls = (name: string, ...inputs: (string | Record<string, unknown>)[]) => ({
  toolCalls: inputs.map((input) => ({ name, input })),
});

export const writes = (...programs: string[]) => calls('write_code', ...programs.map((code) => ({ code })));

export const done = (result: unknown) => `DONE: Finished\nRESULT: ${JSON.stringify(result)}`;

export const eventsOf = (mesh: Mesh, id = 'run') => collect(mesh.runs.events(id));

/** Starts a mesh with an analyst of these fields, whose model follows a script. */
export async function startAnalyst(fields: object, script: Script, settings = {}) {
  const [model, agent] = [await serve(script), analystWith(fields)];
  const mesh = await startMesh([agent], { ...model.settings, ...settings });
  return { agent, model, requests: model.requests, mesh };
}

/** Starts one step of an analyst with these fields against a script, as the run `run`. */
export async function startAgent(fields: object, script: Script, settings = {}, step = {}) {
  const { model, mesh } = await startAnalyst(fields, script, settings);
  const ended = mesh.workflow('run', [{ ...STEP, ...step }]).then(([result]) => result);
  return { ended, model, requests: model.requests, mesh, events: () => eventsOf(mesh) };
}

export async function runAgent(...given: Parameters<typeof startAgent>) {
  const started = await startAgent(...given);
  return { ...started, result: await started.ended };
}

// Starting a sandbox process takes longer than most tests, so those of a file that need no settings share a mesh.
let shared: { mesh: Mesh; model: ScriptedModel; dataDir: string } | undefined;
let respond: (request) => unknown;
let tasks = 0;

async function startShared() {
  const model = await ScriptedModel.start((request) => respond(request));
  const dataDir = mkdtempSync(join(tmpdir(), 'jarvis-test-'));
  const mesh = new Mesh({ ...model.settings, dataDir, logLevel: 'silent' });
  mesh.add(Analyst);
  await mesh.start();
  return { mesh, model, dataDir };
}

afterAll(async () => {
  if (!shared) return;
  await shared.mesh.stop();
  rmSync(shared.dataDir, { recursive: true, force: true });
  await shared.model.close();
});

/** Runs one step of the plain analyst against a script. */
export async function solve(script: Script, settings = {}, step = {}) {
  if (Object.keys(settings).length > 0) return runAgent({}, script, settings, step);
  shared ??= await startShared();
  const { mesh } = shared;
  const requests = [];
  respond = (request) => {
    const index = requests.push({ ...request, index: requests.length }) - 1;
    const reply = typeof script === 'function' ? script : script[index];
    return typeof reply === 'function' ? reply(requests[index]) : reply;
  };
  // A task of its own, so that no earlier test's code is reused.
  const id = `run-${++tasks}`;
  const [result] = await mesh.workflow(id, [{ ...STEP, task: `${STEP.task} of day ${tasks}`, ...step }]);
  return { result, requests, events: () => eventsOf(mesh, id) };
}
