import { jsonOf, listIn, NoAnswer, type Provider, requireOk } from './provider.ts';

export const serper: Provider = {
  name: 'serper',
  weight: 1.2,
  tier: 1,
  addressIn: ({ serperApiKey, serperUrl }) => serperApiKey && serperUrl,
  request: (q, num, { serperApiKey = '' }) => ({
    path: 'search',
    headers: { 'x-api-key': serperApiKey },
    json: { q, num },
  }),
  read(status, body) {
    const { organic, message } = jsonOf(body);
    if (status === 401 || status === 403)
      throw new NoAnswer('blocked', `refused the key (HTTP ${status}). Check SERPER_API_KEY`);
    // Such as "Not enough credits".
    if (status === 400 && typeof message === 'string') throw new NoAnswer('failed', `answered "${message}"`);
    requireOk(status);
    return listIn(organic).map(({ title, snippet, link }) => ({ title, snippet, url: link }));
  },
};
