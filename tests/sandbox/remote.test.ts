import type { Settings } from '@jarvis/core';
import { resolveSettings } from '@jarvis/core/internal';
import { createSandboxExecutor } from '@jarvis/sandbox';
import { serveSandbox } from '@jarvis/sandbox/internal';
import { TestClock } from '@jarvis/testing';
import { expect, onTestFinished, test } from 'vitest';
import { project } from '../cli/helpers.ts';
import { gate, KEY, sandboxForTest, serve } from './helpers.ts';

const FALLBACK = { sandboxFallbackToLocal: true };

function callerOf(sandboxServiceUrl: string, settings: Partial<Settings> = {}) {
  return sandboxForTest('a server', { sandboxServiceUrl, ...settings });
}

async function startServer(settings: Partial<Settings> = {}, options = {}) {
  const server = await serveSandbox(resolveSettings({ sandboxApiKey: KEY, ...settings }), { port: 0, ...options });
  onTestFinished(() => server.close());
  return server;
}

test('remote mode needs an address and a key, and so does a server', async () => {
  const config = { sandboxMode: 'remote' } as const;
  expect(() => createSandboxExecutor({ config })).toThrow('SANDBOX_SERVICE_URL');
  expect(() => callerOf('http://127.0.0.1', { sandboxApiKey: undefined })).toThrow('SANDBOX_API_KEY');
  await expect(startServer({ sandboxApiKey: 'short' })).rejects.toThrow('16 or more');
});

test('a wrong key or path is an error, even where falling back is allowed', async () => {
  const { url } = await startServer();
  await expect(callerOf(url, { ...FALLBACK, sandboxApiKey: `${KEY}!` }).resultOf('1')).rejects.toThrow(
    'refused the key',
  );
  await expect(callerOf(`${url}/other`, FALLBACK).resultOf('1')).rejects.toThrow('answered 404');
  expect(await callerOf(`${url}/`).resultOf('return 1')).toBe(1);
  await expect(startServer({}, { port: Number(new URL(url).port) })).rejects.toThrow('another --port');
});

test('code runs here in place of a server that is down only if the user allows it', async () => {
  const url = await serve((request) => request.destroy());
  await expect(callerOf(url).resultOf('return 1')).rejects.toMatchObject({
    code: 'SANDBOX_UNAVAILABLE',
    message: expect.stringContaining('cannot be reached'),
  });
  expect(await callerOf(url, FALLBACK).sandbox.run('return 1')).toMatchObject({ value: 1, mode: 'local' });
});

test('code that has begun is not run again when its server goes away', async () => {
  const clock = new TestClock();
  const server = await startServer({}, { clock });
  const { functions, reached } = gate();
  const failure = callerOf(server.url, FALLBACK).failureOf('await wait()', { functions });
  const signal = await reached;
  const closed = server.close();
  await clock.advance(30_000);
  expect(await failure).toMatchObject({ code: 'SANDBOX_CRASHED', message: expect.stringContaining('is stopping') });
  expect(signal.aborted).toBe(true);
  await closed;
});

test("the server's limits hold, whatever the caller asks for", async () => {
  const { url } = await startServer({ sandboxMaxResultChars: 100 });
  expect((await callerOf(url).failureOf('return "a".repeat(200)')).message).toContain('limit of 100 characters');
  const hasty = await startServer({ sandboxTimeoutMs: 50 });
  expect(await callerOf(hasty.url).failureOf('for (;;);')).toMatchObject({
    code: 'SANDBOX_TIMEOUT',
    message: expect.stringMatching(/50 ms.*on the sandbox server/),
  });
});

test('waiting code leaves its place to others, up to the limit on connections', async () => {
  const { url } = await startServer({ sandboxPoolSize: 1 }, { maxConnections: 2 });
  const { resultOf } = callerOf(url);
  const gates = [gate(), gate()];
  const results = gates.map(({ functions }) => resultOf('return wait()', { functions }));
  await Promise.all(gates.map(({ reached }) => reached));
  await expect(resultOf('return 3')).rejects.toThrow('is full');
  for (const [index, { open }] of gates.entries()) open(index);
  expect(await Promise.all(results)).toEqual([0, 1]);
});

test('`jarvis sandbox serve` needs a key, listens on loopback, and lets code finish when it is stopped', async () => {
  const { jarvis, start } = project();
  const server = start(['sandbox', 'serve', '--port', '0'], { SANDBOX_API_KEY: KEY });
  expect(
    await Promise.all([jarvis('sandbox', 'serve', '--port=0'), jarvis('sandbox', 'serve', '--port=x')]),
  ).toMatchObject([
    { code: 1, stderr: expect.stringContaining('SANDBOX_API_KEY') },
    { code: 2, stderr: expect.stringContaining('--port must be') },
  ]);
  await server.prints('listens on http://127.0.0.1:');
  const url = /http:[^,]+/.exec(server.output.stdout)?.[0] as string;
  expect(await (await fetch(`${url}/health`)).json()).toEqual({ status: 'ok' });

  const { functions, reached, open } = gate();
  const outcome = callerOf(url).sandbox.run('return wait()', { functions });
  await reached;
  server.child.kill('SIGTERM');
  await server.prints('Stopping');
  open('done');
  expect(await outcome).toMatchObject({ value: 'done', mode: 'remote' });
  expect(await server.ended).toMatchObject({ code: 0, stderr: '' });
});
