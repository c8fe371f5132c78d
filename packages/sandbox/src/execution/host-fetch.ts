import { isUtf8 } from 'node:buffer';
import { checkOptions, JarvisError, messageOf, rules } from '@jarvis/core/internal';
import type { HostFunction } from './run-options.ts';

/** The one argument of the host function `fetch`. */
export interface FetchRequest {
  url: string;
  method: string;
  headers: [string, string][];
  body?: string | Uint8Array;
  redirect: 'follow' | 'manual' | 'error';
}

/** What the host function `fetch` returns. It is plain data, so it can be recorded. */
export interface FetchResponse {
  status: number;
  statusText?: string;
  headers?: [string, string][];
  body?: string | Uint8Array;
  url?: string;
  redirected?: boolean;
}

export type Fetch = (url: string, init: RequestInit) => Promise<Response>;

export const LARGEST_BODY_BYTES = 16 * 1024 * 1024;

const REQUEST_FIELDS = {
  url: rules.required({
    expected: 'a URL that starts with http:// or https://',
    accepts: (url) => typeof url === 'string' && /^https?:\/\//.test(url),
  }),
  method: rules.required(rules.name),
  headers: rules.required(rules.list),
  body: {
    expected: 'text or bytes',
    accepts: (body: unknown) => typeof body === 'string' || body instanceof Uint8Array,
  },
  redirect: rules.oneOf('follow', 'manual', 'error'),
};

/** Makes the host function `fetch` from a standard one. Which addresses it may reach is up to that function. */
export function hostFetch(fetch: Fetch, largestBodyBytes: number = LARGEST_BODY_BYTES): HostFunction {
  return async ([request], { signal }): Promise<FetchResponse> => {
    checkOptions('The request', request, REQUEST_FIELDS);
    const { url, ...init } = request as FetchRequest;
    const response = await fetch(url, { ...init, signal }).catch(explain);
    const bytes = await readBody(response.body, largestBodyBytes);
    const { status, statusText, redirected } = response;
    // Text is cheaper than bytes to pass in and to record.
    const body = isUtf8(bytes) ? bytes.toString() : new Uint8Array(bytes);
    return { status, statusText, redirected, url: response.url, headers: [...response.headers], body };
  };
}

/** Node says only "fetch failed", and keeps the reason where the code cannot see it. */
function explain(error: unknown): never {
  if (!(error instanceof TypeError) || error.cause === undefined) throw error;
  throw new TypeError(`${error.message}: ${messageOf(error.cause)}`, { cause: error.cause });
}

export async function readBody(body: AsyncIterable<Uint8Array> | null, limit: number): Promise<Buffer> {
  const chunks: Uint8Array[] = [];
  let size = 0;
  for await (const chunk of body ?? []) {
    size += chunk.length;
    if (size > limit) {
      const message = `The response is over the limit of ${limit} bytes. Ask for a part of it, or a page at a time.`;
      throw new JarvisError('VALUE_TOO_LARGE', message, { retryable: false });
    }
    chunks.push(chunk);
  }
  return Buffer.concat(chunks);
}
