import type { LookupAddress } from 'node:dns';
import { lookup } from 'node:dns/promises';
import type { LookupFunction } from 'node:net';
import { JarvisError, truncate } from '@jarvis/core/internal';
import { hostAllowance } from './host-allowance.ts';
import { canonicalAddress, isPublicAddress } from './public-address.ts';

export type Resolve = (hostname: string) => Promise<LookupAddress[]>;

/** Gives the `lookup` that a socket to the URL's host must connect with. It, or that, throws `FETCH_REFUSED`. */
export type AddressGuard = (url: URL) => LookupFunction;

/** Lets through public addresses, and the hosts in `allowedHosts`. All of each kind get the same function. */
export function addressGuard(
  allowedHosts: readonly string[],
  resolve: Resolve = (hostname): Promise<LookupAddress[]> => lookup(hostname, { all: true }),
): AddressGuard {
  const isAllowed = hostAllowance(allowedHosts);
  const [unchecked, checked] = [lookupWith(resolve), lookupWith(publicOnly(resolve))];
  return (url) => {
    if (isAllowed(url)) return unchecked;
    // A connection to an address makes no look-up.
    if (canonicalAddress(url.hostname) && !isPublicAddress(url.hostname)) throw notPublic(url.hostname);
    return checked;
  };
}

/** Parses an address, or with a `base` a redirect, and refuses what is not a plain http or https URL. */
export function webUrl(text: string, base?: URL): URL {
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

function notPublic(host: string): JarvisError {
  return refused(
    `The host ${host} is not on the public internet, so it may not be reached. Use a public URL. ` +
      `If it is meant to be reached, the user can add "${host}" to the setting allowedHosts (ALLOWED_HOSTS).`,
  );
}

function refused(message: string): JarvisError {
  return new JarvisError('FETCH_REFUSED', message, { retryable: false });
}
