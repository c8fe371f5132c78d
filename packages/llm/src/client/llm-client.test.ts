import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { createOpenAICompatible } from '@ai-sdk/openai-compatible';
import { expect, onTestFinished, test } from 'vitest';
import { createLlmClient } from './llm-client.ts';

test('an AI SDK model is used with no provider configured, and is retried like any other', async () => {
  const statuses = [429, 200];
  const chunk = {
    choices: [{ delta: { content: 'Hi' }, finish_reason: 'stop' }],
    usage: { prompt_tokens: 400, completion_tokens: 100 },
  };
  const server = createServer((_, response) =>
    response.writeHead(statuses.shift() ?? 400).end(`data: ${JSON.stringify(chunk)}\n\n`),
  );
  await new Promise<void>((resolve) => server.listen(0, '127.0.0.1', resolve));
  onTestFinished(() => server.close().closeAllConnections());
  const baseURL = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;

  const model = createOpenAICompatible({ name: 'mine', baseURL })('gpt-4o');
  const reply = await createLlmClient({ model, llm429BaseDelayMs: 1 }).generate('Go');
  expect(reply).toMatchObject({
    content: 'Hi',
    provider: 'mine.chat',
    model: 'gpt-4o',
    costUsd: expect.closeTo(0.002, 9),
  });
});

const handMade = { specificationVersion: 'v2', provider: 'old', modelId: 'one' } as const;

test("a model of the AI SDK's version 2 interface works", async () => {
  const stream = ReadableStream.from([
    { type: 'text-delta', id: '0', delta: 'Hi' },
    { type: 'tool-input-start', id: 'a', toolName: 'write' },
    { type: 'tool-input-delta', id: 'a', delta: '{"pa' },
    { type: 'finish', finishReason: 'length', usage: { inputTokens: 5, outputTokens: 2, totalTokens: 7 } },
  ]);
  const reply = await createLlmClient().generate('Go', { model: { ...handMade, doStream: async () => ({ stream }) } });
  expect(reply).toMatchObject({
    content: 'Hi',
    finishReason: 'length',
    toolCalls: [{ name: 'write', invalid: { reason: 'truncated', text: '{"pa' } }],
    tokens: { input: 5, output: 2, total: 7 },
  });
});

test('a model that ignores its signal can still be cancelled', async () => {
  const controller = new AbortController();
  const doStream = () => new Promise(() => controller.abort('Stop'));
  const reply = createLlmClient({ model: { ...handMade, doStream } }).generate('Go', { signal: controller.signal });
  await expect(reply).rejects.toBe('Stop');
});
