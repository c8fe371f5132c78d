import { existsSync, readFileSync } from 'node:fs';

/** That of the package which holds this file: `@jarvis/cli`, or `jarviscore` with its copy. */
export function version(): string {
  for (let folder = new URL('.', import.meta.url); folder.pathname !== '/'; folder = new URL('..', folder)) {
    const manifest = new URL('package.json', folder);
    const found: unknown = existsSync(manifest) && JSON.parse(readFileSync(manifest, 'utf8')).version;
    if (typeof found === 'string') return found;
  }
  return 'unknown';
}
