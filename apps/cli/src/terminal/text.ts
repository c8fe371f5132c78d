import { styleText } from 'node:util';
import measure from 'fast-string-truncated-width';

type Style = 'bold' | 'dim' | 'red' | 'green' | 'yellow' | 'cyan';

interface Span {
  text: string;
  style?: Style;
}

/** One line of output. Styles are kept apart from the text, so any text can be made harmless when it is written. */
export type Line = string | Span | readonly Line[];

const styled =
  (style: Style) =>
  (text: string): Span => ({ text, style });
export const bold = styled('bold');
export const dim = styled('dim');
export const red = styled('red');
export const green = styled('green');
export const yellow = styled('yellow');
export const cyan = styled('cyan');

// Control characters, line separators, and the marks that reverse the direction of text.
const UNPRINTABLE = /[\p{Cc}\u2028\u2029\u202a-\u202e\u2066-\u2069]/gu;

/** Text on one line, with whatever a terminal would obey spelt out. */
export function printable(text: string): string {
  return text.replace(UNPRINTABLE, (character) => {
    if (/[\t\n]/.test(character)) return ' ';
    return `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;
  });
}

export function render(line: Line, hasColours: boolean, columns = Number.POSITIVE_INFINITY): string {
  let rendered = '';
  let room = columns;
  for (const { text, style } of spansOf(line)) {
    const shown = fit(printable(text), room);
    rendered += style && hasColours && shown ? styleText(style, shown, { validateStream: false }) : shown;
    room -= measure(shown).width;
  }
  return rendered;
}

/** Cuts a text to a number of columns. */
export function fit(text: string, columns: number): string {
  if (columns < 1) return '';
  const { index, truncated } = measure(text, { limit: columns, ellipsis: '…' });
  return truncated ? `${text.slice(0, index)}…` : text;
}

export function widthOf(line: Line): number {
  return measure(render(line, false)).width;
}

export function pad(line: Line, columns: number): Line {
  return [line, ' '.repeat(Math.max(0, columns - widthOf(line)))];
}

/** The lines of a text that may have several. */
export function paragraph(text: string, indent = ''): string[] {
  return text
    .trimEnd()
    .split(/\r?\n/)
    .map((line) => line && indent + line);
}

/** Indented rows with their columns aligned. */
export function table(rows: readonly (readonly Line[])[]): Line[] {
  const widths: number[] = [];
  for (const row of rows) {
    for (const [column, cell] of row.entries()) widths[column] = Math.max(widths[column] ?? 0, widthOf(cell));
  }
  return rows.map((row) =>
    row.map((cell, column) => ['  ', column === row.length - 1 ? cell : pad(cell, widths[column] ?? 0)]),
  );
}

function spansOf(line: Line): Span[] {
  if (typeof line === 'string') return [{ text: line }];
  return 'text' in line ? [line] : line.flatMap(spansOf);
}
