import type { Settings } from '@jarvis/core';
import { isRecord } from '@jarvis/core/internal';

export type ProviderName = Settings['searchProviders'][number];

/** A result as a provider gave it, unchecked. */
export type Hit = Record<'title' | 'snippet' | 'url', unknown>;

export interface ProviderRequest {
  path: string;
  query?: Record<string, string>;
  headers?: Record<string, string>;
  /** Sent as the body of a POST. */
  json?: object;
}

/** One search service: what to send it, and what its answer means. */
export interface Provider {
  name: ProviderName;
  weight: number;
  /** A search that falls back asks the providers of one tier together, the lowest tier first. */
  tier: number;
  /** Nothing, if the settings do not turn it on. */
  addressIn(settings: Settings): string | undefined;
  request(query: string, count: number, settings: Settings): ProviderRequest;
  /** Gives no hits only if the provider says that there are none. Otherwise it throws `NoAnswer`. */
  read(status: number, body: string, address: string): Hit[] | Promise<Hit[]>;
}

/** Why a provider's answer says nothing about the query. The message follows the provider's name. */
export class NoAnswer extends Error {
  readonly status: 'blocked' | 'failed' | 'timeout';

  constructor(status: NoAnswer['status'], message: string) {
    super(message);
    this.status = status;
  }
}

export function requireOk(status: number): void {
  if (status === 429) throw new NoAnswer('blocked', 'is limiting requests (HTTP 429). Try again later');
  if (status === 401 || status === 403) throw new NoAnswer('blocked', `refused the request (HTTP ${status})`);
  if (status !== 200) throw new NoAnswer('failed', `answered with HTTP ${status}`);
}

export function jsonOf(body: string): Record<string, unknown> {
  try {
    return Object(JSON.parse(body));
  } catch {
    return {};
  }
}

export function listIn(value: unknown): Record<string, unknown>[] {
  if (Array.isArray(value)) return value.filter(isRecord);
  throw unknownAnswer();
}

export function unknownAnswer(): NoAnswer {
  return new NoAnswer('failed', 'answered with something other than search results. Check its address');
}
