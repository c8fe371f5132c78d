import { eraseMemories } from '@jarvis/memory';
import { TestClock } from '@jarvis/testing';
import { describe, expect, test, vi } from 'vitest';
import { tempFolder, until } from '../support/mesh.ts';
import { startAthena } from './athena-server.ts';
import { assistant, done, plain } from './helpers.ts';

const user = 'default/writer';

async function connected(settings = {}, secrets = {}) {
  const server = await startAthena(secrets);
  const it = await plain({ athenaUrl: server.url, ...settings });
  const { athena } = it.open();
  const send = (content, metadata?) => athena.record({ type: 'thought', content, metadata }).then(() => athena.flush());
  return { ...it, server, athena, send };
}

describe("the client keeps to the server's contract", () => {
  test('it reads relevantPages, ranked by the query, and asks for no more than the 10 events kept', async () => {
    const { server, athena, send } = await connected();
    server.pages.push({ user, summary: 'near', score: 0.9 }, { user, summary: 'new', score: 0.1 });
    for (let n = 1; n <= 12; n++) await send(`event ${n}`);
    const context = await athena.context('R&D #1 costs? 東京');
    expect(server.requests.at(-1).query).toEqual({ limit: '10', query: 'R&D #1 costs? 東京' });
    expect(context.relevantPages.map(({ summary }) => summary)).toEqual(['near', 'new']);
    expect(context.stmEvents.map(({ content }) => content)).toEqual(
      [3, 4, 5, 6, 7, 8, 9, 10, 11, 12].map((n) => `event ${n}`),
    );
    expect(JSON.stringify(context)).not.toContain([...server.sessions.keys()][0]);
  });

  test('it offers no heat, and calls no route that is not implemented', async () => {
    const { server, open } = await connected();
    await open().logTurn({ turnId: 1, thought: 'hm', action: 'look', result: 2 });
    await open().athena.flush();
    expect(Object.keys((await open().rehydrateBundle()).athenaContext)).toEqual(['stmEvents', 'relevantPages']);
    expect(server.events.map(({ type, content }) => `${type} ${content}`)).toEqual(['thought hm', 'action look: 2']);
    expect(server.requests.map(({ status }) => status)).toEqual([200, 200, 200, 200]);
  });

  test('it gives agent_id at the top level, and keeps one session across restarts', async () => {
    const settings = { dataDir: tempFolder(), athenaTenantId: 'acme' };
    const { server, mesh, athena, send } = await connected(settings);
    await Promise.all([send('a'), athena.context(), athena.search('a')]);
    await mesh.stop();
    const again = await plain({ ...settings, athenaUrl: server.url });
    expect((await again.open().athena.context()).stmEvents).toHaveLength(1);
    expect([...server.sessions.values()]).toEqual([{ tenant: 'acme', user, agent: 'writer' }]);
  });

  test('it sends the key and the token, and a refusal is logged without them', async () => {
    const secrets = { apiKey: 'right-key-123', jwt: 'header.claims.signature' };
    const good = await connected({ athenaApiKey: secrets.apiKey, athenaJwt: secrets.jwt }, secrets);
    await good.send(`the key is ${secrets.apiKey}`);
    expect(good.server.events).toMatchObject([{ content: 'the key is [redacted]' }]);
    const bad = await connected({ athenaApiKey: 'wrong-key-123' }, secrets);
    const warn = vi.spyOn(bad.writer.logger, 'warn');
    expect(await bad.athena.context()).toBeNull();
    expect(warn.mock.calls).toEqual([
      [expect.stringMatching(/refused the credentials. Check ATHENA_API_KEY and ATHENA_JWT.$/)],
    ]);
  });

  test('it drops weak matches and keeps to the limit itself, and sends no empty query', async () => {
    const { server, athena } = await connected();
    server.pages.push({ user, summary: 'weak', score: 0.69 }, { user, summary: 'strong', score: 0.7 });
    server.nodes.push({ user, content: 'node 1' }, { user, content: 'node 2' });
    expect(await athena.search('  ')).toEqual([]);
    expect(server.requests).toEqual([]);
    expect((await athena.search('x', { limit: 2 })).map(({ content }) => content)).toEqual(['strong', 'node 1']);
  });

  test('it sends metadata as strings, and text that is well formed', async () => {
    const { server, send } = await connected();
    await send('half \ud83d', { n: 1, ok: true, list: [1], none: undefined });
    expect(server.events[0].metadata).toEqual({ n: '1', ok: 'true', list: '[1]' });
  });

  test('it sees a degraded server', async () => {
    const { server, athena } = await connected();
    expect(await athena.health()).toBe('healthy');
    server.status = 'degraded';
    expect(await athena.health()).toBe('degraded');
    server.fault = (response) => response.destroy();
    expect(await athena.health()).toBe('unreachable');
  });

  test('it makes a new session after the server has lost one, and loses no event', async () => {
    const { server, send } = await connected();
    await send('before');
    server.sessions.clear();
    await send('after');
    await send('later');
    expect(server.events.map(({ content }) => content)).toEqual(['before', 'after', 'later']);
    expect(server.sessions.size).toBe(1);
  });
});

test('a server that failed is left alone for 30 seconds', async () => {
  const clock = new TestClock();
  const { server, athena } = await connected({ clock });
  server.fault = (response) => response.writeHead(500).end();
  expect([await athena.context(), await athena.context(), server.requests.length]).toEqual([null, null, 1]);
  server.fault = undefined;
  await clock.advance(30_000);
  expect(await athena.context()).toEqual({ stmEvents: [], relevantPages: [] });
});

const FAULTS = {
  fails: (response) => response.writeHead(500).end('{"code":13,"message":"down"}'),
  hangs: () => {},
  'cuts the line': (response) => response.destroy(),
  'sends a web page': (response) => response.end('<html>'),
  'sends nulls': (response) => response.end('{"sessionId":"s","results":[null],"stmEvents":null,"relevantPages":7}'),
};

test.each(Object.keys(FAULTS))('when Athena %s, tasks succeed and recall from the store', async (fault) => {
  const server = await startAthena();
  server.fault = FAULTS[fault];
  const { ask } = await assistant({ athenaUrl: server.url, athenaHttpTimeoutMs: 200 });
  await ask('Note my seat', 'ana', done('window'));
  expect(await ask('Which seat?', 'ana')).toMatchObject({ status: 'success', told: expect.stringContaining('window') });
});

test("an agent recalls from Athena only its role's memories of its user, and none after an erasure", async () => {
  const server = await startAthena();
  const { ask, helper, mesh } = await assistant({ athenaUrl: server.url });
  await ask('Note my seat', 'ana', done('window'));
  await until(() => server.events.some(({ type }) => type === 'message'));
  server.pages.push({ user: server.events[0].user, summary: 'Ana likes daylight', score: 0.9 });
  server.pages.push({ user: 'default/doctor/ana', summary: 'Ana is ill', score: 1 });
  const { told } = await ask('Where do I sit?', 'ana');
  expect(told).toMatch(/Ana likes daylight.*window/s);
  expect(told).not.toContain('ill');
  for (const other of ['bob', undefined, 'ana/1'])
    expect((await ask('Which seat?', other)).told).not.toContain('Recalled');
  await eraseMemories(helper.store, 'ana');
  expect((await ask('Which seat, then?', 'ana')).told).not.toContain('Recalled');
  await mesh.stop();
  expect(server.events.at(-1)).toMatchObject({
    user: 'default/helper/ana/1',
    content: 'Task: Which seat, then?\nOutcome: ok',
  });
});
