import { createInternetSearch } from '@jarvis/kernel';
import { expect, test } from 'vitest';
import { pdfOf, settingsFor, site } from './helpers.ts';

async function read(body, type = 'text/html', settings = {}) {
  const { url } = await site({ '/page': [200, body, { 'content-type': type }] });
  const search = createInternetSearch({ ...settingsFor(url), ...settings });
  return { ...(await search.extractContent(`${url}/page`)), origin: url };
}

const bytes = (text) => Buffer.from(text, 'latin1');
const PROSE = 'The tide rises twice a day, and the harbour master notes its height in a book. '.repeat(5).trim();

test('an article comes without what surrounds it, and with its links', async () => {
  const page = await read(`<html><head><title> Tides &amp; more </title><style>p{}</style></head><body>
    <nav><a href="/prices">Prices</a></nav><div class="sidebar">Subscribe now</div>
    <article><p>${PROSE}</p><p>${PROSE} See <a href="tables#may">the <b>tables</b></a>.</p>
    <pre>if (high) {\n  sail();\n}</pre><p hidden>Unseen</p></article><script>track()</script></body></html>`);

  expect(page).toMatchObject({ success: true, title: 'Tides & more' });
  expect(page.content).toBe(`${PROSE}\n${PROSE} See the tables.\nif (high) {\n  sail();\n}`);
  expect(page.links).toEqual([
    { text: 'the tables', url: `${page.origin}/tables#may` },
    { text: 'Prices', url: `${page.origin}/prices` },
  ]);
});

test('a page that is no article is read whole, with a line for each row', async () => {
  const table = '<table><tr><th>Port<th>Height<tr><td><p>Brest</p><td>7.1 m</table>';
  expect((await read(`<h1>Today</h1>${table}<footer>Call 555</footer>`)).content).toBe(
    'Today\nPort | Height\nBrest | 7.1 m\nCall 555',
  );
});

test.each([
  ['the header', 'text/html; charset="ISO-8859-1"', bytes('<p>\x93caf\xe9\x94 \x80'), '“café” €'],
  ['a meta tag', 'text/html', bytes('<meta charset=Shift_JIS><p>\x93\xfa\x96\x7b'), '日本'],
  [
    'a late http-equiv',
    'text/html',
    bytes(
      `<!--${' '.repeat(3000)}--><META HTTP-EQUIV="Content-Type" CONTENT="text/html; charset=windows-1251">\xe4\xe0`,
    ),
    'да',
  ],
  ['the header before the tag', 'text/html; charset=gbk', bytes('<meta charset=utf-8>\xd6\xd0'), '中'],
  ['the tag after an unknown label', 'text/html; charset=none', bytes('<meta charset=koi8-r>\xc4\xc1'), 'да'],
  ['a mark before the header', 'text/html; charset=latin1', Buffer.from('\ufeff<p>café', 'utf16le'), 'café'],
  ['an XML declaration', 'application/xhtml+xml', bytes('<?xml version="1.0" encoding="ISO-8859-2"?><p>\xb3'), 'ł'],
  ['nothing, in UTF-8', 'text/html', Buffer.from('<p>café'), 'café'],
  ['nothing, with a stray byte', 'text/html', bytes('caf\xc3\xa9 \xc3\xa0 \xff'), 'café à \ufffd'],
  ['nothing, in Windows-1252', 'text/plain', bytes('<b>caf\xe9\r\n'), '<b>café'],
])('the encoding is taken from %s', async (_how, type, body, content) => {
  expect(await read(body, type)).toMatchObject({ content });
});

test.each(['application/pdf', 'application/octet-stream'])('a PDF served as %s is read', async (type) => {
  expect(await read(pdfOf('Almanac', 'High water at Bréhat', 'Low water at noon'), type)).toMatchObject({
    title: 'Almanac',
    content: 'High water at Bréhat\n\nLow water at noon',
  });
});

test.each([
  ['the PDF has no text', () => pdfOf('Scan', ''), 'application/pdf'],
  ['the PDF is damaged', () => '%PDF-1.4 and no more', 'application/pdf'],
  ['neither text nor a PDF', () => bytes('PK\x03\x04\0\0'), 'application/zip'],
  ['may need a browser', () => '<div id="app"></div><script>start()</script>', 'text/html'],
  ['nested more than', () => '<div>'.repeat(500_000), 'text/html'],
  ['the limit is 8388608', () => 'a'.repeat(9_000_000), 'text/html'],
  ['over the limit', () => Buffer.alloc(21 * 1024 * 1024), 'application/pdf'],
])('a page is refused with "%s"', async (cause, body, type) => {
  expect(await read(body(), type)).toMatchObject({ success: false, error: expect.stringContaining(cause) });
});

test('a deep page is read, and one that takes too long is given up with no harm to the next', async () => {
  const deep = `<html><body>${'<div>'.repeat(5000)}${PROSE}${PROSE}`;
  expect(await read('<p>word'.repeat(1_000_000), 'text/html', { researchParseTimeoutMs: 1 })).toMatchObject({
    errorCode: 'PAGE_UNREADABLE',
    error: expect.stringContaining('RESEARCH_PARSE_TIMEOUT'),
  });
  const pages = await Promise.all([deep, 'a', 'b', 'c'].map((body) => read(body)));
  expect(pages.map(({ content }) => content)).toEqual([PROSE + PROSE, 'a', 'b', 'c']);
});

test('redirects are followed within the allowed domains, a long text is cut, and an error page is no content', async () => {
  const { url, routes, hits } = await site({ '/old': [301, '', { location: '/new' }], '/new': PROSE, '/other': 'x' });
  routes['/away'] = [302, '', { location: `${url.replace('127.0.0.1', 'localhost')}/other` }];
  const limits = { allowedHosts: ['127.0.0.1', 'localhost'], researchAllowedDomains: ['127.0.0.1'] };
  const { extractContent } = createInternetSearch({ ...settingsFor(url), ...limits });

  expect(await extractContent(`${url}/old`, { maxLength: 8 })).toMatchObject({
    url: `${url}/new`,
    content: expect.stringMatching(/^The tide… \[truncated/),
  });
  expect(await extractContent(`${url}/gone`)).toMatchObject({ content: '', error: expect.stringContaining('404') });
  expect((await extractContent(`${url}/away`)).error).toContain('RESEARCH_ALLOWED_DOMAINS');
  expect(hits('/other')).toBe(0);
});
