import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, expect, test } from 'vitest';
import { readPackages } from '../../scripts/distribution/workspace.js';
import { copyCheckout, expectDemoToRun, expectWorkflowToRun, install, run, scratchSpace } from './helpers.ts';

const newFolder = scratchSpace();
let project: string;

beforeAll(async () => {
  const clone = await copyCheckout(newFolder('clone'));
  const tarballs = newFolder('tarballs');
  const { packageManager } = JSON.parse(readFileSync(join(clone, 'package.json'), 'utf8'));
  const pnpm = (...args: string[]) => run(clone, 'npx', '-y', packageManager, ...args);
  await pnpm('build');
  await pnpm('--filter', './packages/*', '--filter', './apps/*', 'pack', '--pack-destination', tarballs);
  project = await install(newFolder('my app'), ...readdirSync(tarballs).map((name) => join(tarballs, name)));
});

test.each(readPackages())('$manifest.name ships its licence, its README and each entry point', ({ manifest }) => {
  const built = Object.values(manifest.exports ?? {}).flatMap((entry) => Object.values(entry));
  const isShipped = (file: string) => existsSync(join(project, 'node_modules', manifest.name, file));
  expect(['LICENSE', 'README.md', ...built].filter((file) => !isShipped(file))).toEqual([]);
});

test('the scoped packages run a workflow with sandbox steps', () =>
  expectWorkflowToRun(project, 'by-scoped-import.js'));

test('@jarvis/cli runs the demo', () => expectDemoToRun(project));
