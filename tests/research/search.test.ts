import { resolveSettings } from '@jarvis/core/internal';
import { createInternetSearch } from '@jarvis/kernel';
import { TestClock } from '@jarvis/testing';
import { expect, test } from 'vitest';
import { Web } from '../../packages/kernel/src/search/web.ts';
import { until } from '../support/mesh.ts';
import { CAPTCHA, duckResult, NO_RESULTS, PATHS, searching } from './helpers.ts';

const never = () => new Promise(() => {});
const WIKI = {
  query: { search: [{ title: 'Why tides?', snippet: '<span class="searchmatch">Sea</span> &amp; moon' }] },
};

test('the results of all four providers are scored and merged', async () => {
  const { search, seen, url } = await searching({
    serper: { organic: [{ title: 'Tide tables', link: 'https://www.tides.example/tables/?utm_source=x' }] },
    searxng: {
      results: [
        { title: 'Tables', content: 'For all ports', url: 'http://tides.example/tables#top' },
        { title: 'Almanac', content: '', url: 'https://tides.example/almanac.pdf' },
        { title: 'Not a page', url: 'javascript:void(0)' },
      ],
    },
    duckduckgo:
      duckResult('https://shop.example/', 'Buy', '', 'result--ad') +
      duckResult('https://port.example/?id=1&q=a%20b', 'One <b>tide</b>', 'Caf&eacute;\n quay') +
      duckResult('https://port.example/?id=2', 'Two'),
    wikipedia: WIKI,
  });

  const results = await search.search('tide tables & more', { maxResults: 10 });

  expect(results.map(({ source, score, url, title, snippet }) => [source, score, url, title, snippet])).toEqual([
    ['serper', 1.3, 'https://www.tides.example/tables/?utm_source=x', 'Tide tables', 'For all ports'],
    ['searxng', 1.2, 'https://tides.example/almanac.pdf', 'Almanac', ''],
    ['duckduckgo', 1.05, 'https://port.example/?id=1&q=a%20b', 'One tide', 'Café quay'],
    ['duckduckgo', 1, 'https://port.example/?id=2', 'Two', ''],
    ['wikipedia', 0.6, `${url}/wikipedia/wiki/Why_tides%3F`, 'Why tides?', 'Sea & moon'],
  ]);
  const sent = (name) => seen.find(({ path }) => path === PATHS[name]);
  expect(JSON.parse(sent('serper').body)).toEqual({ q: 'tide tables & more', num: 10 });
  expect(seen.filter(({ headers }) => headers['x-api-key'])).toEqual([sent('serper')]);
  expect(sent('searxng').query).toMatchObject({ q: 'tide tables & more', format: 'json' });
  expect(sent('wikipedia').headers['user-agent']).toContain('JarvisCore');
  expect(await search.search('tide', 2)).toHaveLength(2);
});

test.each([
  ['duckduckgo', 'blocked', 'CAPTCHA', CAPTCHA],
  ['duckduckgo', 'blocked', 'CAPTCHA', [200, CAPTCHA[1]]],
  ['duckduckgo', 'failed', 'other than search results', '<h1>Sign in to the Wi-Fi</h1>'],
  ['duckduckgo', 'failed', 'other than search results', ''],
  ['searxng', 'blocked', 'search.formats', [403]],
  ['searxng', 'blocked', 'brave: CAPTCHA', { results: [], unresponsive_engines: [['brave', 'CAPTCHA']] }],
  ['searxng', 'failed', 'brave: timeout', { results: [], unresponsive_engines: [['brave', 'timeout']] }],
  ['searxng', 'blocked', 'HTTP 429', [429]],
  ['serper', 'blocked', 'SERPER_API_KEY', [403, { message: 'Unauthorized.' }]],
  ['serper', 'failed', 'No credits for [redacted]', [400, { message: 'No credits for serper-key-0123456789' }]],
  ['serper', 'failed', 'other than search results', {}],
  ['wikipedia', 'failed', 'too busy', { error: { code: 'busy', info: 'Search is too busy' } }],
  ['wikipedia', 'failed', 'HTTP 503', [503]],
])('%s is reported as %s (%s), and never as no results', async (provider, status, cause, answer) => {
  const { search } = await searching({ [provider]: answer });
  await expect(search.search('tides')).rejects.toMatchObject({
    code: 'SEARCH_FAILED',
    message: expect.stringContaining(cause),
    details: { providers: [{ provider, status }] },
  });
});

test('the list is empty only if every provider says that it found nothing', async () => {
  const { search, routes } = await searching({
    serper: { organic: [] },
    searxng: { results: [], unresponsive_engines: [] },
    duckduckgo: NO_RESULTS,
    wikipedia: { query: { search: [] } },
  });
  expect(await search.search('tides')).toEqual([]);

  routes[PATHS.duckduckgo] = CAPTCHA;
  await expect(search.search('tides')).rejects.toThrow(/duckduckgo .*CAPTCHA.* wikipedia found nothing/);

  routes[PATHS.wikipedia] = WIKI;
  const { results, providers } = await search.searchWithReport('tides');
  expect([results.length, ...providers.map(({ status }) => status)]).toEqual([1, 'empty', 'empty', 'blocked', 'ok']);
  await expect(createInternetSearch({ searchProviders: [] }).search('tides')).rejects.toThrow('No search provider');
});

test('a provider has 6 seconds, and is left alone for 5 minutes after 8 failures in a row', async () => {
  const { config, routes, hits } = await searching({ wikipedia: never });
  const clock = new TestClock();
  const web = new Web(resolveSettings(config), clock);
  const status = async () => (await web.search('tides', { maxResults: 5 })).providers[0].status;

  const slow = status();
  await until(() => hits(PATHS.wikipedia));
  await clock.advance(6000);
  expect(await slow).toBe('timeout');

  routes[PATHS.wikipedia] = [500];
  for (let failure = 2; failure <= 8; failure++) expect(await status()).toBe('failed');
  routes[PATHS.wikipedia] = WIKI;
  await clock.advance(299_999);
  expect([await status(), hits(PATHS.wikipedia)]).toEqual(['paused', 8]);
  await clock.advance(1);
  expect(await status()).toBe('ok');
});

test("a provider's address is trusted and may hold a password, but the pages that it finds are not", async () => {
  const { config, url, routes, seen } = await searching({ searxng: {} });
  routes[PATHS.searxng] = { results: [{ title: 'Private', url: `${url}/private` }] };
  const searxngInstanceUrl = `${url.replace('//', '//me:p%40ss@')}/searxng/search`;
  const search = createInternetSearch({ ...config, searxngInstanceUrl, allowedHosts: [] });

  expect(await search.searchAndExtract('x')).toMatchObject([
    { title: 'Private', success: false, errorCode: 'FETCH_REFUSED' },
  ]);
  expect(seen.map(({ headers }) => headers.authorization)).toEqual([`Basic ${btoa('me:p@ss')}`]);
});

test('RESEARCH_ALLOWED_DOMAINS keeps other sites out of the results', async () => {
  const links = ['https://docs.tides.example/', 'https://nottides.example/'];
  const answers = { serper: { organic: links.map((link) => ({ link })) } };
  const { search } = await searching(answers, { researchAllowedDomains: ['Tides.example'] });
  expect(await search.search('x')).toMatchObject([{ url: links[0] }]);
});

test('bad input is named, and a search can be cancelled', async () => {
  const { search, hits } = await searching({ wikipedia: never });
  await expect(search.search(' ')).rejects.toThrow('The query must be');
  await expect(search.search('x', { max_results: 3 })).rejects.toThrow('Did you mean "maxResults"');
  expect(() => resolveSettings({}, { SEARCH_PROVIDERS: 'bing' })).toThrow('SEARCH_PROVIDERS must be');
  expect(resolveSettings({}, { SEARCH_PROVIDERS: 'SearXNG, serper' }).searchProviders).toEqual(['searxng', 'serper']);

  const stop = new AbortController();
  const cancelled = search.search('x', { signal: stop.signal });
  await until(() => hits(PATHS.wikipedia));
  stop.abort(new Error('Enough'));
  await expect(cancelled).rejects.toThrow('Enough');
});
