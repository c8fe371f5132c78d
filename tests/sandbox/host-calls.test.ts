import { AsyncLocalStorage } from 'node:async_hooks';
import { text } from 'node:stream/consumers';
import { deferred } from '@jarvis/core/internal';
import { hostFetch } from '@jarvis/sandbox/internal';
import { describe, expect, test, vi } from 'vitest';
import { everyPlace, memoryRecorder, sandboxForSuite, serve } from './helpers.ts';

describe.each(await everyPlace())('host calls on %s', (engine) => {
  const { sandbox, resultOf, failureOf } = sandboxForSuite(engine);

  test('turns dotted names into methods', async () => {
    const code = 'result = await Promise.all([tools.math.add(1, 2), tools.name(), tools.nothing()])';
    const functions = {
      'tools.math.add': ([a, b]) => a + b,
      'tools.name': async () => 'Ada',
      'tools.nothing': () => {},
    };
    expect(await resultOf(code, { functions })).toEqual([3, 'Ada', undefined]);
  });

  test('lets code catch an error, without the fields that may hold a secret', async () => {
    const error = Object.assign(new RangeError('too much'), { code: 'LIMIT', status: 429, request: 'Bearer key' });
    const functions = { pay: () => Promise.reject(error) };
    const code = 'try { await pay() } catch (e) { result = [e instanceof RangeError, e.message, { ...e }] }';
    expect(await resultOf(code, { functions })).toEqual([true, 'too much', { code: 'LIMIT', status: 429 }]);

    const failure = await failureOf('\nawait pay()', { functions });
    expect(failure).toMatchObject({ type: 'RangeError', message: 'too much', line: 2 });
    expect(failure.cause).toBe(error);
  });

  test('finishes a call that the code forgot to await', async () => {
    const save = vi.fn();
    expect(await resultOf('save(1); result = "done"', { functions: { save } })).toBe('done');
    expect(save.mock.calls[0]?.[0]).toEqual([1]);
  });

  test('calls a function in the async context of its own run', async () => {
    const storage = new AsyncLocalStorage();
    const functions = { who: () => storage.getStore() };
    const ask = (name: string) => storage.run(name, () => resultOf('result = who()', { functions }));
    expect([await ask('first'), await ask('second')]).toEqual(['first', 'second']);
  });

  test('repeats random numbers and the time for the same seed and start', async () => {
    const code = 'result = [Math.random(), crypto.randomUUID(), Date.now(), new Date().toISOString()]';
    const run = (seed: string) => resultOf(code, { seed, startTime: 1000 }) as Promise<unknown[]>;
    const first = await run('a');
    expect(first.slice(2)).toEqual([1000, '1970-01-01T00:00:01.000Z']);
    expect(await run('a')).toEqual(first);
    expect((await run('b')).filter((item) => first.includes(item))).toEqual(first.slice(2));
  });

  test('replays calls and timers in their first order, and makes none again', async () => {
    const fastDone = deferred();
    const slow = vi.fn(() => fastDone.promise);
    const functions = { slow, fast: () => {}, release: () => fastDone.resolve() };
    const code = `
      result = [];
      const note = (name) => result.push([name, Date.now(), Math.random()]);
      await Promise.all([
        slow().then(() => note("slow")),
        fast().then(() => note("fast")).then(() => new Promise((done) => setTimeout(done, 2))).then(() => release()),
      ])`;
    const options = { functions, record: memoryRecorder(), seed: 'run', startTime: Date.now() };
    const first = (await resultOf(code, options)) as unknown[][];
    expect(first.map(([name]) => name)).toEqual(['fast', 'slow']);
    expect(await resultOf(code, options)).toEqual(first);
    expect(slow).toHaveBeenCalledOnce();
  });

  test('does not let code catch an error of the recorder', async () => {
    const error = new Error('the store is full');
    const options = { functions: { work: () => 1 }, record: () => Promise.reject(error) };
    await expect(sandbox.run('try { await work() } catch {} result = 1', options)).rejects.toBe(error);
  });

  describe('fetch', () => {
    const functions = { fetch: hostFetch(fetch, 1000) };

    test('sends a request and reads the response', async () => {
      const url = await serve(async (request, response) => {
        const { method, url, headers } = request;
        const body = await text(request);
        response.writeHead(201, { 'X-Page': '2' }).end(JSON.stringify({ method, url, key: headers['x-key'], body }));
      });
      const code = `
        const response = await fetch(new URL("/rows?q=1", url), { method: "post", headers: { "X-Key": "k" }, body: "é" });
        result = [response.ok, response.status, response.headers.get("x-page"), await response.json()]`;
      expect(await resultOf(code, { globals: { url }, functions })).toEqual([
        true,
        201,
        '2',
        { method: 'POST', url: '/rows?q=1', key: 'k', body: 'é' },
      ]);
    });

    test('carries bytes both ways, and takes an error status as a response', async () => {
      const url = await serve((request, response) => request.pipe(response.writeHead(404)));
      const code = `
        const response = await fetch(url, { method: "PUT", body: new Uint8Array([0, 255, 128]) });
        result = [response.ok, new Uint8Array(await response.arrayBuffer())]`;
      expect(await resultOf(code, { globals: { url }, functions })).toEqual([false, new Uint8Array([0, 255, 128])]);
    });

    test('drops the connection when the code gives up', async () => {
      const [arrived, dropped] = [deferred(), deferred()];
      const url = await serve((_request, response) => {
        response.on('close', dropped.resolve);
        arrived.resolve();
      });
      const code = `
        const controller = new AbortController();
        const request = fetch(url, { signal: controller.signal }).catch((error) => error.name);
        await arrived(); controller.abort(); await dropped();
        result = await request`;
      const all = { ...functions, arrived: () => arrived.promise, dropped: () => dropped.promise };
      expect(await resultOf(code, { globals: { url }, functions: all })).toBe('AbortError');
    });

    test.each([
      ['fetch(url + "/large")', 'over the limit of 1000 bytes'],
      ['fetch(url + "/broken")', 'fetch failed: other side closed'],
      ['fetch(url, { method: "POST", body: { a: 1 } })', 'Use JSON.stringify'],
      ['fetch("data:,text")', 'http:// or https://'],
      ['fetch("/rows")', 'Invalid URL: /rows'],
    ])('explains the failure of %s', async (call, message) => {
      const url = await serve((request, response) =>
        request.url === '/broken' ? response.destroy() : response.end('x'.repeat(1001)),
      );
      expect((await failureOf(`await ${call}`, { globals: { url }, functions })).message).toContain(message);
    });

    test('is absent unless it is given', async () => {
      expect((await failureOf('fetch')).message).toContain('no network access');
    });
  });
});
