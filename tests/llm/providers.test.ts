import { inspect } from 'node:util';
import { createLlmClient } from '@jarvis/llm';
import { describe, expect, test } from 'vitest';
import { failureOf, inOrder, PROVIDERS, serve, weather } from './helpers.ts';

describe.each(PROVIDERS)('%s', (provider) => {
  test.each([
    ['a stream', {}],
    ['one JSON body', { stream: false as const }],
  ])('text, usage and cost come from %s', async (_, form) => {
    const usage = { input: 1000, output: 100, cacheRead: 400 };
    const model = await serve([{ text: ['Grüße, ', '世界'], usage, ...form }], { provider });
    const llm = createLlmClient(model.settings);
    let streamed = '';

    const reply = await llm.generate('Greet', {
      system: 'Be brief',
      temperature: 0.2,
      maxTokens: 500,
      onText: (text) => {
        streamed += text;
      },
    });

    expect(reply).toMatchObject({ content: 'Grüße, 世界', toolCalls: [], finishReason: 'stop', provider });
    expect(reply.tokens).toEqual({ input: 1000, output: 100, total: 1100 });
    // 600 fresh, 400 cached and 100 output tokens at the list prices.
    const microUsd = { claude: 1800 + 120 + 1500, gemini: 180 + 12 + 250 }[provider as string] ?? 1500 + 500 + 1000;
    expect(reply.costUsd).toBeCloseTo(microUsd / 1e6, 9);
    expect(streamed).toBe(reply.content);
    expect(JSON.parse(JSON.stringify(reply))).toStrictEqual(reply);
    expect(model.requests).toMatchObject([
      {
        system: 'Be brief',
        messages: [{ role: 'user', content: 'Greet' }],
        temperature: 0.2,
        maxTokens: 500,
        stream: true,
      },
    ]);
  });

  test('parallel tool calls and their results make a round trip', async () => {
    const toolCalls = ['Oslo', 'Lima'].map((location) => ({ id: location, name: 'weather', input: { location } }));
    const model = await serve([{ text: 'Looking', toolCalls }, 'Cold in Oslo'], { provider });
    const llm = createLlmClient(model.settings);
    const question = { role: 'user', content: 'Weather?' } as const;

    const first = await llm.generate({ messages: [question], tools: [weather] });
    expect(first).toMatchObject({ finishReason: 'tool-calls', toolCalls });
    const results = [
      { role: 'tool', toolCallId: 'Oslo', content: '-3' },
      { role: 'tool', toolCallId: 'Lima', content: 'No data' },
    ] as const;
    const messages = [question, first.message, results[0], { ...results[1], isError: true }];
    expect((await llm.generate({ messages, tools: [weather] })).content).toBe('Cold in Oslo');

    expect(model.requests[0].tools).toEqual([weather]);
    expect(model.requests[1].messages).toEqual([
      question,
      { role: 'assistant', content: 'Looking', toolCalls },
      results[0],
      { ...results[1], content: expect.stringContaining('No data') },
    ]);
  });

  test.each(['length', 'content-filter'] as const)('reports the finish reason %s', async (finishReason) => {
    const model = await serve([{ text: 'Once', finishReason }], { provider });
    expect(await createLlmClient(model.settings).generate('Go')).toMatchObject({ content: 'Once', finishReason });
  });

  test('a reply without usage is not reported as free', async () => {
    const model = await serve([{ text: 'Hi', usage: null }], { provider });
    expect(await createLlmClient(model.settings).generate('Go')).toMatchObject({ content: 'Hi', costUsd: null });
  });

  describe.each(['error', 'cut', 'end'] as const)('a reply that breaks off (%s)', (breakOff) => {
    test.each([
      ['before any text', {}],
      ['after some text', { text: 'Half a' }],
      ['in a JSON body', { text: 'Half a', stream: false as const }],
    ])('%s goes to the fallback, and the texts are not joined', async (_, partial) => {
      const primary = await serve([{ ...partial, breakOff }], { provider });
      const fallback = await serve(['Whole'], { provider: provider === 'claude' ? 'gemini' : 'claude' });
      const shown: string[] = [];

      const reply = await createLlmClient(inOrder(primary, fallback)).generate('Go', {
        onText: (text) => shown.push(text),
        onRestart: () => shown.splice(0),
      });

      expect(reply).toMatchObject({ content: 'Whole', model: fallback.requests[0].model });
      expect(shown).toEqual(['Whole']);
    });
  });

  test('a refused key is sent in a header, not retried, and not quoted', async () => {
    const model = await serve([({ headers }) => ({ status: 401, message: `Bad key: ${JSON.stringify(headers)}` })], {
      provider,
    });
    const error = await failureOf(createLlmClient(model.settings).generate('Go'));

    expect(error).toMatchObject({ code: 'MODEL_ACCESS_DENIED', retryable: false, details: { status: 401 } });
    expect(error.message).toMatch(/\[redacted\].*Check \w+_API_KEY/);
    expect(inspect(error, { depth: null })).not.toContain('scripted-model-key');
  });
});

describe.each(['compatible', 'openai', 'claude'] as const)('bad tool arguments from %s', (provider) => {
  test.each([
    ['{"path":"a","text":"hel', 'length', 'truncated'],
    ['{"path":"a"}', 'length', 'truncated'],
    ["{path: 'a'}", 'tool-calls', 'malformed'],
    ['[1]', 'tool-calls', 'malformed'],
  ] as const)('%s with finish reason %s is marked %s and never sent back', async (input, finishReason, reason) => {
    const toolCalls = [
      { id: 'good', name: 'write', input: { path: 'b' } },
      { id: 'bad', name: 'write', input },
    ];
    const model = await serve([{ toolCalls, finishReason }, 'Sorry'], { provider });
    const llm = createLlmClient(model.settings);

    const reply = await llm.generate('Write');
    expect(reply.toolCalls).toMatchObject([toolCalls[0], { id: 'bad', invalid: { reason, text: input } }]);
    expect(reply.toolCalls[0].invalid).toBeUndefined();

    const results = toolCalls.map(({ id }) => ({ role: 'tool' as const, toolCallId: id, content: 'Done' }));
    await llm.generate({ messages: [{ role: 'user', content: 'Write' }, reply.message, ...results] });
    expect(model.requests[1].messages[1].toolCalls?.[1].input).toEqual({});
  });
});

test.each(['claude', 'gemini'] as const)('signed reasoning goes back to %s and to no one else', async (provider) => {
  const thinker = await serve([{ reasoning: 'Hmm, Oslo', toolCalls: [{ id: 'a', name: 'weather' }] }, 'Cold'], {
    provider,
  });
  const other = await serve(['Cold']);
  const reply = await createLlmClient(thinker.settings).generate('Weather?');
  expect(reply).toMatchObject({ reasoning: 'Hmm, Oslo', content: '' });

  const messages = [
    { role: 'user', content: 'Weather?' } as const,
    JSON.parse(JSON.stringify(reply.message)),
    { role: 'tool', toolCallId: 'a', content: '-3' } as const,
  ];
  await createLlmClient(thinker.settings).generate({ messages });
  await createLlmClient(other.settings).generate({ messages });

  expect(JSON.stringify(thinker.requests[1].body)).toMatch(/Hmm, Oslo.*scripted-signature/);
  expect(JSON.stringify(other.requests[0].body)).not.toMatch(/Hmm, Oslo|scripted-signature/);
});

test('Claude is asked to cache the system prompt, and the history only if it will go on', async () => {
  const model = await serve(() => 'Fine', { provider: 'claude' });
  const llm = createLlmClient(model.settings);
  await llm.generate('Once', { system: 'Rules' });
  await llm.generate('Again', { system: 'Rules', tools: [weather] });

  const mark = { cache_control: { type: 'ephemeral' } };
  expect(model.requests[0].body.system).toMatchObject([mark]);
  expect(JSON.stringify(model.requests[0].body.messages)).not.toContain('cache_control');
  expect(model.requests[1].body).toMatchObject({ system: [mark], messages: [{ content: [mark] }] });
});

test.each([
  ['compatible', 'llmEndpoint', '', '/v1/chat/completions'],
  ['compatible', 'llmEndpoint', '/v1/', '/v1/chat/completions'],
  ['compatible', 'llmEndpoint', '/api', '/api/v1/chat/completions'],
  ['compatible', 'llmEndpoint', '/v1beta/openai', '/v1beta/openai/chat/completions'],
  ['compatible', 'llmEndpoint', '/x/chat/completions?team=a', '/x/chat/completions?team=a'],
  ['openai', 'openaiBaseUrl', '/gateway/openai/', '/gateway/openai/chat/completions'],
  ['claude', 'claudeEndpoint', '/anthropic', '/anthropic/v1/messages'],
  ['claude', 'claudeEndpoint', '/v1', '/v1/messages'],
  ['gemini', 'geminiBaseUrl', '/', '/v1beta/models/gemini-2.5-flash:streamGenerateContent?alt=sse'],
  ['azure', 'azureEndpoint', '/', '/openai/v1/chat/completions'],
  ['azure', 'azureEndpoint', '/openai/deployments/a/chat/completions?api-version=1', '/openai/v1/chat/completions'],
] as const)('%s with %s ending in "%s" is called at %s', async (provider, setting, ending, path) => {
  const model = await serve(['Hi'], { provider });
  await createLlmClient({ ...model.settings, [setting]: model.url + ending }).generate('Go');
  expect(model.requests[0].path).toBe(path);
});

test('a dated Azure API version puts the deployment in the path', async () => {
  const model = await serve(['Hi'], { provider: 'azure', model: 'prod' });
  await createLlmClient({ ...model.settings, azureApiVersion: '2024-10-21' }).generate('Go');
  expect(model.requests[0].path).toBe('/openai/deployments/prod/chat/completions?api-version=2024-10-21');
});

test("a compatible server gets the login in its address, and never OpenAI's key", async () => {
  const model = await serve(() => 'Hi');
  const settings = { llmProviders: ['compatible'], openaiApiKey: 'sk-for-openai-only' } as const;
  await createLlmClient({ ...settings, llmEndpoint: model.url }).generate('Go');
  await createLlmClient({ ...settings, llmEndpoint: model.url.replace('//', '//ann:p%40ss@') }).generate('Go');
  expect(model.requests.map(({ headers }) => headers.authorization)).toEqual([undefined, `Basic ${btoa('ann:p@ss')}`]);
});

test('a stream under the wrong content type is still read', async () => {
  const body = 'data: {"choices":[{"delta":{"content":"Hi"},"finish_reason":"stop"}]}\n\ndata: [DONE]\n\n';
  const model = await serve([{ status: 200, body }]);
  expect((await createLlmClient(model.settings).generate('Go')).content).toBe('Hi');
});
