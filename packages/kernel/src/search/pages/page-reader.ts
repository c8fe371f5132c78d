import type { Settings } from '@jarvis/core';
import { type Clock, JarvisError, truncate } from '@jarvis/core/internal';
import { guardedFetch } from '../../network/guarded-fetch.ts';
import { isInDomains, USER_AGENT } from '../addresses.ts';
import { parseApart } from './parse-apart.ts';
import type { PageText } from './parser/protocol.ts';

const LARGEST_DOWNLOAD_BYTES = 20 * 1024 * 1024;
const HEADERS = { 'user-agent': USER_AGENT, accept: 'text/html,application/pdf,text/plain;q=0.9,*/*;q=0.8' };

export interface Page extends PageText {
  /** After any redirects. */
  url: string;
}

export type PageReader = (url: string, signal?: AbortSignal) => Promise<Page>;

/** Fetches a page, a PDF or a text that nobody vouches for, and gives what it says. */
export function pageReader(settings: Settings, clock: Clock): PageReader {
  const [domains, timeoutMs] = [settings.researchAllowedDomains, settings.researchParseTimeoutMs];
  const checkHop = ({ href, hostname }: URL): void => {
    if (domains.length === 0 || isInDomains(href, domains)) return;
    const message = `${hostname} is not among the domains that may be read (RESEARCH_ALLOWED_DOMAINS): ${domains.join(', ')}.`;
    throw new JarvisError('FETCH_REFUSED', message, { retryable: false });
  };
  const fetch = guardedFetch(settings, { clock, largestBodyBytes: LARGEST_DOWNLOAD_BYTES, checkHop });

  return async (address, signal) => {
    const response = await fetch(address.trim(), { headers: HEADERS, signal });
    const { url, status } = response;
    const unreadable = (problem: string): JarvisError =>
      new JarvisError('PAGE_UNREADABLE', `${truncate(url, 200)} could not be read: ${problem}.`, {
        details: { status },
        retryable: status === 429 || status >= 500,
      });
    if (!response.ok) throw unreadable(`it answered with HTTP ${status}`);
    const bytes = new Uint8Array(await response.arrayBuffer());
    const contentType = response.headers.get('content-type') ?? '';
    const parsed = await parseApart({ url, bytes, contentType }, { clock, timeoutMs, signal });
    if ('problem' in parsed) throw unreadable(parsed.problem);
    return { url, ...parsed };
  };
}
