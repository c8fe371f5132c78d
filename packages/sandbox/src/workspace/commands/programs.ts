import { accessSync, constants } from 'node:fs';
import { delimiter, isAbsolute, join } from 'node:path';
import { isInside, realPathOrSame } from '../paths.ts';

/** Looks on a search path, but never inside the workspace, where code could have put a program of that name. */
export function findProgram(name: string, root: string, searchPath = process.env.PATH ?? ''): string | undefined {
  return searchPath
    .split(delimiter)
    .filter((folder) => isAbsolute(folder) && !isInside(root, folder) && !isInside(root, realPathOrSame(folder)))
    .map((folder) => join(folder, name))
    .find(isExecutable);
}

function isExecutable(path: string): boolean {
  try {
    accessSync(path, constants.X_OK);
    return true;
  } catch {
    return false;
  }
}
