import { readFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import { importsOf } from '../../scripts/distribution/imports.js';
import { readPackages, root, sourceFiles } from '../../scripts/distribution/workspace.js';

export { root };

export const packages = readPackages();

export const read = (path: string) => readFileSync(join(root, path), 'utf8');

/** Every source module of the published packages. */
export const modules = packages.flatMap((owner) =>
  sourceFiles(owner.folder)
    .filter((file) => file.endsWith('.ts'))
    .map((file) => {
      const source = readFileSync(file, 'utf8');
      return { owner, file, path: relative(root, file), source, imports: importsOf(source) };
    }),
);
