import { existsSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { hasCode, JarvisError, resolveSettings } from '@jarvis/core/internal';
import { Mesh } from '@jarvis/mesh';
import type { RunDetails } from '@jarvis/workflow';
import { usageError } from '../command.ts';

export const JSON_OPTION = { json: { help: 'Print JSON' } } as const;

export function dataFolder(): string {
  return resolve(resolveSettings().dataDir);
}

/** Starting a mesh would make the folder, so this is asked first. */
export function hasStore(): boolean {
  return existsSync(join(dataFolder(), 'jarvis.db'));
}

/** Lends a started mesh that takes up no run by itself. */
export async function withMesh<T>(work: (mesh: Mesh) => Promise<T>, prepare?: (mesh: Mesh) => unknown): Promise<T> {
  const mesh = new Mesh({ resume: false });
  await prepare?.(mesh);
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

export function withRun<T>(
  id: string,
  work: (mesh: Mesh, run: RunDetails) => Promise<T>,
  prepare?: (mesh: Mesh) => unknown,
): Promise<T> {
  if (!hasStore()) throw notFound(id);
  return withMesh(async (mesh) => work(mesh, await detailsOf(mesh, id)), prepare);
}

export async function detailsOf(mesh: Mesh, id: string): Promise<RunDetails> {
  const run = await mesh.runs.get(id);
  if (run) return run;
  throw notFound(id);
}

function notFound(id: string): JarvisError {
  const message = `There is no run "${id}" in ${dataFolder()}. See jarvis runs list, or set JARVISCORE_DATA_DIR to the app's data folder.`;
  return new JarvisError('RUN_NOT_FOUND', message);
}
