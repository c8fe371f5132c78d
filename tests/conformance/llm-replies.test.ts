import { readdirSync, readFileSync, statSync } from 'node:fs';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { text } from 'node:stream/consumers';
import { createLlmClient } from '@jarvis/llm';
import { expect, onTestFinished, test } from 'vitest';
import { failureOf, weather } from '../llm/helpers.ts';

const FOLDER = new URL('../../../shared/data/llm-replies/', import.meta.url);
const read = (file: string) => readFileSync(new URL(file, FOLDER), 'utf8');
const chatMessage = (file: string) => JSON.parse(read(file)).choices[0].message;

/** Serves the recordings in turn, with the framing that their notes describe, and gives a client for them. */
async function replay(model: string, ...responses: [file: string, status: number][]) {
  const bodies: Record<string, unknown>[] = [];
  const server = createServer(async (request, response) => {
    const [file, status] = responses[bodies.push(JSON.parse(await text(request))) - 1];
    if (file.endsWith('.json'))
      return void response.writeHead(status, { 'content-type': 'application/json' }).end(read(file));
    response.writeHead(status, { 'content-type': 'text/event-stream' });
    for (const line of read(file).split('\n').filter(Boolean)) {
      const { type } = JSON.parse(line);
      response.write(`${type ? `event: ${type}\n` : ''}data: ${line}\n\n`);
    }
    response.end(request.url?.endsWith('/chat/completions') ? 'data: [DONE]\n\n' : '');
  });
  await new Promise<void>((resolve) => server.listen(0, '127.0.0.1', resolve));
  onTestFinished(() => void server.close().closeAllConnections());

  const url = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
  const settings = {
    anthropic: { claudeEndpoint: url, anthropicApiKey: 'key', claudeModel: model },
    azure: { azureEndpoint: url, azureApiKey: 'key', azureDeployment: model },
    google: { geminiBaseUrl: url, geminiApiKey: 'key', geminiModel: model },
    openai: { openaiBaseUrl: url, openaiApiKey: 'key', openaiModel: model },
    'openai-compatible': { llmEndpoint: url, llmModel: model },
  }[responses[0][0].split('/')[0]];
  return { bodies, settings, llm: createLlmClient(settings) };
}

const inSanFrancisco = {
  finishReason: 'tool-calls',
  toolCalls: [{ name: 'weather', input: { location: 'San Francisco' } }],
};
const says = (content: string, more = {}) => ({ content, finishReason: 'stop', toolCalls: [], ...more });

// The file, the model that is asked for, input and output tokens, and the reply.
const REPLIES: [string, string, number, number, object][] = [
  [
    'anthropic/anthropic-text.json',
    'claude-sonnet-4-5',
    12,
    29,
    says("Hello! I'm doing well, thanks for asking. How are you doing today? Is there anything I can help you with?", {
      model: 'claude-sonnet-4-5-20250929',
      costUsd: expect.closeTo(0.000471, 9),
    }),
  ],
  [
    'anthropic/anthropic-text.chunks.txt',
    'claude-sonnet-4-5',
    12,
    30,
    says(
      "Hello! I'm doing well, thank you for asking. How are you doing today? Is there anything I can help you with?",
    ),
  ],
  ['anthropic/anthropic-json-other-tool.1.json', 'claude-haiku-4-5', 843, 28, inSanFrancisco],
  ['anthropic/anthropic-json-other-tool.1.chunks.txt', 'claude-haiku-4-5', 843, 28, inSanFrancisco],
  [
    'anthropic/anthropic-tool-no-args.chunks.txt',
    'claude-sonnet-4-5',
    565,
    48,
    { content: "I'll update the issue list for you.", toolCalls: [{ name: 'updateIssueList', input: {} }] },
  ],
  [
    'anthropic/anthropic-clear-thinking.1.chunks.txt',
    'claude-sonnet-4-5',
    69,
    53,
    says('925 ÷ 5 = 185', { reasoning: expect.stringMatching(/^The previous result was 925.*185$/s) }),
  ],
  ['openai/openai-text.json', 'gpt-4.1-nano', 16, 363, says(chatMessage('openai/openai-text.json').content)],
  [
    'azure/azure-model-router.1.chunks.txt',
    'model-router',
    15,
    78,
    says('Capital of Denmark.', { model: 'gpt-5-nano-2025-08-07', costUsd: expect.closeTo(0.00003195, 10) }),
  ],
  [
    'azure/azure-deepseek-reasoning.1.json',
    'deepseek-v4-pro',
    19,
    1969,
    says(chatMessage('azure/azure-deepseek-reasoning.1.json').content, {
      reasoning: chatMessage('azure/azure-deepseek-reasoning.1.json').reasoning_content,
    }),
  ],
  ['azure/azure-tool-call.1.json', 'gpt-5.1-codex', 45, 24, inSanFrancisco],
  ['azure/azure-tool-call.1.chunks.txt', 'gpt-5.1-codex', 45, 24, inSanFrancisco],
  [
    'google/google-text.json',
    'gemini-3-pro-preview',
    9,
    272,
    says("There are **3** r's in strawberry.\n\nHere is the breakdown: st**r**awbe**rr**y."),
  ],
  [
    'google/google-text.chunks.txt',
    'gemini-3-pro-preview',
    9,
    208,
    says('There are **3** "r"s in strawberry.\n\nst**r**awbe**rr**y'),
  ],
  [
    'google/google-reasoning.chunks.txt',
    'gemini-3-pro-preview',
    9,
    285,
    says('There are **3** "r"s in strawberry.\n\nHere is the breakdown: st**r**awbe**rr**y.', { reasoning: '' }),
  ],
  ['google/google-tool-call.json', 'gemini-3-pro-preview', 29, 908, inSanFrancisco],
  ['google/google-tool-call.chunks.txt', 'gemini-3-pro-preview', 29, 60, inSanFrancisco],
  // The two costs are what xAI itself billed, in `cost_in_usd_ticks`.
  [
    'openai-compatible/xai-text.json',
    'grok-3-mini',
    12,
    322,
    says('Grok', {
      reasoning: chatMessage('openai-compatible/xai-text.json').reasoning_content,
      costUsd: expect.closeTo(0.00016415, 10),
    }),
  ],
  [
    'openai-compatible/xai-tool-call.json',
    'grok-3-mini',
    307,
    281,
    { ...inSanFrancisco, costUsd: expect.closeTo(0.0001777, 10) },
  ],
  [
    'openai-compatible/mistral-text.chunks.txt',
    'mistral-small-latest',
    13,
    8,
    says('Hello, world! This is a test response.'),
  ],
  [
    'openai-compatible/deepseek-tool-call.chunks.txt',
    'deepseek-reasoner',
    339,
    83,
    { ...inSanFrancisco, reasoning: expect.stringMatching(/^The user is asking for the weather/) },
  ],
  [
    'openai-compatible/groq-tool-call.chunks.txt',
    'llama-3.3-70b-versatile',
    210,
    15,
    { finishReason: 'tool-calls', toolCalls: [{ name: 'weather', input: {} }], costUsd: null },
  ],
];
const QUOTA = 'openai/openai-error.1.json';
const LEGACY_PARAMETER = 'openai/reasoning-model-legacy-parameter-error.json';
const RATE_LIMIT = 'google/google-429-retry-info.json';

test('every recording is replayed', () => {
  const files = readdirSync(FOLDER, { recursive: true, encoding: 'utf8' }).filter(
    (file) => file !== 'SOURCES.md' && statSync(new URL(file, FOLDER)).isFile(),
  );
  expect([...REPLIES.map(([file]) => file), QUOTA, LEGACY_PARAMETER, RATE_LIMIT].sort()).toEqual(files.sort());
});

test.each(REPLIES)('%s', async (file, model, input, output, expected) => {
  const { llm, bodies } = await replay(model, [file, 200], [file, 200]);
  const reply = await llm.generate('Go', { tools: [weather] });

  expect(reply).toMatchObject({ ...expected, tokens: { input, output, total: input + output } });
  expect(reply.toolCalls.filter((call) => call.invalid || !call.id)).toEqual([]);
  expect(bodies).toHaveLength(1);

  // The reply can be sent back, and takes its signature with it.
  const results = reply.toolCalls.map(({ id }) => ({ role: 'tool' as const, toolCallId: id, content: 'Sunny' }));
  await llm.generate('Go on', { messages: [{ role: 'user', content: 'Go' }, reply.message, ...results] });
  const signatures = (json: string) => [...json.matchAll(/ignature": ?"([^"]+)"/g)].map(([, signature]) => signature);
  expect(signatures(JSON.stringify(bodies[1]))).toEqual(signatures(read(file)));
});

test('a used-up quota is not retried, although its status is 429', async () => {
  const { llm, bodies } = await replay('gpt-4o', [QUOTA, 429]);
  const error = await failureOf(llm.generate('Go'));
  expect(error).toMatchObject({ code: 'MODEL_ACCESS_DENIED', retryable: false });
  expect(error.message).toContain('You exceeded your current quota');
  expect(bodies).toHaveLength(1);
});

test('a model that refuses max_tokens is asked again with max_completion_tokens', async () => {
  const { llm, bodies } = await replay('in-house', [LEGACY_PARAMETER, 400], ['openai/openai-text.json', 200]);
  expect((await llm.generate('Go', { maxTokens: 900 })).content).toContain('Galaxy Day');
  expect(bodies.map((body) => [body.max_tokens, body.max_completion_tokens])).toEqual([
    [900, undefined],
    [undefined, 900],
  ]);
});

test("Gemini's retry delay is read from the body", async () => {
  const { settings } = await replay('gemini-2.5-flash', [RATE_LIMIT, 429]);
  const error = await failureOf(createLlmClient({ ...settings, llmMaxRetries429: 0 }).generate('Go'));
  expect(error).toMatchObject({ code: 'MODEL_RATE_LIMITED', details: { status: 429, retryAfterMs: 34_400 } });
});
