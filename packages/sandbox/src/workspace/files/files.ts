import { constants, existsSync } from 'node:fs';
import { lstat, mkdir, readdir, rm } from 'node:fs/promises';
import { dirname, join, relative, sep } from 'node:path';
import { checkOptions, checkValue, codeOf, decodeText, JarvisError, rules } from '@jarvis/core/internal';
import { fileError, refused } from '../errors.ts';
import { fileChanges } from '../files-written.ts';
import type { Protection } from '../protection.ts';
import { check, locate, type Purpose, withFile } from './locate.ts';

const LARGEST_READ_BYTES = 16 * 1024 * 1024;
const MOST_LISTED = 20_000;

const PATH = {
  expected: 'a path',
  accepts: (path: unknown) => typeof path === 'string' && path !== '' && path.length <= 4096 && !path.includes('\0'),
};
const CONTENT = {
  expected: 'text or bytes (JSON.stringify turns an object into text)',
  accepts: (content: unknown) =>
    typeof content === 'string' || content instanceof ArrayBuffer || ArrayBuffer.isView(content),
};
const ENCODING = {
  expected: 'left out, since text is UTF-8 (files.readBytes and a Uint8Array serve for the rest)',
  accepts: (given: unknown) => /^utf-?8$/i.test(String(Object(given).encoding ?? given ?? 'utf8')),
};
const FOLDER_OPTIONS = { recursive: rules.flag };

export type Operation = (args: unknown[], signal: AbortSignal) => Promise<unknown>;

/** The host functions `files.*` and `blobPath`. */
export function fileOperations(protection: Protection, outputDir: string): Record<string, Operation> {
  const { root } = protection;

  async function at<T>(given: unknown, purpose: Purpose, use: (path: string) => Promise<T>): Promise<T> {
    checkValue('The first argument', given, PATH);
    try {
      return await use(locate(protection, given as string, purpose));
    } catch (error) {
      throw fileError(given as string, error);
    }
  }

  function read(path: string): Promise<Buffer> {
    return withFile(root, path, constants.O_RDONLY, (file, size) => {
      if (size <= LARGEST_READ_BYTES) return file.readFile();
      throw tooLarge(`${path} has ${size} bytes, and the limit is ${LARGEST_READ_BYTES}. Read it in parts with bash.`);
    });
  }

  const writing =
    (appends: boolean): Operation =>
    ([given, content, encoding]) =>
      at(given, 'write', async (path) => {
        checkValue('What is written', content, CONTENT);
        checkValue('The third argument', encoding, ENCODING);
        const data = content instanceof ArrayBuffer ? new Uint8Array(content) : (content as string | Uint8Array);
        const kind = existsSync(path) ? 'modified' : 'created';
        await mkdir(dirname(path), { recursive: true });
        const flags = constants.O_WRONLY | constants.O_CREAT | (appends ? constants.O_APPEND : 0);
        await withFile(root, path, flags, async (file) => {
          if (!appends) await file.truncate();
          await file.writeFile(data);
        });
        return { path, files: fileChanges({ [kind]: [path] }) };
      });

  /** Absolute paths, those of folders with a separator at the end. It enters neither links nor protected folders. */
  async function entriesOf(folder: string, recursive: boolean, found: string[] = []): Promise<string[]> {
    for (const entry of await readdir(folder, { withFileTypes: true })) {
      const path = join(folder, entry.name);
      if (found.push(entry.isDirectory() ? path + sep : path) > MOST_LISTED) {
        throw tooLarge(`There are more than ${MOST_LISTED} files. Take one folder at a time.`);
      }
      if (recursive && entry.isDirectory() && protection.accessTo(path) === 'open') await entriesOf(path, true, found);
    }
    return found;
  }

  async function list(folder: string, recursive: boolean): Promise<string[]> {
    return (await entriesOf(folder, recursive))
      .filter((path) => protection.accessTo(path) !== 'hidden')
      .map((path) => relative(folder, path).replaceAll(sep, '/') + (path.endsWith(sep) ? '/' : ''))
      .sort();
  }

  async function remove(path: string, recursive: boolean): Promise<unknown> {
    if (path === root) throw refused(path, 'is the workspace itself. Remove what is in it instead');
    const inside = (await lstat(path)).isDirectory() ? await entriesOf(path, true) : undefined;
    if (inside?.length && !recursive) throw refused(path, 'is not empty. Pass { recursive: true } to remove it all');
    for (const entry of inside ?? []) check(protection, entry, entry, 'remove');
    await rm(path, { recursive: true });
    return { path, files: fileChanges({ removed: inside?.filter((entry) => !entry.endsWith(sep)) ?? [path] }) };
  }

  return {
    'files.read': ([given, encoding]) =>
      at(given, 'read', async (path) => {
        checkValue('The second argument', encoding, ENCODING);
        return decodeText(await read(path), given as string);
      }),
    'files.readBytes': ([given]) => at(given, 'read', async (path) => new Uint8Array(await read(path))),
    'files.write': writing(false),
    'files.append': writing(true),
    'files.list': ([given, options]) => at(given ?? '.', 'read', (path) => list(path, isRecursive(options))),
    'files.exists': ([given]) =>
      at(given, 'read', async (path) => existsSync(path)).catch((error) => {
        if (codeOf(error.cause) === 'ENOTDIR') return false;
        throw error;
      }),
    'files.remove': ([given, options]) => at(given, 'remove', (path) => remove(path, isRecursive(options))),
    blobPath: ([name]) =>
      at(`${outputDir}/${name}`, 'write', (path) => mkdir(dirname(path), { recursive: true }).then(() => path)),
  };
}

function isRecursive(options: unknown = {}): boolean {
  checkOptions('The second argument', options, FOLDER_OPTIONS);
  return (options as { recursive?: boolean }).recursive ?? false;
}

function tooLarge(message: string): JarvisError {
  return new JarvisError('VALUE_TOO_LARGE', message, { retryable: false });
}
