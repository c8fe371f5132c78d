import { existsSync, statSync } from 'node:fs';
import { dirname, join, resolve, sep } from 'node:path';
import { fileURLToPath } from 'node:url';
import { JarvisError } from '@jarvis/core';
import { noSuchPath } from '@jarvis/workflow/internal';

/** The project to audit. With none named and none here, there is still a real one: this command's own. */
export function chooseFolder(named: string | undefined): { folder: string; note?: string } {
  const asked = resolve(named ?? '.');
  if (!existsSync(asked)) throw nothingToAudit(noSuchPath(named ?? asked));
  if (!statSync(asked).isDirectory()) throw nothingToAudit(`${asked} is a file. Name the folder of a Node project.`);
  if (hasPackages(asked)) return { folder: asked };

  const above = projectAround(asked);
  if (named === undefined) {
    if (above) return { folder: above };
    const own = ownProject();
    const note = 'There is no node_modules here, so these are the packages installed with jarvis itself.';
    if (own) return { folder: own, note };
  }
  const remedy = above
    ? `Install its packages, or audit the project around it: ${above}`
    : 'Run npm install there first.';
  throw nothingToAudit(`${asked} has no node_modules folder, so there are no packages to audit. ${remedy}`);
}

function hasPackages(folder: string): boolean {
  return statSync(join(folder, 'node_modules'), { throwIfNoEntry: false })?.isDirectory() ?? false;
}

function projectAround(folder: string): string | undefined {
  const parent = dirname(folder);
  if (parent === folder) return undefined;
  return existsSync(join(parent, 'package.json')) && hasPackages(parent) ? parent : projectAround(parent);
}

function ownProject(): string | undefined {
  const file = fileURLToPath(import.meta.url);
  const [installedIn = file] = file.split(`${sep}node_modules${sep}`);
  return installedIn === file ? projectAround(file) : installedIn;
}

function nothingToAudit(message: string): JarvisError {
  return new JarvisError('NOTHING_TO_AUDIT', message);
}
