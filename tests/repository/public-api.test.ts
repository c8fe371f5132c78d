import { join } from 'node:path';
import { expect, test } from 'vitest';
import { importsOf } from '../../scripts/distribution/imports.js';
import { startProcess } from '../support/process.ts';
import { modules, packages, read, root } from './helpers.ts';

const entries = modules.filter(({ owner, file }) => file === join(owner.folder, 'src/index.ts'));
const EXPORT_LIST = /^export (type )?\{([^}]*)\} from '.*';$/gm;

function namesIn(source: string) {
  return [...source.matchAll(EXPORT_LIST)].flatMap(([, allTypes = '', list]) =>
    list.split(',').flatMap((item) => (item.trim() ? allTypes + item.trim().replace(/\w+ as /, '') : [])),
  );
}

test.each(entries)('$path only lists its exports by name', ({ source }) => {
  expect(source.replace(EXPORT_LIST, '')).not.toMatch(/^export/m);
});

test('the public names are those on record (a released name must stay; `vitest -u` records a new one)', async () => {
  const lines = entries.flatMap(({ owner, source }) => namesIn(source).map((name) => `${owner.manifest.name} ${name}`));
  await expect(`${lines.sort().join('\n')}\n`).toMatchFileSnapshot('./public-names.txt');
});

test("jarviscore re-exports every package's public entry", () => {
  const exported = (path: string) => importsOf(read(path)).map(({ specifier }) => specifier.split('/')[2]);
  const ids = packages.filter(({ manifest }) => manifest.exports?.['.']).map(({ id }) => id);
  expect(exported('src/index.ts').sort()).toEqual(ids.filter((id) => id !== 'testing').sort());
  expect(exported('src/testing.ts')).toEqual(['testing']);
});

test('importing jarviscore loads only light dependencies', async () => {
  const { stdout, stderr } = await startProcess(join(import.meta.dirname, 'fixtures/list-loaded.ts'), [], { cwd: root })
    .ended;
  expect(stderr).toBe('');
  expect(JSON.parse(stdout)).toEqual(['croner', 'devalue', 'fastest-levenshtein', 'zod']);
});
