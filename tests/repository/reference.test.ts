import { errorCodes, settingGroups } from '@jarvis/core/internal';
import { expect, test } from 'vitest';
import { referencePages } from '../../scripts/reference-pages.ts';
import { modules, read } from './helpers.ts';

/** The code outside the folder that declares a thing, less its comments. */
const codeOutside = (folder: string) =>
  modules
    .filter(({ path }) => !path.startsWith(folder) && !path.startsWith('packages/testing/'))
    .map(({ source }) => source.replace(/^\s*(\/\/|\/?\*).*/gm, ''))
    .join('\n');

test.each(Object.entries(referencePages()))('%s is up to date (`pnpm generate` writes it)', (path, content) => {
  expect(read(path)).toBe(content);
});

test('every error code is raised somewhere', () => {
  const comparisons = /(hasCode\(\w+,|[=!]==|case) '\w+'/g;
  const code = codeOutside('packages/core/src/errors/codes').replace(comparisons, '');
  expect(Object.keys(errorCodes).filter((name) => !code.includes(`'${name}'`))).toEqual([]);
});

test('every setting is read somewhere', () => {
  const code = codeOutside('packages/core/src/settings');
  // A property, a quoted key, or a destructured field. A mention in a message is none of these.
  const isRead = (name: string) =>
    new RegExp(`\\.${name}\\b|'${name}'|[{,]\\s+${name}(,|\\s+}| = |: \\w+,[^{}]*}\\))`).test(code);
  const names = Object.values(settingGroups).flatMap(Object.keys);
  expect(names.filter((name) => !isRead(name))).toEqual([]);
});
