import { jsonOf, listIn, NoAnswer, type Provider, requireOk } from './provider.ts';

const JSON_IS_OFF = 'refused the request (HTTP 403). Add "json" to search.formats in its settings.yml';

export const searxng: Provider = {
  name: 'searxng',
  weight: 1.1,
  tier: 1,
  addressIn: ({ searxngInstanceUrl }) => searxngInstanceUrl?.replace(/(?<=[^/])\/search\/?$/, ''),
  request: (q) => ({ path: 'search', query: { q, format: 'json', categories: 'general', pageno: '1' } }),
  read(status, body) {
    if (status === 403) throw new NoAnswer('blocked', JSON_IS_OFF);
    requireOk(status);
    const { results, unresponsive_engines: silent } = jsonOf(body);
    const hits = listIn(results).map(({ title, content, url }) => ({ title, snippet: content, url }));
    if (hits.length > 0 || !Array.isArray(silent) || silent.length === 0) return hits;
    // Each is a pair of an engine and a reason.
    const reasons = silent.map((each) => [each].flat().join(': ')).join(', ');
    const isBlocked = /captcha|denied|too many/i.test(reasons);
    throw new NoAnswer(isBlocked ? 'blocked' : 'failed', `got no answer from its engines (${reasons})`);
  },
};
