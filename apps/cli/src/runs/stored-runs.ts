import { existsSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { hasCode, JarvisError, resolveSettings } from '@jarvis/core/internal';
import { Mesh, type MeshOptions } from '@jarvis/mesh';
import { withoutCredentials } from '@jarvis/mesh/internal';
import type { RunDetails } from '@jarvis/workflow';
import { ONLOOKER } from '../cluster/mesh-options.ts';
import { usageError } from '../command.ts';

export const JSON_OPTION = { json: { help: 'Print JSON' } } as const;

/** How a command that executes a run sets its mesh up. */
export interface Setup {
  options: MeshOptions;
  prepare?(mesh: Mesh): unknown;
}

/** Where the runs are, for a message. */
export function storePlace(): string {
  const { redisUrl, dataDir, namespace } = resolveSettings();
  const place = redisUrl ? withoutCredentials(redisUrl) : resolve(dataDir);
  return namespace === 'default' ? place : `the namespace "${namespace}" of ${place}`;
}

/** Completes "See ..., or". */
export function lookElsewhere(): string {
  return resolveSettings().redisUrl
    ? "set REDIS_URL and JARVISCORE_NAMESPACE to the app's"
    : "set JARVISCORE_DATA_DIR to the app's data folder";
}

/** Starting a mesh would make the folder, so this is asked first. */
export function hasStore(): boolean {
  const { redisUrl, dataDir } = resolveSettings();
  return redisUrl !== undefined || existsSync(join(dataDir, 'jarvis.db'));
}

/** Lends a started mesh that takes up no run by itself. */
export async function withMesh<T>(work: (mesh: Mesh) => Promise<T>, setup?: Setup): Promise<T> {
  const mesh = new Mesh(setup?.options ?? ONLOOKER);
  await setup?.prepare?.(mesh);
  await mesh.start();
  try {
    return await work(mesh);
  } catch (error) {
    // The options of these commands are passed on as they are, and checked there.
    throw hasCode(error, 'INVALID_ARGUMENT') ? usageError(error.message) : error;
  } finally {
    await mesh.stop();
  }
}

export function withRun<T>(id: string, work: (mesh: Mesh, run: RunDetails) => Promise<T>, setup?: Setup): Promise<T> {
  if (!hasStore()) throw notFound(id);
  return withMesh(async (mesh) => work(mesh, await detailsOf(mesh, id)), setup);
}

export async function detailsOf(mesh: Mesh, id: string): Promise<RunDetails> {
  const run = await mesh.runs.get(id);
  if (run) return run;
  throw notFound(id);
}

function notFound(id: string): JarvisError {
  const message = `There is no run "${id}" in ${storePlace()}. See jarvis runs list, or ${lookElsewhere()}.`;
  return new JarvisError('RUN_NOT_FOUND', message);
}
