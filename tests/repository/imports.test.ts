import { join, sep } from 'node:path';
import { expect, test } from 'vitest';
import { importsOf, packageNameOf, resolveImport } from '../../scripts/distribution/imports.js';
import { modules, packages } from './helpers.ts';

const FLOORS = [
  ['core'],
  ['atoms', 'llm', 'memory', 'p2p', 'redis', 'sandbox', 'store', 'telemetry', 'workflow'],
  ['kernel', 'mesh'],
  ['testing'],
  ['cli'],
];

const floorOf = (name: string) => FLOORS.findIndex((floor) => floor.some((id) => name === `@jarvis/${id}`));

test('every form of import is found, and text that only looks like one is not', () => {
  const source = [
    "import { a,\n  type B } from 'named';",
    "import type { C } from 'type';",
    "import 'bare';",
    "export * as d from 'all';",
    "declare module 'augmented' {}",
    "await import('lazy');",
    "createRequire(import.meta.url)('required');",
    `export const hint = "Write: import { Mesh } from 'text'";`,
  ].join('\n');
  expect(importsOf(source).map(({ specifier, eager }) => `${specifier} ${eager}`)).toEqual([
    'named true',
    'type false',
    'bare true',
    'all true',
    'augmented false',
    'lazy false',
    'required false',
  ]);
});

test('every package has a floor', () => {
  expect(packages.map(({ id }) => id).sort()).toEqual(FLOORS.flat().sort());
});

test('a package imports only from lower floors, and only through entry points', () => {
  const faults = modules.flatMap(({ owner, file, path, imports }) =>
    imports
      .filter(({ specifier }) => {
        const target = resolveImport(specifier, file, packages);
        if (!target) return false;
        if (specifier.startsWith('.')) return !target.startsWith(join(owner.folder, 'src', sep));
        return floorOf(packageNameOf(specifier)) >= floorOf(owner.manifest.name);
      })
      .map(({ specifier }) => `${path} imports ${specifier}`),
  );
  expect(faults).toEqual([]);
});

test('no module loads itself through others', () => {
  const byFile = new Map(modules.map((module) => [module.file, module]));
  const cleared = new Set<string>();
  const cycles: string[] = [];
  const visit = (file: string | undefined, trail: string[]) => {
    const module = byFile.get(file ?? '');
    if (!module || cleared.has(module.path)) return;
    const next = [...trail, module.path];
    if (trail.includes(module.path)) return void cycles.push(next.slice(trail.indexOf(module.path)).join(' > '));
    for (const { specifier, eager } of module.imports) {
      if (eager) visit(resolveImport(specifier, module.file, packages), next);
    }
    cleared.add(module.path);
  };
  for (const { file } of modules) visit(file, []);
  expect(cycles).toEqual([]);
});

test.each(packages)('$manifest.name declares what it imports, and nothing else', (owner) => {
  const { dependencies, optionalDependencies, peerDependencies } = owner.manifest;
  const imported = modules
    .filter((module) => module.owner === owner)
    .flatMap(({ imports }) => imports.map(({ specifier }) => specifier))
    .filter((specifier) => !/^(\.|node:)/.test(specifier))
    .map(packageNameOf);
  const declared = Object.keys({ ...dependencies, ...optionalDependencies, ...peerDependencies });
  expect(declared.sort()).toEqual([...new Set(imported)].sort());
});
