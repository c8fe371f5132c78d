import { execFile } from 'node:child_process';
import { existsSync, globSync, mkdtempSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, dirname, join, relative } from 'node:path';
import { promisify } from 'node:util';
import { afterAll, beforeAll, expect, test } from 'vitest';

const run = promisify(execFile);
const root = join(import.meta.dirname, '../..');
const folder = mkdtempSync(join(tmpdir(), 'built sandbox é #'));
// The machine's own Node, and not the recent one that the repository installs.
const node =
  (process.env.PATH ?? '')
    .split(delimiter)
    .map((directory) => join(directory, 'node'))
    .find((file) => !file.includes('node_modules') && existsSync(file)) ?? process.execPath;

// As in the root package: the built files lie elsewhere, and reach each other by relative paths.
beforeAll(async () => {
  writeFileSync(join(folder, 'package.json'), '{ "type": "module" }');
  for (const name of ['core', 'sandbox']) {
    const source = join(root, 'packages', name);
    await run(join(root, 'node_modules/.bin/tsc'), ['-p', source, '--noCheck', '--outDir', join(folder, name)]);
    symlinkSync(join(source, 'node_modules'), join(folder, name, 'node_modules'));
  }
  for (const name of globSync('sandbox/**/*.js', { cwd: folder, exclude: ['**/node_modules'] })) {
    const file = join(folder, name);
    const core = relative(dirname(file), join(folder, 'core/internal.js'));
    writeFileSync(file, readFileSync(file, 'utf8').replaceAll('@jarvis/core/internal', core));
  }
});
afterAll(() => rmSync(folder, { recursive: true }));

test.each([
  ['import.mjs', 'import { createSandboxExecutor } from "./sandbox/index.js"'],
  ['require.cjs', 'const { createSandboxExecutor } = require("./sandbox/index.js")'],
])('the built package runs from %s, with no flags', async (name, load) => {
  const code = 'const n: number = await twice(1); console.log(new URL("http://a/b").pathname); return n';
  const script = `${load};
    const executor = createSandboxExecutor({ functions: { twice: (n) => n * 2 } });
    executor.execute(${JSON.stringify(code)}).then(async (outcome) => {
      console.log(JSON.stringify({ ...outcome, engine: await executor.engine(), node: process.versions.node }));
    });`;
  writeFileSync(join(folder, name), script);
  const { stdout, stderr } = await run(node, [join(folder, name)], { env: {}, cwd: tmpdir() });
  const outcome = JSON.parse(stdout);
  const engine = Number.parseInt(outcome.node, 10) < 22 ? 'quickjs' : expect.stringMatching(/^(isolated-vm|quickjs)$/);
  expect(outcome).toMatchObject({ status: 'success', output: 2, printed: '/b\n', engine });
  expect(stderr).toBe('');
});
