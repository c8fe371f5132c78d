import { Parser } from 'htmlparser2';
import type { Link, PageText } from './protocol.ts';

const DEEPEST = 10_000;
const LONGEST_LINK_TEXT = 100;
const LONGEST_URL = 1000;
const UNSEEN = /^(script|style|svg|template|noscript|iframe|title|datalist)$/;
const BLOCK =
  /^(p|div|br|hr|h[1-6]|ul|ol|li|dl|dt|dd|tr|table|caption|pre|blockquote|section|article|main|header|footer|aside|nav|form|fieldset|figure|figcaption|details|summary|address|option|center)$/;
const CELL = /^t[dh]$/;

export interface Rendered extends PageText {
  /** What its links are relative to. */
  base: string;
  depth: number;
  elements: number;
}

/** What holds inside an open element. */
interface Within {
  isUnseen?: boolean;
  /** Its links are kept, and its text is not. */
  isMenu?: boolean;
  isVerbatim?: boolean;
  isTitle?: boolean;
  isCell?: boolean;
  link?: Link;
}

/** HTML as lines of text, in one pass and with no tree. */
export function render(html: string, url: string): Rendered {
  const page: Rendered = { title: '', content: '', links: [], base: url, depth: 0, elements: 0 };
  const open: Within[] = [];
  const lines: string[] = [];
  let line = '';
  const endLine = (isVerbatim?: boolean): void => {
    const text = isVerbatim ? line.replace(/^\n+/, '').trimEnd() : line.replace(/\s+/g, ' ').trim();
    if (text) lines.push(text);
    line = '';
  };
  const onBoundary = (name: string, { isVerbatim, isCell }: Within): void => {
    if (!BLOCK.test(name)) return;
    if (isVerbatim && name !== 'pre') line += line.endsWith('\n') ? '' : '\n';
    // A row stays on one line, whatever its cells wrap their text in.
    else if (isCell && name !== 'tr' && name !== 'pre' && line.length < 200) line += ' ';
    else endLine(isVerbatim);
  };

  new Parser({
    onopentag(name, { href, hidden, role, style = '' }): void {
      const outer = open.at(-1) ?? {};
      const within = { ...outer };
      within.isTitle = name === 'title' && !outer.isUnseen && page.title === '';
      within.isUnseen ||= UNSEEN.test(name) || hidden === '' || hidden === 'hidden' || /display:\s*none/i.test(style);
      within.isMenu ||= name === 'nav' || role === 'navigation';
      within.isVerbatim ||= name === 'pre';
      within.isCell ||= CELL.test(name);
      page.elements++;
      page.depth = Math.max(page.depth, open.push(within));
      if (page.depth > DEEPEST) throw new Error(`its elements are nested more than ${DEEPEST} deep`);

      onBoundary(name, outer);
      if (CELL.test(name) && line !== '') line += ' | ';
      const target = href && !href.startsWith('#') ? URL.parse(href, page.base) : null;
      if (!target || !/^https?:$/.test(target.protocol) || target.href.length > LONGEST_URL) return;
      if (name === 'base') page.base = target.href;
      if (name !== 'a' || within.isUnseen) return;
      within.link = { text: '', url: target.href };
      page.links.push(within.link);
    },
    onclosetag(name): void {
      onBoundary(name, open.pop() ?? {});
    },
    ontext(text): void {
      const { isTitle, isUnseen, isMenu, isVerbatim, link } = open.at(-1) ?? {};
      if (isTitle) page.title += text;
      if (isUnseen) return;
      if (link) link.text += text;
      if (!isMenu && (line !== '' || isVerbatim || text.trim() !== '')) line += text;
    },
  }).end(html);
  endLine();

  for (const link of page.links) link.text = link.text.replace(/\s+/g, ' ').trim().slice(0, LONGEST_LINK_TEXT);
  return { ...page, content: lines.join('\n'), links: page.links.filter(({ text }) => text !== '') };
}
