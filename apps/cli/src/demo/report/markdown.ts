import { printable } from '../../terminal/text.ts';

const LONGEST_TEXT = 300;

/** Someone else's text as a code span, in which Markdown sees no link, image or HTML. It is fit for a table's cell. */
export function literal(text: string): string {
  const shown = printable(text.length > LONGEST_TEXT ? `${text.slice(0, LONGEST_TEXT)}…` : text);
  const longestRun = Math.max(0, ...(shown.match(/`+/g) ?? []).map((run) => run.length));
  const fence = '`'.repeat(longestRun + 1);
  const space = longestRun > 0 ? ' ' : '';
  // Some readers take `\\|` for an escaped backslash and the end of the cell, so the backslashes are doubled too.
  return fence + space + shown.replace(/(\\*)\|/g, '$1$1\\|') + space + fence;
}

/** A heading and a table, or `ifEmpty` in place of a table with no rows. */
export function section(title: string, header: readonly string[], rows: readonly string[][], ifEmpty: string): string {
  const lines = [header, header.map(() => '---'), ...rows].map((cells) => `| ${cells.join(' | ')} |`);
  return `## ${title}\n\n${rows.length > 0 ? lines.join('\n') : ifEmpty}`;
}
