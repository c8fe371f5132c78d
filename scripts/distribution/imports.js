import { dirname, join, resolve } from 'node:path';

/** @import { Package } from './workspace.js' */

// Biome fixes the quotes and starts each statement on a line of its own, so no parser is needed.
const LEADS = [
  /^(?:import|export) [\w\s{},*$]+ from /,
  /^import /,
  /^declare module /,
  /\bimport\(\s*/,
  /\bcreateRequire\(import\.meta\.url\)\(\s*/,
];
const IMPORT = new RegExp(`(${LEADS.map((lead) => lead.source).join('|')})'([^'\\n]+)'`, 'gm');

/**
 * An eager import is one that is followed when its module loads.
 * @param {string} source
 * @returns {{ specifier: string, eager: boolean }[]}
 */
export function importsOf(source) {
  return [...source.matchAll(IMPORT)].map(([, lead = '', specifier = '']) => ({
    specifier,
    eager: /^(?:import|export) (?!type )/.test(lead),
  }));
}

/**
 * @param {string} source
 * @param {(specifier: string) => string} rewrite
 * @returns {string}
 */
export function rewriteImports(source, rewrite) {
  return source.replace(IMPORT, (_, lead, specifier) => `${lead}'${rewrite(specifier)}'`);
}

/**
 * @param {string} specifier
 * @returns {string}
 */
export function packageNameOf(specifier) {
  return specifier.split('/', specifier.startsWith('@') ? 2 : 1).join('/');
}

/**
 * The source file that an import leads to, unless it leads to Node or to a third party.
 * @param {string} specifier
 * @param {string} importer
 * @param {Package[]} packages
 * @returns {string | undefined}
 */
export function resolveImport(specifier, importer, packages) {
  if (specifier.startsWith('.')) return resolve(dirname(importer), specifier);
  if (!specifier.startsWith('@jarvis/')) return undefined;
  const name = packageNameOf(specifier);
  const owner = packages.find(({ manifest }) => manifest.name === name);
  const entry = owner?.manifest.exports?.[`.${specifier.slice(name.length)}`]?.['jarvis-source'];
  if (!owner || !entry) throw new Error(`${importer} imports "${specifier}", which is no package's entry point.`);
  return join(owner.folder, entry);
}
