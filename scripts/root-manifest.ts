import type { Manifest, Ranges } from './distribution/workspace.js';

type Field = 'dependencies' | 'optionalDependencies' | 'peerDependencies';
export type Derived = Pick<Manifest, 'version' | Field | 'peerDependenciesMeta'>;

/** The fields of the root's package.json that follow from the packages'. A field with no entries is `undefined`. */
export function deriveRootManifest(manifests: Manifest[]): Derived {
  const dependencies = thirdParties(manifests, 'dependencies');
  const optional = thirdParties(manifests, 'optionalDependencies');
  const peers = thirdParties(manifests, 'peerDependencies');
  const unlessRequired = (ranges: Ranges): [string, string][] =>
    Object.entries(ranges).filter(([name]) => !(name in dependencies));
  const isOptionalPeer = (name: string): boolean =>
    manifests.every((one) => !one.peerDependencies?.[name] || one.peerDependenciesMeta?.[name]?.optional);
  return {
    version: sumOfVersions(manifests),
    dependencies: sorted(Object.entries(dependencies)),
    optionalDependencies: sorted(unlessRequired(optional)),
    peerDependencies: sorted(unlessRequired(peers)),
    peerDependenciesMeta: sorted(
      unlessRequired(peers).flatMap(([name]) => (isOptionalPeer(name) ? [[name, { optional: true }]] : [])),
    ),
  };
}

/** Any package's release raises the sum, and by the same kind of step: major, minor or patch. */
function sumOfVersions(manifests: Manifest[]): string {
  const versions = manifests.map(({ version }) => version.split('.', 3).map((part) => Number.parseInt(part, 10)));
  return [0, 1, 2].map((place) => versions.reduce((sum, version) => sum + (version[place] ?? 0), 0)).join('.');
}

function thirdParties(manifests: Manifest[], field: Field): Ranges {
  const ranges: Ranges = {};
  for (const manifest of manifests) {
    for (const [name, range] of Object.entries(manifest[field] ?? {})) {
      if (name.startsWith('@jarvis/')) continue;
      ranges[name] ??= range;
      if (ranges[name] === range) continue;
      throw new Error(
        `${manifest.name} asks for ${name} ${range}, and another package for ${ranges[name]}. Use one range.`,
      );
    }
  }
  return ranges;
}

function sorted<T>(entries: [string, T][]): Record<string, T> | undefined {
  return entries.length > 0 ? Object.fromEntries(entries.toSorted(([a], [b]) => (a < b ? -1 : 1))) : undefined;
}
