import { type Hit, NoAnswer, type Provider, requireOk, unknownAnswer } from './provider.ts';

const CHALLENGE = 'took the request for a bot and asked for a CAPTCHA. Try later, or set up Serper or SearXNG';

/** DuckDuckGo has no API for web results, so this reads the page that it serves to browsers without JavaScript. */
export const duckduckgo: Provider = {
  name: 'duckduckgo',
  weight: 1,
  tier: 2,
  addressIn: ({ duckduckgoUrl }) => duckduckgoUrl.replace(/(?<=[^/])\/html\/?$/, ''),
  request: (q) => ({ path: 'html/', query: { q } }),
  async read(status, body, address): Promise<Hit[]> {
    const { entries, classes } = await scan(body);
    const isChallenge = entries.length === 0 && [...classes].some((name) => name.startsWith('anomaly-modal'));
    if (status === 202 || isChallenge) throw new NoAnswer('blocked', CHALLENGE);
    requireOk(status);
    if (classes.has('no-results') || classes.has('result--no-result')) return [];
    if (entries.length === 0) throw unknownAnswer();
    return entries.flatMap(({ title, snippet, href, isAd }) => {
      const link = URL.parse(href, address);
      const url = link?.searchParams.get('uddg') ?? link?.href ?? '';
      return isAd || url.includes('duckduckgo.com/y.js') ? [] : { title, snippet, url };
    });
  },
};

interface Entry {
  title: string;
  snippet: string;
  href: string;
  isAd: boolean;
}

async function scan(html: string): Promise<{ entries: Entry[]; classes: Set<string> }> {
  const { Parser } = await import('htmlparser2');
  const entries: Entry[] = [];
  const classes = new Set<string>();
  // For each open element, the field that its text belongs to.
  const fields: ('title' | 'snippet' | undefined)[] = [];
  let isAd = false;
  new Parser({
    onopentag(_name, { class: list = '', href = '' }): void {
      const own = list.split(/\s+/);
      for (const name of own) classes.add(name);
      if (own.includes('result')) isAd = own.includes('result--ad');
      if (own.includes('result__a')) entries.push({ title: '', snippet: '', href, isAd });
      fields.push(own.includes('result__a') ? 'title' : own.includes('result__snippet') ? 'snippet' : fields.at(-1));
    },
    onclosetag: () => fields.pop(),
    ontext(text): void {
      const [entry, field] = [entries.at(-1), fields.at(-1)];
      if (entry && field) entry[field] += text;
    },
  }).end(html);
  return { entries, classes };
}
