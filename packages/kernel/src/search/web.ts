import type { Settings } from '@jarvis/core';
import type { Clock } from '@jarvis/core/internal';
import { type PageReader, pageReader } from './pages/page-reader.ts';
import { type ProviderAnswer, ProviderLine } from './provider-line.ts';
import { duckduckgo } from './providers/duckduckgo.ts';
import { searxng } from './providers/searxng.ts';
import { serper } from './providers/serper.ts';
import { wikipedia } from './providers/wikipedia.ts';
import { rank, type SearchReport } from './results.ts';

// Serper charges the same for 10 as for 1, and a filter may leave few.
const LEAST_ASKED_FOR = 10;
const MOST_ASKED_FOR = 100;

export interface WebQuery {
  maxResults: number;
  /** Asks one tier of providers at a time, until one has results. Otherwise all are asked at once. */
  fallsBack?: boolean;
  /** Results from these come first. */
  preferredDomains?: readonly string[];
  signal?: AbortSignal;
}

/** Searches and reads pages. The sub-agents, generated code and `InternetSearch` all go through it. */
export class Web {
  readonly read: PageReader;
  readonly #lines: ProviderLine[];

  constructor(settings: Settings, clock: Clock) {
    this.read = pageReader(settings, clock);
    this.#lines = [serper, searxng, duckduckgo, wikipedia].flatMap((provider) => {
      const address = settings.searchProviders.includes(provider.name) && provider.addressIn(settings);
      return address ? new ProviderLine(provider, address, settings, clock) : [];
    });
  }

  async search(query: string, options: WebQuery): Promise<SearchReport> {
    const { maxResults, fallsBack, preferredDomains = [], signal } = options;
    const count = Math.min(Math.max(maxResults, LEAST_ASKED_FOR), MOST_ASKED_FOR);
    const tierOf = ({ provider }: ProviderLine): number => (fallsBack ? provider.tier : 0);
    const answers: ProviderAnswer[] = [];
    for (const tier of new Set(this.#lines.map(tierOf))) {
      const lines = this.#lines.filter((line) => tierOf(line) === tier);
      answers.push(...(await Promise.all(lines.map((line) => line.ask(query, count, signal)))));
      if (answers.some(({ results }) => results.length > 0)) break;
    }
    const found = answers.flatMap(({ results }) => results);
    const providers = answers.map(({ report }) => report);
    return { results: rank(found, query, preferredDomains).slice(0, maxResults), providers };
  }
}
