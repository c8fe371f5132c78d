export const FORMATS = ['markdown', 'plain', 'html', 'json'] as const;
export type Format = (typeof FORMATS)[number];

export interface Report {
  title: string;
  /** A body that is an array is a list. */
  sections: { heading: string; body: string | string[] }[];
}

interface Markup {
  heading(text: string, level: 1 | 2): string;
  text(text: string): string;
  list(items: string[]): string;
}

const HTML_ESCAPES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;', "'": '&#39;' };

const MARKUPS: Record<Exclude<Format, 'json'>, Markup> = {
  plain: {
    heading: (text, level) => `${text}\n${(level === 1 ? '=' : '-').repeat([...text].length)}`,
    text: (text) => text,
    list: (items) => items.map(bullet).join('\n'),
  },
  markdown: {
    heading: (text, level) => `${'#'.repeat(level)} ${asMarkdown(text)}`,
    text: asMarkdown,
    list: (items) => items.map((item) => bullet(asMarkdown(item))).join('\n'),
  },
  html: {
    heading: (text, level) => `<h${level}>${asHtml(text)}</h${level}>`,
    text: (text) => `<p>${asHtml(text)}</p>`,
    list: (items) => `<ul>\n${items.map((item) => `<li>${asHtml(item)}</li>\n`).join('')}</ul>`,
  },
};

/** Only the layout is markup. Whatever the title and the sections hold is shown as it is. */
export function formatReport({ title, sections }: Report, format: Format): string {
  if (format === 'json') return JSON.stringify({ title, sections }, null, 2);
  const markup = MARKUPS[format];
  const blocks = sections.flatMap(({ heading, body }) => [
    markup.heading(onOneLine(heading), 2),
    Array.isArray(body) ? markup.list(body) : markup.text(body),
  ]);
  return `${[markup.heading(onOneLine(title), 1), ...blocks].join('\n\n')}\n`;
}

/** A message in Markdown is the model's own markup, and stays as it was written. */
export function formatMessage(content: string, audience: string, format: Format): string {
  if (format === 'json') return JSON.stringify({ audience, content }, null, 2);
  return format === 'html' ? MARKUPS.html.text(content) : content;
}

function asHtml(text: string): string {
  return text.replace(/[&<>"']/g, (mark) => HTML_ESCAPES[mark] ?? mark).replace(/\r\n?|\n/g, '<br>\n');
}

function asMarkdown(text: string): string {
  const lines = text.split(/\r\n?|\n/).map((line) =>
    line
      .replace(/[\\`*_[\]<>&|~#$]/g, '\\$&')
      .replace(/^[-+=]/, '\\$&')
      .replace(/^(\d+)([.)])(?=\s|$)/, '$1\\$2')
      .replace(/^[ \t]/, (space) => `&#${space.charCodeAt(0)};`),
  );
  // Two spaces keep a line's end, which would otherwise be read as a space.
  return lines.map((line, index) => (line && lines[index + 1] ? `${line}  ` : line)).join('\n');
}

function bullet(item: string): string {
  return `- ${item.replaceAll('\n', '\n  ')}`;
}

function onOneLine(text: string): string {
  return text.replace(/\s+/g, ' ').trim();
}
