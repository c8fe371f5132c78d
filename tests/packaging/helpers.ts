import { execFile } from 'node:child_process';
import { cpSync, existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';
import { promisify } from 'node:util';
import { type Setting, settingGroups } from '@jarvis/core/internal';
import { afterAll, expect } from 'vitest';
import { root } from '../../scripts/distribution/workspace.js';

export { root };

const settings = Object.values(settingGroups).flatMap((group) => Object.values<Setting<unknown>>(group));
const ours = new Set(settings.flatMap((setting) => setting.env));
// pnpm hands its own settings to scripts. Those that say how to reach the registry are the machine's, and stay.
const isPnpms = (name: string) =>
  /^(npm_|pnpm_)/i.test(name) && !/registry|auth|proxy|cafile|userconfig|cache/i.test(name);

/** A user's shell: the machine's own Node and npm, with none of the repository's tools and no model's key. */
const env = {
  ...Object.fromEntries(Object.entries(process.env).filter(([name]) => !ours.has(name) && !isPnpms(name))),
  PATH: (process.env.PATH ?? '')
    .split(delimiter)
    .filter((folder) => !folder.includes('node_modules/.bin'))
    .join(delimiter),
  FORCE_COLOR: undefined,
  NODE_OPTIONS: undefined,
  NODE_PATH: undefined,
};

export async function run(cwd: string, command: string, ...args: string[]) {
  try {
    return await promisify(execFile)(command, args, { cwd, env, maxBuffer: 2 ** 26 });
  } catch (error) {
    const { message, stdout } = error as Error & { stdout: string };
    throw new Error(`${message}\n${stdout}`);
  }
}

/** Gives new folders outside the checkout, which go when the file's tests end. */
export function scratchSpace() {
  const space = mkdtempSync(join(tmpdir(), 'jarvis-packaging-'));
  afterAll(() => rmSync(space, { recursive: true, force: true }));
  return (name: string) => mkdirSync(join(space, name), { recursive: true }) as string;
}

/** What a fresh clone would hold if everything were committed. */
export async function copyCheckout(folder: string) {
  const { stdout } = await run(root, 'git', 'ls-files', '-z', '--cached', '--others', '--exclude-standard');
  for (const path of stdout.split('\0')) {
    if (path && existsSync(join(root, path))) cpSync(join(root, path), join(folder, path));
  }
  return folder;
}

/** Makes a user's project out of an empty folder. */
export async function install(folder: string, ...args: string[]) {
  writeFileSync(join(folder, 'package.json'), '{ "name": "my-app", "version": "1.0.0", "type": "module" }');
  await run(folder, 'npm', 'install', '--no-audit', '--no-fund', '--prefer-offline', ...args);
  cpSync(join(import.meta.dirname, 'fixtures'), folder, { recursive: true });
  return folder;
}

export async function expectWorkflowToRun(project: string, script: string) {
  const { stdout, stderr } = await run(project, 'node', script);
  expect(JSON.parse(stdout)).toEqual([
    { stepId: 'load', status: 'success', output: [12, 30] },
    { stepId: 'sum', status: 'success', output: 42 },
  ]);
  // Node 22 and 24 call their own SQLite experimental.
  expect(stderr.replace(/.*ExperimentalWarning: SQLite.*\n.*\n/, '')).toBe('');
}

export async function expectDemoToRun(project: string) {
  const { stdout } = await run(project, 'env', `TMPDIR=${project}`, 'npx', '--no', 'jarvis', 'demo');
  expect(stdout).toContain('No model is configured');
  const [, report = 'no report was named'] = /Report: (.+)/.exec(stdout) ?? [];
  expect(readFileSync(report, 'utf8')).toMatch(/\bMIT\b/);
}
