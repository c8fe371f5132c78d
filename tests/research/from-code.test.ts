import { createCodeGenerator, createInternetSearch } from '@jarvis/kernel';
import { createLlmClient } from '@jarvis/llm';
import { createSandboxExecutor } from '@jarvis/sandbox';
import { expect, test } from 'vitest';
import { z } from 'zod';
import { serve } from '../llm/helpers.ts';
import { bench, calls, spy, writes } from '../reuse/helpers.ts';
import { statusIs } from '../support/mesh.ts';
import { CAPTCHA, duckResult, PATHS, settingsFor, site } from './helpers.ts';

async function docs() {
  const web = await site({ '/docs': '<title>Docs</title><p>The rate is 7.' });
  web.routes[PATHS.duckduckgo] = duckResult(`${web.url}/docs`, 'Docs');
  return { ...web, settings: settingsFor(web.url, 'duckduckgo') };
}

const LOOK_UP = `const [{ url }] = await search.search('rate', 1);
  result = (await search.extractContent(url)).content`;

test('code searches only with enableSearch, and searches afresh when it is reused', async () => {
  const { settings, routes, seen } = await docs();
  const it = await bench({}, settings);
  expect((await it.solve({}, writes('result = typeof search'))).output).toBe('undefined');
  expect([JSON.stringify(it.requests[0]).match(/search\.search|quick_api_search/), seen]).toEqual([null, []]);

  await it.restart({ enableSearch: true });
  expect((await it.solve({}, writes(LOOK_UP))).output).toBe('The rate is 7.');
  expect(it.requests.at(-1).system).toContain('search.search(');
  routes['/docs'] = 'The rate is 8.';
  expect(await it.solve({})).toMatchObject({ output: 'The rate is 8.', metadata: { reused: true } });
});

test("code's searches are not repeated after a restart", async () => {
  const { settings, seen } = await docs();
  const it = await bench({ enableSearch: true, tools: [spy('pay', { needsApproval: true }).tool] }, settings);
  const run = () => it.mesh.workflow('run', [{ agent: 'analyst', task: 'Pay' }]);
  it.say(writes(`${LOOK_UP}; await tools.pay({})`));
  run().catch(() => {});
  await statusIs(it.mesh, 'run', 'waiting');

  await it.restart();
  await it.mesh.hitl.resolve((await it.mesh.hitl.pending())[0].id, 'approved');

  expect([await run(), seen.length]).toMatchObject([[{ output: 'The rate is 7.' }], 2]);
});

test('the coder delegates research once it has tried, and code that holds the findings is not kept', async () => {
  const { settings, url } = await docs();
  const it = await bench({ enableSearch: true, recall: false, outputSchema: z.number() }, settings);
  const delegate = calls('delegate_research', { question: 'What is the rate?' });
  const findings = { summary: 'It is 7', evidence: [{ claim: '7', url: `${url}/docs` }] };

  const result = await it.solve(
    {},
    delegate,
    writes('result = rate'),
    delegate,
    calls('read_web_content', { url: `${url}/docs` }),
    calls('publish_research_findings', findings),
    writes('result = 7'),
  );

  expect(it.requests[1].lastMessage).toContain('no code has been written yet');
  expect(it.requests.at(-1).lastMessage).toContain('It is 7');
  const notKept = { notReusedBecause: expect.stringContaining('may hold facts') };
  expect(result).toMatchObject({ output: 7, metadata: { ...notKept, sources: [{ title: 'Docs' }] } });
  const quick = await it.solve({}, calls('quick_api_search', { query: 'rate' }), writes('result = 7'));
  expect([quick.metadata, it.told()]).toMatchObject([notKept, expect.stringContaining(`${url}/docs`)]);
});

test('a delegated researcher has 8 turns, and then the coder goes on', async () => {
  const it = await bench({ enableSearch: true }, (await docs()).settings);
  const searches = Array.from({ length: 8 }, (_, index) => calls('search_internet', { query: `rate${index}` }));
  const delegate = calls('delegate_research', { question: 'What is the rate?' });

  const result = await it.solve({}, writes('result = rate'), delegate, ...searches, writes('result = null'));

  expect([result.status, it.requests.at(-1).lastMessage]).toEqual(['success', expect.stringContaining('in 8 turns')]);
});

test('the generator and the executor take a search client', async () => {
  const { settings, routes } = await docs();
  const searchClient = createInternetSearch(settings);
  const model = await serve(() => "```js\nresult = await search.searchAndExtract('rate', { numResults: 1 })\n```");
  const generator = createCodeGenerator(createLlmClient(model.settings), searchClient);
  await using executor = createSandboxExecutor({ searchClient });

  const code = await generator.generate('Find the rate');
  await generator.generate('Find the rate', { enableSearch: false });

  expect(model.requests.map(({ system }) => system.includes('search.search('))).toEqual([true, false]);
  expect((await executor.execute(code)).output).toMatchObject([{ title: 'Docs', content: 'The rate is 7.' }]);
  routes[PATHS.duckduckgo] = CAPTCHA;
  expect(await executor.execute(code)).toMatchObject({ status: 'failure', error: expect.stringContaining('CAPTCHA') });
});
