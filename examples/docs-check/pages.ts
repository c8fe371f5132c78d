import { readdir, readFile } from 'node:fs/promises';
import { dirname, join, resolve } from 'node:path';
import querystring from 'node:querystring';
import { marked } from 'marked';

export interface Page {
  file: string;
  /** The links to other files: each as it is written, and the path that it leads to. */
  links: { href: string; target: string }[];
}

export async function readPages(root: string, folder: string = root): Promise<Page[]> {
  const pages: Page[] = [];
  for (const entry of await readdir(folder, { withFileTypes: true })) {
    const file = join(folder, entry.name);
    if (entry.name.startsWith('.') || entry.name === 'node_modules') continue;
    if (entry.isDirectory()) pages.push(...(await readPages(root, file)));
    else if (entry.isFile() && entry.name.endsWith('.md')) {
      const hrefs = linksIn(new TextDecoder().decode(await readFile(file)));
      pages.push({ file, links: hrefs.map((href) => ({ href, target: targetOf(href, file, root) })) });
    }
  }
  return pages;
}

function linksIn(markdown: string): string[] {
  const hrefs = new Set<string>();
  marked.walkTokens(marked.lexer(markdown), (token) => {
    if (token.type === 'link' || token.type === 'image') hrefs.add(token.href);
  });
  return [...hrefs].filter((href) => !/^([a-z][a-z\d+.-]*:|\/\/|#|$)/i.test(href));
}

function targetOf(href: string, from: string, root: string): string {
  const path = querystring.unescape(href.replace(/[?#].*/, ''));
  return path.startsWith('/') ? join(root, path) : resolve(dirname(from), path);
}
