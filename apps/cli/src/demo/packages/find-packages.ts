import { readdir, realpath, stat } from 'node:fs/promises';
import { basename, dirname, join, relative, sep } from 'node:path';
import { codeOf, messageOf } from '@jarvis/core/internal';
import { inBatches } from './in-batches.ts';
import { readManifest } from './manifest.ts';

/** One copy of a package on the disk. */
export interface InstalledPackage {
  name: string;
  version: string;
  licence: string | undefined;
  installScripts: Record<string, string>;
  /** From the project's folder. */
  path: string;
}

export interface Inventory {
  folder: string;
  packages: InstalledPackage[];
  /** The project's own packages, which are linked and not installed. What they have installed is in `packages`. */
  linked: string[];
  unreadable: { path: string; reason: string }[];
}

const MODULES = 'node_modules';
// Where pnpm, Bun, Yarn and Deno keep the real folders that their links lead to.
const STORES = ['.pnpm', '.bun', '.store', '.deno'];

/** Every package under a project's `node_modules`, once, however many links lead to it. */
export async function findPackages(project: string): Promise<Inventory> {
  const folder = await realpath(project);
  const inventory: Inventory = { folder, packages: [], linked: [], unreadable: [] };
  const seen = new Set<string>();
  const queue = new Set([join(folder, MODULES)]);
  const giveUpOn = (path: string, reason: string): void =>
    void inventory.unreadable.push({ path: relative(folder, path), reason });

  const namesIn = async (path: string): Promise<string[]> => {
    try {
      return await readdir(path);
    } catch (error) {
      if (codeOf(error) !== 'ENOENT' && codeOf(error) !== 'ENOTDIR') giveUpOn(path, messageOf(error));
      return [];
    }
  };

  const visitPackage = async (modules: string, name: string): Promise<void> => {
    const entry = join(modules, name);
    const real = await realpath(entry).catch(() => undefined);
    if (real === undefined) return giveUpOn(entry, 'The link leads nowhere');
    if (real === folder || seen.has(real)) return;
    seen.add(real);
    if (!(await stat(real)).isDirectory()) return;

    queue.add(join(real, MODULES));
    const home = real === entry ? modules : modulesHolding(real);
    if (home === undefined) return void inventory.linked.push(relative(folder, real));
    // In a store, a package's dependencies lie beside it.
    if (home.split(sep).some((part) => STORES.includes(part))) queue.add(home);
    const { name: ownName = name, version = 'unknown', ...rest } = await readManifest(real);
    inventory.packages.push({ name: ownName, version, ...rest, path: relative(folder, real) });
  };

  const visitEntry = async (modules: string, name: string): Promise<void> => {
    const path = join(modules, name);
    if (STORES.includes(name)) {
      for (const slot of await namesIn(path))
        queue.add(slot === MODULES ? join(path, slot) : join(path, slot, MODULES));
    } else if (name.startsWith('@') && !name.includes('/')) {
      for (const member of await namesIn(path)) await visitEntry(modules, `${name}/${member}`);
    } else if (!basename(name).startsWith('.')) {
      await visitPackage(modules, name).catch((error: unknown) => giveUpOn(path, messageOf(error)));
    }
  };

  // The queue grows while it is walked.
  for (const waiting of queue) {
    const modules = await realpath(waiting).catch(() => undefined);
    if (modules === undefined || seen.has(modules)) continue;
    seen.add(modules);
    await inBatches(await namesIn(modules), (name) => visitEntry(modules, name));
  }

  inventory.packages.sort((a, b) => a.name.localeCompare(b.name) || a.path.localeCompare(b.path));
  inventory.unreadable.sort((a, b) => a.path.localeCompare(b.path));
  inventory.linked.sort();
  return inventory;
}

/** The `node_modules` that a folder is installed in, if it is. */
function modulesHolding(folder: string): string | undefined {
  const parent = dirname(folder);
  const holder = basename(parent).startsWith('@') ? dirname(parent) : parent;
  return basename(holder) === MODULES ? holder : undefined;
}
