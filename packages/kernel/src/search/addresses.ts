import { domainToASCII } from 'node:url';

const TRACKING = /^(utm_\w+|ref|fbclid|gclid|msclkid|srsltid|mc_[ce]id)$/i;

/** Wikipedia refuses a client that does not name itself. */
export const USER_AGENT = 'Mozilla/5.0 (compatible; JarvisCore/1.0; research agent)';

export function isWebUrl(address: unknown): address is string {
  return typeof address === 'string' && /^https?:$/.test(URL.parse(address)?.protocol ?? '');
}

/** The same for two spellings of one page. The query stays, less its trackers, since `?id=1` is not `?id=2`. */
export function pageKey(address: string): string {
  const url = URL.parse(address);
  if (!url) return address;
  const query = new URLSearchParams([...url.searchParams].filter(([name]) => !TRACKING.test(name)));
  query.sort();
  const path = url.pathname.replace(/\/$/, '').replace(/[(),:']/g, (mark) => `%${mark.charCodeAt(0).toString(16)}`);
  return `${url.host.replace(/^www\./, '')}${path.replace(/%\w\w/g, (code) => code.toUpperCase())}?${query}`;
}

/** Whether the host is one of the domains, or under one. */
export function isInDomains(address: string, domains: readonly string[]): boolean {
  const host = `.${URL.parse(address)?.hostname.replace(/\.$/, '')}`;
  return domains.some((domain) => host.endsWith(`.${domainToASCII(domain.replace(/^\*\./, ''))}`));
}
