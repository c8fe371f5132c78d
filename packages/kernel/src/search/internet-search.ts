import type { ErrorCode, Settings } from '@jarvis/core';
import {
  checkOptions,
  checkValue,
  isName,
  JarvisError,
  type Rule,
  resolveSettings,
  rules,
  systemClock,
  truncate,
} from '@jarvis/core/internal';
import { failureOf, type SearchReport, type SearchResult } from './results.ts';
import { Web } from './web.ts';

export interface PageContent {
  success: boolean;
  /** After any redirects. */
  url: string;
  title: string;
  /** Empty if the page could not be read. */
  content: string;
  /** Those of the main text come first. */
  links: { text: string; url: string }[];
  error?: string;
  errorCode?: ErrorCode;
}

/** A bare number stands for the first option. */
type Options<Count extends string> = number | (Partial<Record<Count, number>> & { signal?: AbortSignal });

export interface InternetSearch {
  /** The best 5 of all providers. It is empty only if each found nothing, and otherwise throws `SEARCH_FAILED`. */
  search(query: string, options?: Options<'maxResults'>): Promise<SearchResult[]>;
  /** The same results, with how each provider took the search. A provider's failure is not thrown. */
  searchWithReport(query: string, options?: Options<'maxResults'>): Promise<SearchReport>;
  /** The first 10,000 characters of a page or PDF. One that cannot be read gives `success: false`. */
  extractContent(url: string, options?: Options<'maxLength'>): Promise<PageContent>;
  /** The best 3 results, each with its page. */
  searchAndExtract(query: string, options?: Options<'numResults'>): Promise<(SearchResult & PageContent)[]>;
}

export const QUERY: Rule = {
  expected: 'a text of 1 to 500 characters',
  accepts: (query) => isName(query) && query.length <= 500,
};
const SIGNAL: Rule = { expected: 'an AbortSignal', accepts: (signal) => signal instanceof AbortSignal };

/** Settings that are left out come from the environment. */
export function createInternetSearch(config: Partial<Settings> = {}): InternetSearch {
  checkValue('The argument of createInternetSearch()', config, rules.object);
  return internetSearchOn(new Web(resolveSettings(config), systemClock));
}

/** `ownSignal` stops the calls that bring none. */
export function internetSearchOn(web: Web, ownSignal?: AbortSignal): InternetSearch {
  function optionsOf(given: number | object, name: string, fallback: number): [number, AbortSignal | undefined] {
    const options = typeof given === 'number' ? { [name]: given } : given;
    checkOptions('The second argument', options, { [name]: rules.count, signal: SIGNAL });
    return [Reflect.get(options, name) ?? fallback, Reflect.get(options, 'signal') ?? ownSignal];
  }

  const searchWithReport: InternetSearch['searchWithReport'] = async (query, options = {}) => {
    checkValue('The query', query, QUERY);
    const [maxResults, signal] = optionsOf(options, 'maxResults', 5);
    return web.search(query, { maxResults, signal });
  };

  const search: InternetSearch['search'] = async (query, options) => {
    const report = await searchWithReport(query, options);
    const failure = failureOf(report);
    if (failure) throw new JarvisError('SEARCH_FAILED', failure, { details: { providers: report.providers } });
    return report.results;
  };

  const extractContent: InternetSearch['extractContent'] = async (url, options = {}) => {
    checkValue('The URL', url, rules.name);
    const [maxLength, signal] = optionsOf(options, 'maxLength', 10_000);
    try {
      const page = await web.read(url, signal);
      return { success: true, ...page, content: truncate(page.content, maxLength) };
    } catch (error) {
      if (signal?.aborted || !(error instanceof JarvisError)) throw error;
      return { success: false, url, title: '', content: '', links: [], error: error.message, errorCode: error.code };
    }
  };

  const searchAndExtract: InternetSearch['searchAndExtract'] = async (query, options = {}) => {
    const [maxResults, signal] = optionsOf(options, 'numResults', 3);
    const results = await search(query, { maxResults, signal });
    return Promise.all(
      results.map(async (result) => {
        const page = await extractContent(result.url, { signal });
        return { ...result, ...page, title: page.title || result.title };
      }),
    );
  };

  return { search, searchWithReport, extractContent, searchAndExtract };
}
