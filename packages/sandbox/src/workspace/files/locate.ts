import { constants } from 'node:fs';
import { type FileHandle, open, readlink } from 'node:fs/promises';
import { basename, dirname, join, resolve } from 'node:path';
import { refused } from '../errors.ts';
import { isInside, realPathOf, realPathOrSame } from '../paths.ts';
import { isInPackages, type Protection } from '../protection.ts';

export type Purpose = 'read' | 'write' | 'remove';

/** The real path of what code asked for, if code may use it so. Removing a link does not follow it. */
export function locate(protection: Protection, given: string, purpose: Purpose): string {
  const { root } = protection;
  const written = resolve(root, given);
  protection.followTopLinks();
  // From outside, only a path that leads into the workspace gets further, so that no error tells what is out there.
  const start = isInside(root, written) ? written : realPathOrSame(written);
  check(protection, given, start, purpose);
  const real = purpose === 'remove' ? join(realPathOf(dirname(start)), basename(start)) : realPathOf(start);
  check(protection, given, real, purpose);
  return real;
}

export function check(protection: Protection, given: string, path: string, purpose: Purpose): void {
  if (!isInside(protection.root, path)) {
    throw refused(given, 'leads outside the workspace. Use a path inside it. The user chooses it with CODER_WORKSPACE');
  }
  const access = protection.accessTo(path);
  if (access === 'hidden') {
    throw refused(given, "is protected: secrets, .git and the runtime's data are kept from code. Do without it");
  }
  if (access === 'read-only' && purpose !== 'read') {
    throw refused(given, 'is read-only, since other programs run what is in it. Write to outputDir instead');
  }
}

/** Opens a located path, and checks the file that was really opened before `use` may touch it. */
export async function withFile<T>(
  root: string,
  path: string,
  flags: number,
  use: (file: FileHandle, size: number) => Promise<T>,
): Promise<T> {
  // Without the last flag, opening a named pipe would wait for ever.
  const file = await open(path, flags | constants.O_NOFOLLOW | constants.O_NONBLOCK);
  try {
    const stats = await file.stat();
    if (!stats.isFile()) throw Object.assign(new Error(), { code: stats.isDirectory() ? 'EISDIR' : 'ENXIO' });
    // Package managers link their files from a store.
    if (stats.nlink > 1 && !isInPackages(root, path)) {
      throw refused(path, 'is a hard link, whose other name may be protected. The user can put a copy in its place');
    }
    const opened = await readlink(`/proc/self/fd/${file.fd}`).catch(() => path);
    if (opened !== path) throw refused(path, 'was moved while it was being opened. Try again');
    return await use(file, stats.size);
  } finally {
    await file.close();
  }
}
