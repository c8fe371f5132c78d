import { join } from 'node:path';
import { expect, onTestFinished, test, vi } from 'vitest';
import { findAgents } from '../../apps/cli/src/agents-module/find-agents.ts';
import { framework } from '../../apps/cli/src/agents-module/framework.ts';
import { loadModule } from '../../apps/cli/src/agents-module/load-module.ts';
import * as jarviscore from '../../src/index.ts';
import { project } from './helpers.ts';

const IMPORT = "import { AutoAgent, CustomAgent } from 'jarviscore';\n";
const agent = (name: string, base = 'CustomAgent') =>
  `class ${name} extends ${base} { role = '${name.toLowerCase()}'; capabilities = ['work']; }`;

async function rolesIn(files: Record<string, string>, entry = Object.keys(files)[0] as string) {
  const file = join(project(files).folder, entry);
  return findAgents(await loadModule(file), entry)
    .map(({ role }) => role)
    .sort();
}

test('a module can import all that jarviscore exports', () => {
  expect(Object.keys(framework).sort()).toEqual(Object.keys(jarviscore).sort());
});

test('takes classes and instances, named, default and in arrays, each once', async () => {
  const module = `${IMPORT}
    export ${agent('A')}
    ${agent('B')}
    export const c = new CustomAgent({ role: 'c', capabilities: ['work'] });
    export const settings = { limit: 1 };
    export function helper() {}
    export default [A, c, { team: [B] }];`;
  expect(await rolesIn({ 'agents.js': module })).toEqual(['a', 'b', 'c']);
});

test("passes over bases, the framework's classes, and a class that is exported beside its instance", async () => {
  const module = `${IMPORT}
    import { Shared } from './shared.js';
    export * from '@jarvis/core';
    export { AutoAgent, Shared };
    enum Speed { Fast }
    export abstract class Base extends CustomAgent { capabilities: string[] = ['work']; speed = Speed.Fast; }
    export ${agent('A', 'Base')}
    export ${agent('B', 'A')}
    export class C extends Shared {}
    export class D extends Base { constructor(private url: URL) { super(); this.role = url.host; } }
    export const d = new D(new URL('file://d/'));`;
  const shared = `${IMPORT} export abstract ${agent('Shared')}`;
  expect(await rolesIn({ 'agents.ts': module, 'shared.ts': shared })).toEqual(['a', 'b', 'd', 'shared']);
});

test.each([
  ['agents.cjs', `const { CustomAgent } = require('jarviscore'); module.exports = ${agent('A')}`],
  ['agents.js', `const { CustomAgent } = require('jarviscore'); module.exports = { A: ${agent('A')} }`],
  ['agents.mts', `\ufeff${IMPORT} await Promise.resolve();\r\nexport default ${agent('A')}`],
])('loads %s', async (name, module) => {
  expect(await rolesIn({ [name]: module })).toEqual(['a']);
});

test('says that it passes over a class with no identity', async () => {
  const written = vi.spyOn(process.stderr, 'write').mockReturnValue(true);
  onTestFinished(() => written.mockRestore());
  const module = `${IMPORT} export ${agent('A')} export class B extends CustomAgent { static role = 'b'; }`;
  expect(await rolesIn({ 'agents.js': module })).toEqual(['a']);
  expect(written.mock.calls.join()).toContain('Its "role" is static');
});

test.each([
  ['export const a = ;', 'MODULE_NOT_LOADED', /agents.ts could not be loaded.*agents.ts:1:17/s],
  ["import 'not-installed';", 'MODULE_NOT_LOADED', /Cannot find module 'not-installed'/],
  ["throw new Error('no key')", 'MODULE_NOT_LOADED', /could not be loaded: no key/],
  [`${IMPORT} ${agent('A')}`, 'INVALID_AGENT', /agents.ts exports no agents/],
  [
    `${IMPORT} export class A extends CustomAgent { constructor(o) { super(); o.x; } }`,
    'INVALID_AGENT',
    /export an instance/,
  ],
])('refuses the module %j', async (module, code, message) => {
  await expect(rolesIn({ 'agents.ts': module })).rejects.toMatchObject({
    code,
    message: expect.stringMatching(message),
  });
});

test('suggests the file that was meant', async () => {
  await expect(rolesIn({ 'agents.ts': '' }, 'agnets.ts')).rejects.toThrow(/does not exist. Did you mean ".*agents.ts"/);
});
