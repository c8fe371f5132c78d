import { type Hit, jsonOf, listIn, NoAnswer, type Provider, requireOk } from './provider.ts';

export const wikipedia: Provider = {
  name: 'wikipedia',
  weight: 0.6,
  tier: 3,
  addressIn: ({ wikipediaUrl }) => wikipediaUrl,
  request: (srsearch, count) => ({
    path: 'w/api.php',
    query: { action: 'query', list: 'search', format: 'json', utf8: '1', srlimit: String(count), srsearch },
  }),
  async read(status, body, address): Promise<Hit[]> {
    requireOk(status);
    const { query, error } = jsonOf(body);
    // Its errors come with the status 200.
    if (error) {
      const { code, info } = Object(error);
      throw new NoAnswer(code === 'ratelimited' ? 'blocked' : 'failed', `answered "${info ?? code}"`);
    }
    const { Parser } = await import('htmlparser2');
    return listIn(Object(query).search).map(({ title, snippet: html }) => {
      const pieces: string[] = [];
      new Parser({ ontext: (piece) => pieces.push(piece) }).end(String(html ?? ''));
      const name = encodeURI(String(title).replaceAll(' ', '_')).replaceAll('?', '%3F');
      return { title, snippet: pieces.join(''), url: `${address}wiki/${name}` };
    });
  },
};
