import { execFileSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';

const ROOT = join(import.meta.dirname, '../..');
const prose = (file) => readFileSync(file, 'utf8').replace(/^```[\s\S]*?^```/gm, '');
const anchorsOf = (file) =>
  [...prose(file).matchAll(/^#+ (.*)/gm)].map(([, title]) =>
    title
      .toLowerCase()
      .replace(/[^\w\- ]/g, '')
      .replaceAll(' ', '-'),
  );

test('every link in the docs leads to a file and a heading that exist', () => {
  const pages = execFileSync('find', ['.', '-name', 'node_modules', '-prune', '-o', '-name', '*.md', '-print'], {
    cwd: ROOT,
    encoding: 'utf8',
  });
  const links = pages
    .trim()
    .split('\n')
    .flatMap((page) =>
      [
        ...prose(join(ROOT, page))
          .replace(/`[^`\n]*`/g, '')
          .matchAll(/\]\((?!\w+:)([^)\s]+)\)/g),
      ].map(([, link]) => ({ page, link })),
    );

  const dead = links.filter(({ page, link }) => {
    const [path, anchor] = link.split('#');
    const file = path ? join(ROOT, dirname(page), path) : join(ROOT, page);
    return !existsSync(file) || (anchor && !anchorsOf(file).includes(anchor));
  });

  expect(links.length).toBeGreaterThan(20);
  expect(dead).toEqual([]);
});
