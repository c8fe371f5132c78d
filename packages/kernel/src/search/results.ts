import { isInDomains, pageKey } from './addresses.ts';
import type { ProviderName } from './providers/provider.ts';

export interface SearchResult {
  title: string;
  snippet: string;
  url: string;
  /** The provider that ranked it best. */
  source: ProviderName;
  score: number;
}

/** How one provider took a search. Only `empty` means that it looked and found nothing. */
export interface ProviderReport {
  provider: ProviderName;
  /** `paused` is a provider that was not asked, because it has failed too often. */
  status: 'ok' | 'empty' | 'blocked' | 'failed' | 'timeout' | 'paused';
  /** A sentence that names the provider. */
  message: string;
}

export interface SearchReport {
  results: SearchResult[];
  providers: ProviderReport[];
}

export function hasFailed({ status }: ProviderReport): boolean {
  return status !== 'ok' && status !== 'empty';
}

/** Why a search with no results must not be taken to mean that there are none. */
export function failureOf({ results, providers }: SearchReport): string | undefined {
  if (providers.length === 0)
    return 'No search provider is turned on. Check SEARCH_PROVIDERS, SERPER_API_KEY and SEARXNG_INSTANCE_URL.';
  if (results.length > 0 || !providers.some(hasFailed)) return undefined;
  return `The search could not be carried out in full. ${providers.map(({ message }) => message).join(' ')}`;
}

/** Takes results whose score is their provider's weight. Gives the best first, and each page once. */
export function rank(found: readonly SearchResult[], query: string, preferred: readonly string[]): SearchResult[] {
  const asked = [...wordsOf(query)];
  const scored = found.map((result) => {
    const words = wordsOf(`${result.title} ${result.snippet}`);
    const forWords = 0.05 * asked.filter((word) => words.has(word)).length;
    const forPdf = /\.pdf$/i.test(new URL(result.url).pathname) ? 0.1 : 0;
    const forDomain = isInDomains(result.url, preferred) ? 1 : 0;
    return { ...result, score: Math.round((result.score + forWords + forPdf + forDomain) * 100) / 100 };
  });
  const pages = new Map<string, SearchResult>();
  for (const result of scored.sort((a, b) => b.score - a.score)) {
    const best = pages.get(pageKey(result.url)) ?? result;
    pages.set(pageKey(result.url), { ...best, snippet: best.snippet || result.snippet });
  }
  return [...pages.values()];
}

function wordsOf(text: string): Set<string> {
  return new Set(text.toLowerCase().match(/[\p{L}\p{M}\p{N}]+/gu));
}
