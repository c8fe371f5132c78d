import { text } from 'node:stream/consumers';
import { gzipSync } from 'node:zlib';
import { deferred, resolveSettings } from '@jarvis/core/internal';
import { guardedFetch } from '@jarvis/kernel/internal';
import { hostFetch } from '@jarvis/sandbox/internal';
import { TestClock } from '@jarvis/testing';
import { expect, test, vi } from 'vitest';
import { sandboxForTest, serve } from '../sandbox/helpers.ts';

// Every name leads to the test's own server, so no request can go elsewhere even if the guard fails.
const toLoopback = async () => [{ address: '127.0.0.1', family: 4 }];

function guard(allowedHosts = ['127.0.0.1'], options = {}) {
  return guardedFetch(resolveSettings({ allowedHosts }, {}), { resolve: toLoopback, ...options });
}

/** Redirects `/STATUS?to=URL`, and describes any other request. */
async function echo() {
  const seen: string[] = [];
  const url = await serve(async (request, response) => {
    const { pathname, searchParams } = new URL(request.url ?? '', 'http://host');
    const body = await text(request);
    const location = searchParams.get('to');
    seen.push(pathname);
    if (location !== null) response.writeHead(Number(pathname.slice(1)), { location }).end();
    else response.end(JSON.stringify({ method: request.method, body, ...request.headers }));
  });
  return { url, seen, port: new URL(url).port };
}

test.each(['127.0.0.1', '127.1', '0x7f000001', '2130706433', '[::ffff:127.0.0.1]', 'localhost', 'inside.test'])(
  '%s is refused before a request is sent, with the remedy',
  async (host) => {
    const { port, seen } = await echo();
    await expect(guard([])(`http://${host}:${port}/`, {})).rejects.toMatchObject({
      code: 'FETCH_REFUSED',
      message: expect.stringContaining('ALLOWED_HOSTS'),
    });
    expect(seen).toEqual([]);
  },
);

test('connects to the address of its one look-up, under the name that was asked for', async () => {
  const { port } = await echo();
  const resolve = vi.fn(toLoopback);
  const response = await guard(['inside.test'], { resolve })(`http://inside.test:${port}/`, {});
  expect(await response.json()).toMatchObject({ host: `inside.test:${port}` });
  expect(resolve).toHaveBeenCalledOnce();
});

test('checks every redirect', async () => {
  const [first, second] = [await echo(), await echo()];
  const fetch = guard([`127.0.0.1:${first.port}`]);
  for (const to of [second.url, `http://inside.test:${second.port}/`, 'data:,hello']) {
    await expect(fetch(`${first.url}/302?to=${to}`, {})).rejects.toMatchObject({ code: 'FETCH_REFUSED' });
  }
  expect(second.seen).toEqual([]);
});

test('refuses what is not a plain web URL', async () => {
  const { port } = await echo();
  await expect(guard()('data:,hello', {})).rejects.toThrow('Only http:// and https://');
  await expect(guard()('no url', {})).rejects.toThrow('Only http:// and https://');
  await expect(guard()(`http://me:pw@127.0.0.1:${port}/`, {})).rejects.toThrow('Authorization header');
});

test('keeps credentials within their origin', async () => {
  const [first, second] = [await echo(), await echo()];
  const headers = { authorization: 'Bearer a', cookie: 'b=c', 'x-api-key': 'd', accept: 'text/csv' };
  const sentTo = async (to: string) => (await guard()(`${first.url}/307?to=${to}`, { headers })).json();
  expect(await sentTo('/here')).toMatchObject(headers);
  const elsewhere = await sentTo(second.url);
  expect(Object.keys(headers).filter((name) => name in elsewhere)).toEqual(['accept']);
});

test.each([
  [302, 'GET', ''],
  [303, 'GET', ''],
  [307, 'POST', 'data'],
])('after a %i, a POST is a %s', async (status, method, body) => {
  const { url } = await echo();
  const response = await guard()(`${url}/${status}?to=/end`, { method: 'post', body: 'data' });
  expect(response).toMatchObject({ status: 200, redirected: true, url: `${url}/end` });
  expect(await response.json()).toMatchObject({ method, body });
});

test('leaves a redirect alone when asked to, and gives up on a loop', async () => {
  const url = await serve((_request, response) => response.writeHead(302, { location: '/' }).end());
  expect((await guard()(url, { redirect: 'manual' })).status).toBe(302);
  await expect(guard()(url, { redirect: 'error' })).rejects.toThrow('it redirects.');
  await expect(guard()(url, {})).rejects.toThrow('more than 10 times');
});

test('limits a body by its size after decompression', async () => {
  const url = await serve((request, response) =>
    response.setHeader('content-encoding', 'gzip').end(gzipSync('a'.repeat(Number(request.url?.slice(1))))),
  );
  const fetch = guard(undefined, { largestBodyBytes: 5000 });
  expect(await (await fetch(`${url}/5000`, {})).text()).toHaveLength(5000);
  await expect(fetch(`${url}/5001`, {})).rejects.toMatchObject({ code: 'VALUE_TOO_LARGE' });
});

test.each(['time', 'signal'])('a body that never ends is stopped by the %s, and its connection closed', async (by) => {
  const [reached, closed, clock, controller] = [deferred(), deferred(), new TestClock(), new AbortController()];
  const url = await serve((_request, response) => response.on('close', closed.resolve).write('a', reached.resolve));
  const failure = guard(undefined, { clock })(url, { signal: controller.signal }).catch((error) => error.message);
  await reached.promise;
  if (by === 'time') await clock.advance(60_000);
  else controller.abort(new Error('by the signal'));
  expect(await failure).toContain(by === 'time' ? 'FETCH_TIMEOUT' : 'by the signal');
  await closed.promise;
});

test('says why a request failed, and passes on any status', async () => {
  const url = await serve((request, response) =>
    request.url === '/drop' ? request.destroy() : response.writeHead(Number(request.url?.slice(1))).end(),
  );
  await expect(guard()(`${url}/drop`, {})).rejects.toMatchObject({ code: 'FETCH_FAILED' });
  expect(await guard()(`${url}/204`, {})).toMatchObject({ status: 204, ok: true });
  expect(await guard()(`${url}/999`, {})).toMatchObject({ status: 999, ok: false });
});

test('serves code in the sandbox, which can catch a refusal', async () => {
  const { url, port } = await echo();
  const code = `
    const { body } = await (await fetch('${url}', { method: 'PUT', body: 'é' })).json();
    result = [body, await fetch('http://inside.test:${port}').catch((error) => error.code)]`;
  const functions = { fetch: hostFetch(guard()) };
  expect(await sandboxForTest('quickjs').resultOf(code, { functions })).toEqual(['é', 'FETCH_REFUSED']);
});
