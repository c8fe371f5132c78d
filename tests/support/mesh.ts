import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { CustomAgent, type JarvisContext, type Task } from '@jarvis/core';
import { isAgent, isAgentClass } from '@jarvis/core/internal';
import { Mesh, type MeshOptions } from '@jarvis/mesh';
import { onTestFinished, vi } from 'vitest';

export { deferred } from '@jarvis/core/internal';

export function tempFolder() {
  const folder = mkdtempSync(join(tmpdir(), 'jarvis-test-'));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true, maxRetries: 3 }));
  return folder;
}

/** An agent whose one capability is `${role}ing`. `members` are set on it: handlers, `agentId`, `capabilities`. */
export function agent(
  role: string,
  execute?: (this: CustomAgent, task: Task, ctx: JarvisContext) => unknown,
  members = {},
) {
  const made = new CustomAgent({ role, capabilities: [`${role}ing`] });
  return Object.assign(made, execute && { executeTask: execute }, members);
}

/** A started mesh with these agents, workflows and tools, on a folder of its own, unless `dataDir` is given. It is stopped when the test ends. */
export async function startMesh(members: object[] = [], options: MeshOptions = {}) {
  const mesh = new Mesh({ logLevel: 'silent', ...options, dataDir: options.dataDir ?? tempFolder() });
  for (const member of members) {
    if (isAgent(member) || isAgentClass(member)) mesh.add(member);
    else mesh.register(member);
  }
  onTestFinished(async () => {
    const stopped = mesh.stop();
    await (options.clock as { advance?(ms: number): Promise<void> } | undefined)?.advance?.(60_000);
    await stopped;
  });
  await mesh.start();
  return mesh;
}

/** Waits for a state that the test has no promise for. */
export function until<T>(check: () => T | Promise<T>) {
  return vi.waitUntil(check, { interval: 2, timeout: 30_000 });
}

export function statusIs(mesh: Mesh, id: string, status: string) {
  return until(async () => (await mesh.runs.get(id))?.status === status);
}

export function aborted(signal: AbortSignal): Promise<never> {
  return new Promise((_resolve, reject) => signal.addEventListener('abort', () => reject(signal.reason)));
}

export async function collect<T>(items: AsyncIterable<T>) {
  const all: T[] = [];
  for await (const item of items) all.push(item);
  return all;
}

/** Lets the grace pass, and waits until no run is left in memory. */
export async function parked(mesh: Mesh, clock: { advance(ms: number): Promise<void> }) {
  await until(async () => {
    await clock.advance(200);
    return mesh.getDiagnostics().activeRuns === 0;
  });
}
