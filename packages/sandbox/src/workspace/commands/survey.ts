import { lstatSync, readlinkSync, type Stats } from 'node:fs';
import { readdir, rename, rm, symlink } from 'node:fs/promises';
import { join } from 'node:path';
import { unavailable } from '../errors.ts';
import { type FileChanges, fileChanges } from '../files-written.ts';
import { type Access, isInPackages, type Protection, SET_ASIDE } from '../protection.ts';

const MOST_REPORTED = 1000;
export const MOST_SURVEYED = 200_000;

export interface Guarded {
  access: Exclude<Access, 'open'>;
  isFolder: boolean;
}

/** A workspace at one moment. */
export interface Survey {
  /** Each file that code may change, with a stamp that changes when it does. */
  files: Map<string, string>;
  /** The outermost paths that a command must not read, or must not change. */
  guarded: Map<string, Guarded>;
  /** Protected links, with their targets. No mount can cover a link. */
  links: Map<string, string>;
}

export async function survey(protection: Protection, mostEntries = Number.POSITIVE_INFINITY): Promise<Survey> {
  const { root } = protection;
  const found: Survey = { files: new Map(), guarded: new Map(), links: new Map() };
  const hardLinks = new Map<string, { names: number; paths: string[] }>();
  let entries = 0;

  async function visit(folder: string, inherited: Access): Promise<void> {
    for (const name of await readdir(folder)) {
      if (++entries > mostEntries) return;
      const path = join(folder, name);
      const stats = lstatSync(path, { throwIfNoEntry: false });
      if (!stats) continue;
      const isFolder = stats.isDirectory();
      // A socket or a pipe leads to a process outside.
      const access = isFolder || stats.isFile() || stats.isSymbolicLink() ? protection.accessTo(path) : 'hidden';
      if (access !== inherited && access !== 'open') {
        if (stats.isSymbolicLink()) found.links.set(path, readlinkSync(path));
        else found.guarded.set(path, { access, isFolder });
      }
      if (access === 'hidden') continue;
      if (!isFolder) note(path, stats, access);
      // What cannot be looked into may hold anything.
      else if (!isInPackages(root, path)) await visit(path, access).catch(() => hide(path, true));
    }
  }

  function note(path: string, stats: Stats, access: Access): void {
    if (access === 'open') found.files.set(path, `${stats.ino} ${stats.size} ${stats.mtimeMs} ${stats.ctimeMs}`);
    if (stats.nlink === 1 || !stats.isFile()) return;
    const file = `${stats.dev} ${stats.ino}`;
    if (!hardLinks.has(file)) hardLinks.set(file, { names: stats.nlink, paths: [] });
    if (access === 'open') hardLinks.get(file)?.paths.push(path);
  }

  function hide(path: string, isFolder: boolean): void {
    found.guarded.set(path, { access: 'hidden', isFolder });
  }

  await visit(root, 'open');
  if (entries > mostEntries) {
    throw unavailable(`The workspace holds more than ${mostEntries} files. Set CODER_WORKSPACE to a smaller folder.`);
  }
  for (const { names, paths } of hardLinks.values()) {
    if (paths.length < names) for (const path of paths) hide(path, false);
  }
  return found;
}

export function changesBetween(before: Survey, after: Survey): FileChanges {
  const changes = fileChanges();
  const note = (kind: keyof FileChanges, path: string): void => {
    if (changes[kind].length < MOST_REPORTED) changes[kind].push(path);
  };
  for (const [path, stamp] of after.files) {
    if (before.files.get(path) !== stamp) note(before.files.has(path) ? 'modified' : 'created', path);
  }
  for (const path of before.files.keys()) if (!after.files.has(path)) note('removed', path);
  return changes;
}

/**
 * A mount covers only what exists, so a command can make a `.npmrc` or a hook where there was none. These are renamed,
 * and not removed, since the user may have made them meanwhile. Returns their paths.
 */
export async function undoProtected(protection: Protection, before: Survey, after: Survey): Promise<string[]> {
  const isNew = (path: string): boolean =>
    !before.guarded.has(path) && protection.accessTo(path) !== 'open' && !isInPackages(protection.root, path);
  // Innermost first.
  const made = [...after.guarded.keys()].filter(isNew).reverse();
  const linked = [...after.links].flatMap(([path, to]) => (before.links.get(path) === to ? [] : path));
  const results = await Promise.allSettled(linked.map((path) => rm(path)));
  for (const path of made) results.push(...(await Promise.allSettled([rename(path, freeName(path))])));
  const lost = [...before.links].filter(([path, to]) => after.links.get(path) !== to);
  results.push(...(await Promise.allSettled(lost.map(([path, to]) => symlink(to, path)))));
  const failure = results.find((result) => result.status === 'rejected');
  if (failure) {
    throw unavailable(`A command changed a protected path, which could not be undone (${failure.reason}). Look at it.`);
  }
  return [...new Set([...made, ...linked, ...lost.map(([path]) => path)])];
}

function freeName(path: string): string {
  for (let count = 1; ; count++) {
    const name = `${path}${count > 1 ? `.${count}` : ''}${SET_ASIDE}`;
    if (!lstatSync(name, { throwIfNoEntry: false })) return name;
  }
}
