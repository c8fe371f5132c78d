import { Readability } from '@mozilla/readability';
import { parseHTML } from 'linkedom';
import type { PageText } from './protocol.ts';
import { type Rendered, render } from './render.ts';

// Readability's time grows with the cube of the depth.
const DEEPEST_ARTICLE = 60;
const MOST_ELEMENTS = 30_000;
const SHORTEST_ARTICLE = 500;
// On a list or a reference page it picks one part, and the facts in the others would be lost.
const LEAST_SHARE = 0.5;
const MOST_LINKS = 100;

/** The article if the page has one, and otherwise all its text but for menus. */
export function readHtml(html: string, url: string): PageText {
  const whole = render(html, url);
  const article = articleOf(html, whole);
  const links = new Map([...(article?.links ?? []), ...whole.links].map((link) => [link.url, link]));
  return { title: whole.title, content: (article ?? whole).content, links: [...links.values()].slice(0, MOST_LINKS) };
}

function articleOf(html: string, { content, depth, elements, base }: Rendered): Rendered | undefined {
  if (content.length < SHORTEST_ARTICLE || depth > DEEPEST_ARTICLE || elements > MOST_ELEMENTS) return undefined;
  try {
    const article = render(new Readability(parseHTML(html).document).parse()?.content ?? '', base);
    return article.content.length >= Math.max(SHORTEST_ARTICLE, LEAST_SHARE * content.length) ? article : undefined;
  } catch {
    // It needs an <html> and a <body>, which a page may leave out.
    return undefined;
  }
}
