import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { readManifest } from '../../scripts/distribution/workspace.js';
import { deriveRootManifest } from '../../scripts/root-manifest.ts';
import { packages, read, root } from './helpers.ts';

test("the root's version and dependencies follow from the packages' (`pnpm generate` writes them)", () => {
  const manifest = readManifest(root);
  expect(manifest).toEqual({ ...manifest, ...deriveRootManifest(packages.map((one) => one.manifest)) });
});

test('the root has no range that only pnpm understands', () => {
  expect(read('package.json')).not.toMatch(/"(workspace|catalog):/);
});

test('the lockfile holds no registry address', () => {
  const lines = read('pnpm-lock.yaml').split('\n');
  // The notice of a deprecated package is its author's prose, and may hold a link.
  expect(lines.filter((line) => /:\/\/|tarball:/.test(line) && !/^\s+deprecated:/.test(line))).toEqual([]);
});

test.each(packages)('$manifest.name has a README, and a source for each entry point', ({ folder, manifest }) => {
  const sources = Object.values(manifest.exports ?? {}).map((entry) => entry['jarvis-source']);
  expect(['README.md', ...sources].filter((file) => !existsSync(join(folder, file)))).toEqual([]);
});

describe('deriving the root manifest', () => {
  const named = (name: string, fields = {}) => ({ name, version: '1.2.3', ...fields });

  test('adds the versions up, place by place', () => {
    expect(deriveRootManifest([named('a'), named('b', { version: '0.10.1' })]).version).toBe('1.12.4');
  });

  test('requires what any package requires, and leaves the siblings out', () => {
    const derived = deriveRootManifest([
      named('a', { dependencies: { x: '^1', '@jarvis/core': 'workspace:^' }, optionalDependencies: { y: '^2' } }),
      named('b', {
        optionalDependencies: { x: '^1' },
        peerDependencies: { z: '^3' },
        peerDependenciesMeta: { z: { optional: true } },
      }),
    ]);
    expect(derived).toEqual({
      version: '2.4.6',
      dependencies: { x: '^1' },
      optionalDependencies: { y: '^2' },
      peerDependencies: { z: '^3' },
      peerDependenciesMeta: { z: { optional: true } },
    });
  });

  test('refuses two ranges for one dependency', () => {
    const manifests = [named('a', { dependencies: { x: '^1' } }), named('b', { dependencies: { x: '^2' } })];
    expect(() => deriveRootManifest(manifests)).toThrow('b asks for x ^2, and another package for ^1');
  });
});
