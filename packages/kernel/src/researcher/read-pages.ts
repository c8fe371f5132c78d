import type { Settings } from '@jarvis/core';
import { isName, JarvisError } from '@jarvis/core/internal';
import type { Page } from '../search/pages/page-reader.ts';
import type { Web } from '../search/web.ts';
import type { KernelTool, ToolResult } from '../tools/kernel-tool.ts';
import { urlsIn } from './citations.ts';
import type { Learned } from './sources.ts';

const MOST_PAGES = 5;
const ROOM_FOR_HEADING = 400;

interface Reading {
  settings: Settings;
  signal: AbortSignal | undefined;
  maxLength?: number;
  offset?: number;
}

export function readTool(web: Web, settings: Settings): KernelTool {
  // Models give one address as `url`, or as a string, as often as in a list.
  const urlsOf = ({ url, urls }: Record<string, unknown>): string[] => [...new Set([url, urls].flat().filter(isName))];
  const countOf = (given: unknown): number | undefined => (Number(given) >= 1 ? Math.floor(Number(given)) : undefined);
  return {
    name: 'read_web_content',
    description: `Reads up to ${MOST_PAGES} pages or PDFs, and lists their links. "offset" goes on in a long one.`,
    inputSchema: {
      type: 'object',
      properties: {
        urls: { type: 'array', items: { type: 'string' } },
        max_content_length: { type: 'integer' },
        offset: { type: 'integer' },
      },
      required: ['urls'],
    },
    phase: 'thinking',
    objectTo(input): string | undefined {
      const { length } = urlsOf(input);
      return length > 0 && length <= MOST_PAGES ? undefined : `"urls" must list 1 to ${MOST_PAGES} addresses`;
    },
    execute(input, signal): Promise<ToolResult> {
      const [maxLength, offset] = [input.max_content_length, input.offset].map(countOf);
      return readPages(web, urlsOf(input), { settings, signal, maxLength, offset });
    },
  };
}

/** The start of every page comes before the rest of any, so that the model sees some of each that counts as read. */
export async function readPages(web: Web, urls: readonly string[], reading: Reading): Promise<ToolResult> {
  const { settings, signal, offset = 0, maxLength = Number.POSITIVE_INFINITY } = reading;
  const end = offset + Math.min(maxLength, settings.researchContentMaxLength);
  const outcomes = await Promise.all(
    urls.map(async (asked) => {
      try {
        const page = await web.read(asked, signal);
        if (offset === 0 || offset < page.content.length) return { asked, page };
        return { error: `${asked} has only ${page.content.length} characters.` };
      } catch (error) {
        if (signal?.aborted || !(error instanceof JarvisError)) throw error;
        const errorType = error.retryable === false ? undefined : 'NETWORK';
        return { error: error.message.includes(asked) ? error.message : `${asked}: ${error.message}`, errorType };
      }
    }),
  );
  const errors = outcomes.flatMap(({ error }) => error ?? []);
  const pages = outcomes.flatMap(({ asked, page }) => (page ? { asked, ...page } : []));
  if (pages.length === 0)
    return { status: 'error', error: errors.join('\n'), output: { errorType: outcomes[0]?.errorType } };

  const room = settings.subagentObservationLimit - errors.join().length;
  const share = pages.length > 1 ? Math.max(100, Math.floor(room / pages.length) - ROOM_FOR_HEADING) : Infinity;
  const parts = pages.map((page) => ({ page, text: textOf(page, offset, end) }));
  const starts = parts.map(({ page: { title, url }, text }) => {
    return `# Page: ${`${title}\n${url}`.trim()}\n\n${text.slice(0, share)}${text.length > share ? '\n[continued below]' : ''}`;
  });
  const rests = parts.flatMap(({ page, text }) =>
    text.length > share ? `# Continued: ${page.url}\n\n${text.slice(share)}` : [],
  );
  const read: Learned['read'] = pages.map(({ asked, url, title, content, links }) => ({
    url,
    title: title || url,
    asked,
    mentions: urlsIn(content.slice(offset, end)),
    links: links.map((link) => link.url),
  }));
  return { status: 'success', text: wellFormed([...errors, ...starts, ...rests].join('\n\n')), data: { read } };
}

function textOf({ content, links }: Page, offset: number, end: number): string {
  const more =
    content.length > end && `[It has ${content.length} characters. To go on, read it with "offset": ${end}.]`;
  const listed = offset === 0 && links.length > 0 && links.map(({ text, url }) => `- ${text}: ${url}`).join('\n');
  return [content.slice(offset, end), more, listed && `Links:\n${listed}`].filter(Boolean).join('\n\n');
}

/** A cut may split a surrogate pair, and providers refuse half of one. */
function wellFormed(text: string): string {
  return text.replace(/\p{Surrogate}/gu, '');
}
