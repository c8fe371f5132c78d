import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { findPackages } from '../../apps/cli/src/demo/packages/find-packages.ts';
import { termsOf } from '../../apps/cli/src/demo/packages/licence-terms.ts';
import { literal } from '../../apps/cli/src/demo/report/markdown.ts';
import { serve } from '../llm/helpers.ts';
import { linkTo, project } from './helpers.ts';

const manifest = (name: string, version = '1.0.0', more = {}) => ({ name, version, license: 'MIT', ...more });

const NPM_PROJECT = {
  'package.json': manifest('app'),
  'node_modules/.package-lock.json': {},
  'node_modules/.bin/big': linkTo('../big/data'),
  'node_modules/big/package.json': manifest('big', '1.0.0', { scripts: { postinstall: 'node setup', test: 'x' } }),
  'node_modules/big/data': 'x'.repeat(50_000),
  'node_modules/big/loop': linkTo('..'),
  'node_modules/big/node_modules/twice/package.json': manifest('twice', '10.0.0'),
  'node_modules/big/node_modules/twice/data': 'x'.repeat(20_000),
  'node_modules/twice/package.json': manifest('twice', '9.0.0'),
  'node_modules/@scope/native/package.json': manifest('@scope/native', '1.0.0', { license: { type: 'GPL-3.0' } }),
  'node_modules/@scope/native/binding.gyp': '',
  'node_modules/odd/package.json': manifest('odd\x1b[2J', '1.0.0', { license: '<img src=x> | [a](b)\n# `c`' }),
  'node_modules/broken/package.json': '{ "name": ',
};

const reportOf = (stdout: string) => readFileSync(/Report: (.*)/.exec(stdout)?.[1] ?? '', 'utf8');

async function inventoryOf(files: Record<string, string | object>) {
  const { packages, linked, unreadable } = await findPackages(project(files).folder);
  return { labels: packages.map(({ name, version }) => `${name}@${version}`), linked, unreadable };
}

test('audits the current folder afresh each time, and leaves nothing in it', async () => {
  const { jarvis, folder, write } = project(NPM_PROJECT);
  const before = readdirSync(folder);
  const { code, stdout, stderr } = await jarvis('demo');

  expect({ code, stderr }).toEqual({ code: 0, stderr: '' });
  expect(stdout).toContain('5 packages, 70.4 kB');
  expect(stdout).toMatch(/Install scripts +2 packages +@scope\/native, big\n +Duplicated +1 package +twice\n/);
  expect(stdout).toMatch(/No model is configured, so one step was left out.*OPENAI_API_KEY/s);
  expect(stdout).not.toContain('\x1b');
  expect(reportOf(stdout).split('\n')).toEqual(
    expect.arrayContaining([
      '| `MIT` | permissive | 3 |',
      '| `@scope/native@1.0.0` | `GPL-3.0` | copyleft |',
      '| `odd\\u001b[2J@1.0.0` | `` <img src=x> \\| [a](b) # `c` `` | unrecognised |',
      '| `big@1.0.0` | 50.1 kB | 71.2% |',
      '| `big@1.0.0` | postinstall | `node setup` |',
      '| `@scope/native@1.0.0` | install | `node-gyp rebuild` |',
      '| `twice` | `9.0.0`, `10.0.0` |',
      expect.stringContaining('| `node_modules/broken` | `Bad package.json'),
    ]),
  );
  expect(readdirSync(folder)).toEqual(before);

  write('node_modules/new/package.json', { name: 'new', version: '1.0.0' });
  expect(reportOf((await jarvis('demo', folder)).stdout)).toContain('| `new@1.0.0` | `none` | missing |');
});

test('with a model, an AutoAgent computes an answer from the findings', async () => {
  const code = "result = 'The largest is ' + context.previousStepResults.sizes.packages[0].name";
  const model = await serve([{ toolCalls: [{ name: 'write_code', input: { code } }] }]);
  const end = await project(NPM_PROJECT).start(['demo'], model.env).ended;
  expect(end).toMatchObject({ code: 0, stdout: expect.stringContaining('  The largest is big\n') });
  expect(end.stdout).not.toContain('left out');
});

test('a model that refuses the key fails the demo, but not its report', async () => {
  const model = await serve(() => ({ status: 401, message: 'Bad key' }));
  const end = await project(NPM_PROJECT).start(['demo'], model.env).ended;
  expect(end).toMatchObject({ code: 1, stdout: expect.stringMatching(/failed +question.*Bad key/) });
  expect(reportOf(end.stdout)).toContain('5 packages');
});

test('a named folder with no packages is refused, and with none named the demo audits its own', async () => {
  const { jarvis } = project({ 'app/package.json': manifest('app') });
  const ends = await Promise.all([jarvis('demo', 'app'), jarvis('demo', 'apq'), jarvis('demo')]);
  expect(ends).toMatchObject([
    { code: 1, stderr: expect.stringContaining('has no node_modules folder') },
    { code: 1, stderr: expect.stringContaining('apq does not exist. Did you mean "app"?') },
    { code: 0, stdout: expect.stringContaining('the packages installed with jarvis itself') },
  ]);
});

test("counts each package of pnpm's layout once", async () => {
  const found = await inventoryOf({
    'node_modules/a': linkTo('.pnpm/a@1.0.0/node_modules/a'),
    'node_modules/.pnpm/lock.yaml': '',
    'node_modules/.pnpm/node_modules/@s/b': linkTo('../../@s+b@2.0.0/node_modules/@s/b'),
    'node_modules/.pnpm/a@1.0.0/node_modules/a/package.json': manifest('a'),
    'node_modules/.pnpm/a@1.0.0/node_modules/@s/b': linkTo('../../../@s+b@2.0.0/node_modules/@s/b'),
    'node_modules/.pnpm/@s+b@2.0.0/node_modules/@s/b/package.json': manifest('@s/b', '2.0.0'),
    'node_modules/.pnpm/@s+b@2.0.0/node_modules/a': linkTo('../../a@1.0.0/node_modules/a'),
  });
  expect(found).toEqual({ labels: ['@s/b@2.0.0', 'a@1.0.0'], linked: [], unreadable: [] });
});

test("follows a workspace's own packages to what they installed, without counting them", async () => {
  const found = await inventoryOf({
    'node_modules/ui': linkTo('../packages/ui'),
    'node_modules/self': linkTo('..'),
    'packages/ui/package.json': manifest('ui'),
    'packages/ui/node_modules/dep/package.json': manifest('dep'),
    'packages/ui/node_modules/ui': linkTo('..'),
  });
  expect(found).toEqual({ labels: ['dep@1.0.0'], linked: ['packages/ui'], unreadable: [] });
});

test('names what it cannot read, and reads the rest', async () => {
  const { labels, unreadable } = await inventoryOf({
    'node_modules/README': 'A stray file',
    'node_modules/bom/package.json': `\ufeff${JSON.stringify(manifest('bom'))}`,
    'node_modules/nameless/package.json': { version: 3, scripts: 'none', license: [null] },
    'node_modules/dangling': linkTo('nowhere'),
    'node_modules/empty/index.js': '',
    'node_modules/null/package.json': 'null',
    'node_modules/null/node_modules/inner/package.json': manifest('inner'),
  });
  expect(labels).toEqual(['bom@1.0.0', 'inner@1.0.0', 'nameless@unknown']);
  expect(unreadable).toEqual([
    { path: 'node_modules/dangling', reason: 'The link leads nowhere' },
    { path: 'node_modules/empty', reason: 'There is no package.json' },
    { path: 'node_modules/null', reason: 'Bad package.json: it does not hold an object' },
  ]);
});

test.each([
  ['(MIT OR GPL-3.0)', 'permissive'],
  ['(MIT OR Apache-2.0) AND (GPL-2.0-only OR LGPL-2.1)', 'weak copyleft'],
  ['MIT AND AGPL-3.0', 'copyleft'],
  ['Apache-2.0 WITH LLVM-exception', 'permissive'],
  ['UNLICENSED', 'unrecognised'],
  ['SEE LICENSE IN LICENSE.md', 'unrecognised'],
])('the terms of %s are %s', (licence, terms) => {
  expect(termsOf(licence)).toBe(terms);
});

test('a backslash cannot undo the escape of a bar in a cell', () => {
  expect(literal('a\\|b')).toBe('`a\\\\\\|b`');
});
