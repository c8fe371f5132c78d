import { expect, test } from 'vitest';
import { bold, red, render, table } from './text.ts';

test('the only escape sequences are those of the styles', () => {
  expect(render([red('a\x1b[2J'), '\x9bb\tc'], true)).toBe('\x1b[31ma\\u001b[2J\x1b[39m\\u009bb c');
  expect(render(red('a'), false)).toBe('a');
});

test('a line is cut by the columns it takes, not by its characters', () => {
  expect(render(['ab', bold('日本語です')], false, 7)).toBe('ab日本…');
});

test('columns align around wide characters', () => {
  const rows = [
    ['日本', 'a'],
    ['x', 'b'],
  ];
  expect(table(rows).map((line) => render(line, false))).toEqual(['  日本  a', '  x     b']);
});
