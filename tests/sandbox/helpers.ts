import { createServer, type RequestListener } from 'node:http';
import type { AddressInfo } from 'node:net';
import type { Clock, Settings } from '@jarvis/core';
import { deferred, resolveSettings } from '@jarvis/core/internal';
import { type EngineName, type HostReply, type Recorder, type RunOptions, Sandbox } from '@jarvis/sandbox/internal';
import { afterAll, onTestFinished } from 'vitest';

export const ENGINES = ['isolated-vm', 'quickjs'] as const;

function open(sandboxEngine: EngineName, settings: Partial<Settings>, clock?: Clock) {
  const sandbox = new Sandbox(resolveSettings({ sandboxEngine, ...settings }), clock);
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

export function sandboxForSuite(engine: EngineName, settings: Partial<Settings> = {}) {
  const opened = open(engine, settings);
  afterAll(() => opened.sandbox.close());
  return opened;
}

export function sandboxForTest(engine: EngineName, settings: Partial<Settings> = {}, clock?: Clock) {
  const opened = open(engine, settings, clock);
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
