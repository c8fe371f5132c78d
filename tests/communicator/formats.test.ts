import { expect, test } from 'vitest';
import { formatMessage, formatReport } from '../../packages/kernel/src/communicator/formats.ts';
import { matchesPattern } from '../../packages/kernel/src/communicator/name-pattern.ts';

const report = {
  title: 'R&D <b>\n# now',
  sections: [
    { heading: '"A"', body: '[x](y) *z*\n1. one\n\n    - two' },
    { heading: 'B', body: ['<i>', '---\n> q'] },
  ],
};

test.each([
  [
    'html',
    '<h1>R&amp;D &lt;b&gt; # now</h1>\n\n<h2>&quot;A&quot;</h2>\n\n<p>[x](y) *z*<br>\n1. one<br>\n<br>\n    - two</p>\n\n' +
      '<h2>B</h2>\n\n<ul>\n<li>&lt;i&gt;</li>\n<li>---<br>\n&gt; q</li>\n</ul>\n',
  ],
  [
    'markdown',
    '# R\\&D \\<b\\> \\# now\n\n## "A"\n\n\\[x\\](y) \\*z\\*  \n1\\. one\n\n&#32;   - two\n\n## B\n\n- \\<i\\>\n- \\---  \n  \\> q\n',
  ],
  [
    'plain',
    'R&D <b> # now\n=============\n\n"A"\n---\n\n[x](y) *z*\n1. one\n\n    - two\n\nB\n-\n\n- <i>\n- ---\n  > q\n',
  ],
])('text stays text in a report in %s', (format, expected) => {
  expect(formatReport(report, format)).toBe(expected);
});

test('JSON gives back what went in, and a draft in HTML is escaped', () => {
  expect(JSON.parse(formatReport(report, 'json'))).toEqual(report);
  expect(formatMessage('<a> & b', 'all', 'html')).toBe('<p>&lt;a&gt; &amp; b</p>');
});

test.each([
  ['a.md', '*.md', true],
  ['a/b.md', '*.md', false],
  ['a/b/c.md', '**/*.md', true],
  ['c.md', '**/?.md', true],
  ['axmd', 'a.md', false],
  ['a'.repeat(200), `${'*a'.repeat(50)}b`, false],
])('the path %s and the pattern %s', (path, pattern, expected) => {
  expect(matchesPattern(path, pattern)).toBe(expected);
});
