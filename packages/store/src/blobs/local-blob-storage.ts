import { randomUUID } from 'node:crypto';
import { mkdir, readdir, readFile, realpath, rename, rm, rmdir, stat, unlink, writeFile } from 'node:fs/promises';
import { basename, dirname, join, resolve, sep } from 'node:path';
import type { BlobStorage } from '@jarvis/core';
import { checkValue, codeOf, JarvisError, messageOf, rules } from '@jarvis/core/internal';
import { asTextIfText, checkContent } from './blob-content.ts';
import { blobPathParts, HALF_WRITTEN, invalidBlobPath, listingOf } from './blob-path.ts';

const NO_SUCH_BLOB = new Set<string | undefined>(['ENOENT', 'ENOTDIR', 'EISDIR']);

/** Blobs as files under one folder. */
export class LocalBlobStorage implements BlobStorage {
  readonly basePath: string;

  constructor(basePath: string) {
    checkValue('The folder of a LocalBlobStorage', basePath, rules.name);
    this.basePath = resolve(basePath);
  }

  async save(path: string, content: string | Uint8Array): Promise<void> {
    checkContent(content);
    let partial: string | undefined;
    try {
      const file = await this.#locate(path, blobPathParts(path));
      await mkdir(dirname(file), { recursive: true });
      // Written aside and renamed, so that neither a reader nor a crash meets half a file.
      partial = join(dirname(file), randomUUID() + HALF_WRITTEN);
      await writeFile(partial, content);
      await replace(file, partial);
    } catch (cause) {
      if (partial) await rm(partial, { force: true });
      throw this.#failure(path, cause);
    }
  }

  async load(path: string): Promise<string | Uint8Array | null> {
    return asTextIfText(await this.#use(path, (file) => readFile(file)));
  }

  loadBytes(path: string): Promise<Uint8Array | null> {
    return this.#use(path, (file) => readFile(file));
  }

  async exists(path: string): Promise<boolean> {
    return (await this.#use(path, (file) => stat(file)))?.isFile() ?? false;
  }

  async list(prefix = ''): Promise<string[]> {
    const { start, folder } = listingOf(prefix);
    const paths = await this.#use(prefix, (found) => filesUnder(found, [...folder, ''].join('/')), folder);
    return (paths ?? []).filter((path) => path.startsWith(start)).sort();
  }

  async delete(path: string): Promise<boolean> {
    return (await this.exists(path)) && (await this.#use(path, (file) => unlink(file))) !== null;
  }

  async #use<T>(path: string, action: (file: string) => Promise<T>, parts = blobPathParts(path)): Promise<T | null> {
    try {
      return await action(await this.#locate(path, parts));
    } catch (cause) {
      if (NO_SUCH_BLOB.has(codeOf(cause))) return null;
      throw this.#failure(path, cause);
    }
  }

  async #locate(path: string, parts: string[]): Promise<string> {
    const base = await followLinks(this.basePath);
    const file = await followLinks(join(base, ...parts));
    if (parts.length > 0 && !file.startsWith(join(base, sep)))
      throw invalidBlobPath(path, 'leads outside the storage folder through a link');
    return file;
  }

  #failure(path: string, cause: unknown): JarvisError {
    if (cause instanceof JarvisError) return cause;
    return new JarvisError(
      'BLOB_STORAGE_FAILED',
      `The blob "${path}" in ${this.basePath} cannot be used: ${messageOf(cause)}. ` +
        'Check that the folder is writable and that no part of the path is both a blob and a folder.',
      { cause },
    );
  }
}

/** Folders that deleted blobs left empty give way to a blob of their name. */
async function replace(file: string, partial: string): Promise<void> {
  try {
    await rename(partial, file);
  } catch (error) {
    if (codeOf(error) !== 'EISDIR') throw error;
    await removeEmptyFolders(file);
    await rename(partial, file);
  }
}

async function removeEmptyFolders(folder: string): Promise<void> {
  for (const entry of await readdir(folder, { withFileTypes: true })) {
    if (entry.isDirectory()) await removeEmptyFolders(join(folder, entry.name));
  }
  await rmdir(folder);
}

/** The real place of a path whose last parts may not exist yet. */
async function followLinks(path: string): Promise<string> {
  try {
    return await realpath(path);
  } catch (error) {
    if (!NO_SUCH_BLOB.has(codeOf(error)) || dirname(path) === path) throw error;
    return join(await followLinks(dirname(path)), basename(path));
  }
}

async function filesUnder(folder: string, prefix: string): Promise<string[]> {
  const entries = await readdir(folder, { withFileTypes: true });
  const found = entries.map((entry) => {
    if (entry.isDirectory()) return filesUnder(join(folder, entry.name), `${prefix}${entry.name}/`);
    return entry.isFile() && !entry.name.endsWith(HALF_WRITTEN) ? [prefix + entry.name] : [];
  });
  return (await Promise.all(found)).flat();
}
