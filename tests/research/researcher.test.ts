import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { z } from 'zod';
import { bench, calls, spy } from '../reuse/helpers.ts';
import { statusIs } from '../support/mesh.ts';
import { CAPTCHA, duckResult, NO_RESULTS, PATHS, pdfOf, settingsFor, site } from './helpers.ts';

async function harbour(fields = {}, settings = {}) {
  const web = await site({
    '/': '<title>Harbour</title><nav><a href="/fees.pdf">Fees</a></nav><p>Open from 6. API: https://api.harbour.example/v2.',
    '/fees.pdf': [200, pdfOf('Fees', 'A berth costs 42 euros.'), { 'content-type': 'application/pdf' }],
    '/old': [301, '', { location: '/' }],
  });
  const { url, routes } = web;
  routes[PATHS.searxng] = [403];
  routes[PATHS.duckduckgo] = duckResult(`${url}/`, 'Harbour') + duckResult(`${url}/blog`, 'Blog');
  routes[PATHS.wikipedia] = { query: { search: [] } };
  const providers = settingsFor(url, 'searxng', 'duckduckgo', 'wikipedia');
  const it = await bench({ defaultKernelRole: 'researcher', ...fields }, { ...providers, ...settings });
  return { ...web, it };
}

const search = (query = 'berth fee') => calls('search_internet', { query });
const read = (...urls) => calls('read_web_content', { urls });
const publish = (summary, url, more = {}) =>
  calls('publish_research_findings', { summary, evidence: [{ claim: summary, url }], ...more });
const done = (result) => `DONE: Found\nRESULT: ${JSON.stringify(result)}`;

test('the researcher answers from a site, with citations', async () => {
  const { it, url, hits } = await harbour({ defaultKernelRole: undefined });

  // The model goes only by what it is shown.
  const result = await it.solve(
    {},
    '{"role": "researcher", "confidence": 0.9}',
    search(),
    ({ lastMessage }) => read(/1\. Harbour\n(\S+)/.exec(lastMessage)[1]),
    ({ lastMessage }) => read(/- Fees: (\S+)/.exec(lastMessage)[1]),
    ({ lastMessage }) => publish(/A berth.*/.exec(lastMessage)[0], /http\S+/.exec(lastMessage)[0]),
  );

  const summary = 'A berth costs 42 euros.';
  expect(result.output).toEqual({ summary, evidence: [{ claim: summary, url: `${url}/fees.pdf`, title: 'Fees' }] });
  expect(result.metadata).toMatchObject({
    subAgent: 'researcher',
    sources: [
      { url: `${url}/`, title: 'Harbour' },
      { url: `${url}/fees.pdf`, title: 'Fees' },
    ],
    searchProblems: [{ provider: 'searxng', status: 'blocked' }],
  });
  expect(it.told()).toContain('searxng refused the request');
  expect(hits(PATHS.wikipedia)).toBe(0);
});

test('a citation of what was only found, linked, unreadable or made up is sent back', async () => {
  const { it, url } = await harbour();
  const attempts = [
    publish('Cheap', `${url}/blog`),
    publish('Cheap', `${url}/fees.pdf`),
    publish('Cheap', `${url}/gone`),
    publish('Cheap', 'The Harbour Almanac'),
    publish(`Cheap [1](${url}/fees.pdf).`, url),
    done(`Cheap, says ${url}/blog.`),
    done({ fee: 1, sources: [{ url: `${url}/fees.pdf` }] }),
    done({ fee: 1, source: 'https://api.harbour.example/v2' }),
  ];
  for (const attempt of attempts) {
    const honest = publish(`Use https://api.harbour.example/v2 (see ${url}).`, `${url}/old`);
    const result = await it.solve({}, search(), read(`${url}/old`, `${url}/gone`), attempt, honest);
    expect(it.requests.at(-1).lastMessage).toContain('cites what was not read');
    expect(result.output.evidence).toMatchObject([{ url: `${url}/` }]);
    expect(result.metadata.sources).toEqual([{ url: `${url}/`, title: 'Harbour' }]);
  }

  const stubborn = await it.solve({}, read(url), ...attempts.slice(0, 3));
  expect([stubborn.errorCode, stubborn.output]).toEqual(['COMPLETION_REFUSED', undefined]);
});

test('a blocked search fails the task with its cause, and one that found nothing may be reported', async () => {
  const { it, routes } = await harbour({}, { searchProviders: ['duckduckgo'] });
  const nothing = done('There is no such harbour.');

  routes[PATHS.duckduckgo] = CAPTCHA;
  const blocked = await it.solve({}, search(), nothing, nothing, nothing);
  expect(blocked).toMatchObject({ status: 'failure', error: expect.stringContaining('CAPTCHA') });
  expect(it.told()).toContain('This does not mean that there is nothing to find');

  routes[PATHS.duckduckgo] = NO_RESULTS;
  const empty = await it.solve({}, nothing, calls('search_internet_batch', { queries: ['ys', 'lyonesse'] }), nothing);
  expect(empty).toMatchObject({ status: 'success', metadata: { sources: [] } });
  expect(it.told()).toContain('# Search: lyonesse\nduckduckgo found nothing.');
});

test('the answer fits the output schema, whether it is published or given with DONE', async () => {
  const { it, url } = await harbour({ outputSchema: z.object({ opens: z.number(), feeList: z.string() }) });
  const output = { opens: 6, feeList: `${url}/fees.pdf` };

  const misfit = publish('At 6', url, { result: { opens: 'six' } });
  const published = await it.solve({}, read(url), misfit, publish('At 6', url, { result: output }));
  expect(published).toMatchObject({ output, metadata: { evidence: [{ claim: 'At 6', title: 'Harbour' }] } });
  expect(await it.solve({}, read(url), done(output))).toMatchObject({ output, metadata: { sources: [{}] } });
});

test('after a restart nothing is fetched again, and what was read can still be cited', async () => {
  const { it, url, seen } = await harbour({ tools: [spy('book', { needsApproval: true }).tool] });
  it.say(search(), read(url), calls('book'));
  it.mesh.workflow('run', [{ agent: 'analyst', task: 'Book' }]).catch(() => {});
  await statusIs(it.mesh, 'run', 'waiting');
  const before = seen.length;

  await it.restart();
  it.say(publish('Opens at 6', url));
  await it.mesh.hitl.resolve((await it.mesh.hitl.pending())[0].id, 'approved');

  const [result] = await it.mesh.workflow('run', [{ agent: 'analyst', task: 'Book' }]);
  expect(result.metadata.sources).toEqual([{ url: `${url}/`, title: 'Harbour' }]);
  expect([seen.length, it.requests.length]).toEqual([before, 4]);
});

test('each of several pages is shown, a long one can be read on, and one that failed can be tried again', async () => {
  const { it, url, routes } = await harbour({ enableSearch: false }, { researchContentMaxLength: 8000 });
  routes['/long'] = `${'word '.repeat(1600)}The end.`;
  routes['/busy'] = () => {
    routes['/busy'] = 'Back again';
    return [503];
  };
  const onward = calls('read_web_content', { urls: [`${url}/long`], offset: 8000 });

  await it.solve({}, read(`${url}/long`, url, `${url}/busy`), onward, read(`${url}/busy`), done('Read'));

  const [several, rest, retried] = it.requests.slice(1).map(({ lastMessage }) => lastMessage);
  expect(several).toMatch(/HTTP 503[\s\S]*Open from 6/);
  expect(rest).toMatch(/long\n\nThe end\.$/);
  expect(retried).toContain('Back again');
  expect(it.requests[0].tools.map(({ name }) => name)).not.toContain('search_internet');
});

test('files of the workspace are found, read and cited, but not its secrets', async () => {
  const { it } = await harbour();
  mkdirSync(join(it.coderWorkspace, 'notes'));
  writeFileSync(join(it.coderWorkspace, 'notes/fees.md'), 'Fees\nBerth: 42');
  writeFileSync(join(it.coderWorkspace, '.env'), 'BERTH=marker');

  const result = await it.solve(
    {},
    calls('grep_codebase', { pattern: 'berth' }),
    calls('read_file', { file_path: '.env' }),
    calls('read_file', { file_path: './notes/fees.md' }),
    publish('42', 'notes/fees.md'),
  );

  expect(result.metadata.sources).toEqual([{ url: 'notes/fees.md', title: 'fees.md' }]);
  expect(it.told()).toContain('notes/fees.md:2: Berth: 42');
  expect(it.told()).not.toContain('marker');
});

test.each(['', 'ada:a%20long-enough-password@'])(
  "a page on SearXNG's host can be cited, and only a password in its address is hidden (%j)",
  async (login) => {
    const { url } = await site({ '/notes': '<p>It is a long-enough-password.' });
    const settings = { ...settingsFor(url), searxngInstanceUrl: url.replace('//', `//${login}`) };
    const it = await bench({ defaultKernelRole: 'researcher' }, settings);
    const { metadata } = await it.solve({}, read(`${url}/notes`), publish('Noted', `${url}/notes`));
    expect(metadata.evidence).toMatchObject([{ url: `${url}/notes` }]);
    expect(it.told()).toContain(login ? 'It is [redacted].' : 'It is a long-enough-password.');
  },
);
