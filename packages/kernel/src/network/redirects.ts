export interface Hop {
  url: URL;
  method: string;
  headers: Headers;
  body: RequestInit['body'];
}

export const REDIRECT_STATUSES = new Set([301, 302, 303, 307, 308]);

// A credential can be in a header of any name, so another origin gets only those that are known to hold none.
const HARMLESS = /^(?:accept(?:-.+)?|content-(?:type|language|encoding)|user-agent|range|cache-control)$/;

/** The request that a redirect to `url` asks for. */
export function nextHop(hop: Hop, status: number, url: URL): Hop {
  const becomesGet = status === 303 ? hop.method !== 'HEAD' : status < 303 && hop.method === 'POST';
  const kept = [...hop.headers].filter(
    ([name]) => (url.origin === hop.url.origin || HARMLESS.test(name)) && !(becomesGet && name.startsWith('content-')),
  );
  return { ...hop, url, headers: new Headers(kept), ...(becomesGet && { method: 'GET', body: undefined }) };
}
