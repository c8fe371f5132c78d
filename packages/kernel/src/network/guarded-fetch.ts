import type { LookupAddress } from 'node:dns';
import { lookup } from 'node:dns/promises';
import type { LookupFunction } from 'node:net';
import {
  type Clock,
  codeOf,
  JarvisError,
  messageOf,
  type Settings,
  systemClock,
  truncate,
} from '@jarvis/core/internal';
import { type Fetch, LARGEST_BODY_BYTES, readBody } from '@jarvis/sandbox/internal';
import type { Agent, Response as Answer, RequestInit as UndiciInit } from 'undici';
import { hostAllowance } from './host-allowance.ts';
import { canonicalAddress, isPublicAddress } from './public-address.ts';
import { type Hop, nextHop, REDIRECT_STATUSES } from './redirects.ts';

const MOST_REDIRECTS = 10;

type Resolve = (hostname: string) => Promise<LookupAddress[]>;

export interface GuardOptions {
  /** After decompression. */
  largestBodyBytes?: number;
  clock?: Clock;
  resolve?: Resolve;
}

/** A `fetch` for URLs that nobody vouches for. It reaches public addresses, and the hosts in `allowedHosts`. */
export function guardedFetch(settings: Settings, options: GuardOptions = {}): Fetch {
  const { largestBodyBytes = LARGEST_BODY_BYTES, clock = systemClock } = options;
  const { resolve = (hostname): Promise<LookupAddress[]> => lookup(hostname, { all: true }) } = options;
  const isAllowed = hostAllowance(settings.allowedHosts);
  // Two pools, so that a connection that was opened unchecked never serves a request that needs the check.
  const agents: { allowed?: Agent; guarded?: Agent } = {};

  async function send({ url, headers, ...request }: Hop, signal: AbortSignal): Promise<Answer> {
    const kind = isAllowed(url) ? 'allowed' : 'guarded';
    // A connection to an address makes no look-up.
    if (kind === 'guarded' && canonicalAddress(url.hostname) && !isPublicAddress(url.hostname)) {
      throw notPublic(url.hostname);
    }
    const { Agent, fetch } = await import('undici');
    agents[kind] ??= new Agent({
      connect: { lookup: lookupWith(kind === 'allowed' ? resolve : publicOnly(resolve)) },
      headersTimeout: 0,
      bodyTimeout: 0,
    });
    const init = { ...request, headers: [...headers], signal, redirect: 'manual', dispatcher: agents[kind] };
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

function webUrl(text: string, base?: URL): URL {
  const url = URL.parse(text, base?.href);
  const what = base ? `The redirect from ${base.host}` : 'The request';
  if (!url || !/^https?:$/.test(url.protocol)) {
    throw refused(`${what} is for "${truncate(text, 100)}". Only http:// and https:// URLs can be fetched.`);
  }
  if (url.username || url.password) {
    throw refused(`${what} has a user name or password in its URL. Send those in an Authorization header.`);
  }
  return url;
}

function publicOnly(resolve: Resolve): Resolve {
  return async (hostname) => {
    const found = await resolve(hostname);
    if (found.every(({ address }) => isPublicAddress(address))) return found;
    throw notPublic(hostname);
  };
}

/** The socket connects to what this gives it, so no second look-up can answer differently. */
function lookupWith(resolve: Resolve): LookupFunction {
  return (hostname, { all }, done) => {
    resolve(hostname).then(
      (found) => (all ? done(null, found) : done(null, found[0]?.address ?? '', found[0]?.family)),
      (error) => done(error, ''),
    );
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

function notPublic(host: string): JarvisError {
  return refused(
    `The host ${host} is not on the public internet, so it may not be reached. Use a public URL. ` +
      `If it is meant to be reached, the user can add "${host}" to the setting allowedHosts (ALLOWED_HOSTS).`,
  );
}

function refused(message: string): JarvisError {
  return new JarvisError('FETCH_REFUSED', message, { retryable: false });
}

function failed(url: URL, problem: string, cause?: unknown): JarvisError {
  return new JarvisError('FETCH_FAILED', `The request to ${url.host} failed: ${problem}.`, { cause });
}
