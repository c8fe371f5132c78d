import { unescape as decodeLoosely } from 'node:querystring';
import type { Settings } from '@jarvis/core';
import { type Clock, messageOf, redact, truncate } from '@jarvis/core/internal';
import type { Fetch } from '@jarvis/sandbox/internal';
import { guardedFetch } from '../network/guarded-fetch.ts';
import { isInDomains, isWebUrl, USER_AGENT } from './addresses.ts';
import { type Hit, NoAnswer, type Provider } from './providers/provider.ts';
import type { ProviderReport, SearchResult } from './results.ts';

const FAILURES_BEFORE_PAUSE = 8;
const PAUSE_MS = 300_000;
const LARGEST_ANSWER_BYTES = 1024 * 1024;
const LONGEST_TEXT = 500;

export interface ProviderAnswer {
  report: ProviderReport;
  results: SearchResult[];
}

/** Asks one provider, within its time, and leaves it alone for a while when it keeps failing. */
export class ProviderLine {
  readonly provider: Provider;
  readonly #settings: Settings;
  readonly #clock: Clock;
  readonly #fetch: Fetch;
  /** With a slash at its end, and no credentials. */
  readonly #address: string;
  readonly #headers: Record<string, string> = { 'user-agent': USER_AGENT };
  #failures = 0;
  #pause = { until: 0, reason: '' };

  constructor(provider: Provider, address: string, settings: Settings, clock: Clock) {
    const { origin, host, pathname, username, password } = new URL(address);
    this.provider = provider;
    this.#settings = settings;
    this.#clock = clock;
    this.#address = `${origin}${pathname.replace(/\/?$/, '/')}`;
    // The user chose this host. Where it redirects to is checked like any other address.
    const trusting = { ...settings, allowedHosts: [...settings.allowedHosts, host] };
    this.#fetch = guardedFetch(trusting, { clock, largestBodyBytes: LARGEST_ANSWER_BYTES });
    if (username || password)
      this.#headers.authorization = `Basic ${Buffer.from(decodeLoosely(`${username}:${password}`)).toString('base64')}`;
  }

  /** Rejects only if `signal` fires. */
  async ask(query: string, count: number, signal?: AbortSignal): Promise<ProviderAnswer> {
    if (this.#clock.now() < this.#pause.until)
      return this.#answer('paused', `is paused after ${this.#failures} failures. Last, it ${this.#pause.reason}`);
    try {
      const hits = await this.#hits(query, count, signal);
      this.#failures = 0;
      const results = hits.flatMap((hit) => this.#resultOf(hit) ?? []);
      if (results.length > 0) return this.#answer('ok', `found ${results.length}`, results);
      const isFiltered = hits.length > 0 && this.#settings.researchAllowedDomains.length > 0;
      return this.#answer('empty', isFiltered ? 'found nothing within RESEARCH_ALLOWED_DOMAINS' : 'found nothing');
    } catch (error) {
      signal?.throwIfAborted();
      const { status, message } =
        error instanceof NoAnswer ? error : new NoAnswer('failed', `gave no answer. ${messageOf(error)}`);
      if (++this.#failures >= FAILURES_BEFORE_PAUSE)
        this.#pause = { until: this.#clock.now() + PAUSE_MS, reason: message };
      return this.#answer(status, message);
    }
  }

  async #hits(text: string, count: number, signal: AbortSignal | undefined): Promise<Hit[]> {
    const { searchTimeoutMs } = this.#settings;
    const { path, query, headers, json } = this.provider.request(text, count, this.#settings);
    const limit = new AbortController();
    const stopTimer = this.#clock.after(searchTimeoutMs, () =>
      limit.abort(new NoAnswer('timeout', `timed out after ${searchTimeoutMs} ms (SEARCH_TIMEOUT)`)),
    );
    try {
      const response = await this.#fetch(`${this.#address}${path}${query ? `?${new URLSearchParams(query)}` : ''}`, {
        headers: { ...this.#headers, ...headers, ...(json && { 'content-type': 'application/json' }) },
        ...(json && { method: 'POST', body: JSON.stringify(json) }),
        signal: signal ? AbortSignal.any([signal, limit.signal]) : limit.signal,
      });
      return await this.provider.read(response.status, await response.text(), this.#address);
    } finally {
      stopTimer();
    }
  }

  #resultOf({ title, snippet, url }: Hit): SearchResult | undefined {
    const { researchAllowedDomains: domains } = this.#settings;
    if (!isWebUrl(url) || (domains.length > 0 && !isInDomains(url, domains))) return undefined;
    const { name: source, weight: score } = this.provider;
    return { title: oneLine(title) || url, snippet: oneLine(snippet), url: new URL(url).href, source, score };
  }

  #answer(status: ProviderReport['status'], what: string, results: SearchResult[] = []): ProviderAnswer {
    const provider = this.provider.name;
    const message = `${provider} ${oneLine(redact(what, this.#settings)).replace(/\.$/, '')}.`;
    return { report: { provider, status, message }, results };
  }
}

function oneLine(text: unknown): string {
  return typeof text === 'string' ? truncate(text.replace(/\s+/g, ' ').trim(), LONGEST_TEXT) : '';
}
