import { createServer } from 'node:http';
import { createInternetSearch } from '@jarvis/kernel';
import { onTestFinished } from 'vitest';

/** A server on loopback. A route is a page of HTML, JSON, `[status, body, headers]`, or a function that gives one. */
export async function site(routes) {
  const seen = [];
  const server = createServer(async (request, response) => {
    const { pathname: path, searchParams } = new URL(request.url, 'http://site');
    const body = Buffer.concat(await request.toArray()).toString();
    const asked = { path, query: Object.fromEntries(searchParams), headers: request.headers, body };
    seen.push(asked);
    const route = routes[path] ?? [404, 'Not found'];
    const given = await (typeof route === 'function' ? route(asked) : route);
    const [status, content = '', headers = {}] = Array.isArray(given) ? given : [200, given];
    const isJson = typeof content === 'object' && !Buffer.isBuffer(content);
    response.writeHead(status, { 'content-type': isJson ? 'application/json' : 'text/html', ...headers });
    response.end(isJson ? JSON.stringify(content) : content);
  });
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
  onTestFinished(() => void server.close().closeAllConnections());
  const hits = (path) => seen.filter((each) => each.path === path).length;
  return { routes, seen, hits, url: `http://127.0.0.1:${server.address().port}` };
}

/** Settings under which every provider is the test's server, and only those named are on. */
export const settingsFor = (url, ...searchProviders) => ({
  searchProviders,
  serperApiKey: 'serper-key-0123456789',
  serperUrl: `${url}/serper`,
  searxngInstanceUrl: `${url}/searxng`,
  duckduckgoUrl: `${url}/ddg`,
  wikipediaUrl: `${url}/wikipedia`,
  allowedHosts: ['127.0.0.1'],
});

export const PATHS = {
  serper: '/serper/search',
  searxng: '/searxng/search',
  duckduckgo: '/ddg/html/',
  wikipedia: '/wikipedia/w/api.php',
};

/** A search whose providers give these answers. */
export async function searching(answers, settings = {}) {
  const server = await site(Object.fromEntries(Object.entries(answers).map(([name, answer]) => [PATHS[name], answer])));
  const config = { ...settingsFor(server.url, ...Object.keys(answers)), ...settings };
  return { ...server, config, search: createInternetSearch(config) };
}

export const duckResult = (url, title, snippet = '', kind = 'web-result') => `
  <div class="result results_links ${kind}"><div class="result__body">
    <h2 class="result__title"><a class="result__a" href="//duckduckgo.com/l/?uddg=${encodeURIComponent(url)}&amp;rut=1">${title}</a></h2>
    <a class="result__snippet" href="#">${snippet}</a>
  </div></div>`;

export const CAPTCHA = [202, '<div class="anomaly-modal__title">Are you a person?</div>'];
export const NO_RESULTS = '<div class="result result--no-result"><span class="no-results">No results.</span></div>';

/** A PDF with a line of text on each page. */
export function pdfOf(title, ...lines) {
  const objects = [
    '<< /Type /Catalog /Pages 2 0 R >>',
    `<< /Type /Pages /Count ${lines.length} /Kids [${lines.map((_, index) => `${5 + 2 * index} 0 R`).join(' ')}] >>`,
    '<< /Type /Font /Subtype /Type1 /BaseFont /Helvetica /Encoding /WinAnsiEncoding >>',
    `<< /Title (${title}) >>`,
    ...lines.flatMap((line, index) => {
      const stream = `BT /F1 12 Tf 72 720 Td (${line}) Tj ET`;
      return [
        `<< /Type /Page /Parent 2 0 R /MediaBox [0 0 612 792] /Resources << /Font << /F1 3 0 R >> >> /Contents ${6 + 2 * index} 0 R >>`,
        `<< /Length ${stream.length} >>\nstream\n${stream}\nendstream`,
      ];
    }),
  ];
  let file = '%PDF-1.4\n';
  let table = `xref\n0 ${objects.length + 1}\n0000000000 65535 f \n`;
  for (const [index, object] of objects.entries()) {
    table += `${String(file.length).padStart(10, '0')} 00000 n \n`;
    file += `${index + 1} 0 obj\n${object}\nendobj\n`;
  }
  const trailer = `trailer\n<< /Size ${objects.length + 1} /Root 1 0 R /Info 4 0 R >>\nstartxref\n${file.length}\n%%EOF`;
  return Buffer.from(file + table + trailer, 'latin1');
}
