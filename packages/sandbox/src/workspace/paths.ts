import { lstatSync, readlinkSync, realpathSync } from 'node:fs';
import { basename, dirname, isAbsolute, join, relative, resolve, sep } from 'node:path';
import { codeOf } from '@jarvis/core/internal';

/** A folder counts as inside itself. */
export function isInside(folder: string, path: string): boolean {
  const way = relative(folder, path);
  return way !== '..' && !way.startsWith(`..${sep}`) && !isAbsolute(way);
}

/** Where an absolute path leads, with every link followed, whether or not anything is there yet. */
export function realPathOf(path: string, linksLeft = 40): string {
  try {
    return realpathSync.native(path);
  } catch (error) {
    if (codeOf(error) !== 'ENOENT' || dirname(path) === path || linksLeft === 0) throw error;
  }
  const place = join(realPathOf(dirname(path), linksLeft), basename(path));
  if (!lstatSync(place, { throwIfNoEntry: false })?.isSymbolicLink()) return place;
  return realPathOf(resolve(dirname(place), readlinkSync(place)), linksLeft - 1);
}

/** For paths that are only compared: one that cannot be followed stands for itself. */
export function realPathOrSame(path: string): string {
  try {
    return realPathOf(path);
  } catch {
    return path;
  }
}

/** The folders between `root` and `path`, outermost first. */
export function foldersAbove(root: string, path: string): string[] {
  const parent = dirname(path);
  return parent.length > root.length ? [...foldersAbove(root, parent), parent] : [];
}
