import { createServer, type RequestListener } from 'node:http';
import type { AddressInfo } from 'node:net';
import type { Clock, Settings } from '@jarvis/core';
import { deferred, resolveSettings } from '@jarvis/core/internal';
import {
  type EngineName,
  type HostReply,
  type Recorder,
  type RunOptions,
  Sandbox,
  serveSandbox,
} from '@jarvis/sandbox/internal';
import { afterAll, onTestFinished } from 'vitest';

export const ENGINES = ['isolated-vm', 'quickjs'] as const;

export const KEY = 'a-key-for-these-tests';

type Place = EngineName | 'a server';
let sandboxServiceUrl: string;

/** Both engines, and a server that lasts as long as the test file. */
export async function everyPlace(): Promise<Place[]> {
  const server = await serveSandbox(resolveSettings({ sandboxApiKey: KEY }), { port: 0 });
  afterAll(() => server.close());
  sandboxServiceUrl = server.url;
  return [...ENGINES, 'a server'];
}

function open(place: Place, settings: Partial<Settings>, clock?: Clock) {
  const remote = { sandboxMode: 'remote', sandboxServiceUrl, sandboxApiKey: KEY } as const;
  const where = place === 'a server' ? remote : { sandboxEngine: place };
  const sandbox = new Sandbox(resolveSettings({ ...where, ...settings }), clock);
  return {
    sandbox,
    async resultOf(code: string, options?: RunOptions) {
      const outcome = await sandbox.run(code, options);
      if (!outcome.ok) throw new Error(`The code failed: ${outcome.failure.type}: ${outcome.failure.message}`);
      return outcome.value;
    },
    async failureOf(code: string, options?: RunOptions) {
      const outcome = await sandbox.run(code, options);
      if (outcome.ok) throw new Error(`The code succeeded with ${outcome.value}`);
      return outcome.failure;
    },
  };
}

export function sandboxForSuite(place: Place, settings: Partial<Settings> = {}) {
  const opened = open(place, settings);
  afterAll(() => opened.sandbox.close());
  return opened;
}

export function sandboxForTest(place: Place, settings: Partial<Settings> = {}, clock?: Clock) {
  const opened = open(place, settings, clock);
  onTestFinished(() => opened.sandbox.close());
  return opened;
}

/** A host function that says when it has been called, and answers when it is told to. */
export function gate({ pauses = false } = {}) {
  const reached = deferred<AbortSignal>();
  const answer = deferred<unknown>();
  const wait: NonNullable<RunOptions['functions']>[string] = (_args, call) => {
    const waiting = pauses ? call.pause(answer.promise) : answer.promise;
    reached.resolve(call.signal);
    return waiting;
  };
  return { functions: { wait }, reached: reached.promise, open: answer.resolve };
}

/** Performs each call once, and replays it after that. */
export function memoryRecorder(): Recorder {
  const replies = new Map<number, HostReply>();
  return async ({ index }, perform) => {
    if (!replies.has(index)) replies.set(index, await perform());
    return replies.get(index) as HostReply;
  };
}

export async function serve(listener: RequestListener) {
  const server = createServer(listener);
  await new Promise<void>((resolve) => server.listen(0, '127.0.0.1', resolve));
  onTestFinished(() => {
    server.closeAllConnections();
    server.close();
  });
  return `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
}
