import type { LookupFunction } from 'node:net';
import { type Clock, codeOf, JarvisError, messageOf, type Settings, systemClock } from '@jarvis/core/internal';
import { type Fetch, LARGEST_BODY_BYTES, readBody } from '@jarvis/sandbox/internal';
import type { Agent, Response as Answer, RequestInit as UndiciInit } from 'undici';
import { addressGuard, type Resolve, webUrl } from './address-guard.ts';
import { type Hop, nextHop, REDIRECT_STATUSES } from './redirects.ts';

const MOST_REDIRECTS = 10;

export interface GuardOptions {
  /** After decompression. */
  largestBodyBytes?: number;
  clock?: Clock;
  resolve?: Resolve;
  /** Sees the URL of each request, a redirect's too, and may throw to refuse it. */
  checkHop?(url: URL): void;
}

/** A `fetch` for URLs that nobody vouches for. It reaches public addresses, and the hosts in `allowedHosts`. */
export function guardedFetch(settings: Settings, options: GuardOptions = {}): Fetch {
  const { largestBodyBytes = LARGEST_BODY_BYTES, clock = systemClock } = options;
  const guard = addressGuard(settings.allowedHosts, options.resolve);
  // A pool for each kind of look-up, so that a connection that was opened unchecked never serves a request that needs the check.
  const agents = new Map<LookupFunction, Agent>();

  async function send({ url, headers, ...request }: Hop, signal: AbortSignal): Promise<Answer> {
    options.checkHop?.(url);
    const lookup = guard(url);
    const { Agent, fetch } = await import('undici');
    const dispatcher = agents.get(lookup) ?? new Agent({ connect: { lookup }, headersTimeout: 0, bodyTimeout: 0 });
    agents.set(lookup, dispatcher);
    const init = { ...request, headers: [...headers], signal, redirect: 'manual', dispatcher };
    return fetch(url, init as UndiciInit);
  }

  async function follow(first: Hop, redirect: RequestInit['redirect'], signal: AbortSignal): Promise<Response> {
    for (let hop = first, count = 0; ; count++) {
      const answer = await send(hop, signal);
      const location = REDIRECT_STATUSES.has(answer.status) ? answer.headers.get('location') : null;
      if (location === null || redirect === 'manual') {
        return toResponse(answer, await readBody(answer.body, largestBodyBytes), count > 0);
      }
      await answer.body?.cancel();
      if (redirect === 'error') throw failed(first.url, 'it redirects. Leave out `redirect: "error"` to follow it');
      if (count === MOST_REDIRECTS) throw failed(first.url, `it redirects more than ${count} times. Try another URL`);
      // Headers are read as Latin-1, but servers write UTF-8.
      hop = nextHop(hop, answer.status, webUrl(Buffer.from(location, 'latin1').toString(), hop.url));
    }
  }

  return async (address, { method = 'GET', headers, body, redirect, signal } = {}) => {
    const url = webUrl(address);
    const limit = new AbortController();
    const stopTimer = clock.after(settings.fetchTimeoutMs, () =>
      limit.abort(failed(url, `it took over ${settings.fetchTimeoutMs} ms. Ask for less, or raise FETCH_TIMEOUT`)),
    );
    const stop = signal ? AbortSignal.any([signal, limit.signal]) : limit.signal;
    try {
      return await follow({ url, method: method.toUpperCase(), headers: new Headers(headers), body }, redirect, stop);
    } catch (error) {
      throw stop.aborted ? stop.reason : explain(error, url);
    } finally {
      stopTimer();
    }
  };
}

function toResponse({ status, statusText, headers, url }: Answer, body: Buffer, redirected: boolean): Response {
  const response = new Response(body.length > 0 ? (body as Uint8Array<ArrayBuffer>) : null, { headers: [...headers] });
  // The constructor takes no URL, and refuses statuses that servers do send, such as 999.
  const fields = { status, statusText, url, redirected, ok: status >= 200 && status < 300 };
  for (const [name, value] of Object.entries(fields)) Object.defineProperty(response, name, { value });
  return response;
}

function explain(error: unknown, url: URL): unknown {
  const cause = (error instanceof TypeError && error.cause) || error;
  if (cause instanceof JarvisError) return cause;
  const reason = messageOf(cause instanceof AggregateError ? cause.errors[0] : cause).replace(/\.$/, '');
  const isUnknown = codeOf(cause) === 'ENOTFOUND';
  return failed(
    url,
    `${reason}. Check ${isUnknown ? "the host's name" : 'the request, and that the server is up'}`,
    cause,
  );
}

function failed(url: URL, problem: string, cause?: unknown): JarvisError {
  return new JarvisError('FETCH_FAILED', `The request to ${url.host} failed: ${problem}.`, { cause });
}
