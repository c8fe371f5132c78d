import { mkdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { tempFolder } from '../support/mesh.ts';
import { startProcess } from '../support/process.ts';

export const BIN = fileURLToPath(new URL('../../apps/cli/src/bin.ts', import.meta.url));

export const linkTo = (target: string) => ({ [LINK]: target });
const LINK = Symbol('link');

/** A folder with these files, far from any `node_modules`. An object is written as JSON. */
export function project(files: Record<string, string | object> = {}) {
  const folder = tempFolder();
  const temp = tempFolder();
  const write = (name: string, content: string | object) => {
    const path = join(folder, name);
    mkdirSync(dirname(path), { recursive: true });
    if (typeof content === 'string' || content instanceof Uint8Array) writeFileSync(path, content);
    else if (LINK in content) symlinkSync(content[LINK] as string, path);
    else writeFileSync(path, JSON.stringify(content));
  };
  for (const [name, content] of Object.entries(files)) write(name, content);
  const start = (args: string[], env = {}) => startProcess(BIN, args, { cwd: folder, env: { TMPDIR: temp, ...env } });
  return {
    folder,
    write,
    start,
    read: (name: string) => readFileSync(join(folder, name), 'utf8'),
    jarvis: (...args: string[]) => start(args).ended,
  };
}

export const workflowOf = (phases: string) => `openintent: "1.0"\ninfo:\n  name: Test\nworkflow:\n${phases}`;
