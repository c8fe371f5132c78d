import { meterModelCall } from '@jarvis/llm';
import { workflow } from '@jarvis/workflow';
import { expect, test } from 'vitest';
import { serve } from '../llm/helpers.ts';
import { agent, startMesh } from '../support/mesh.ts';
import { countOf, OVER, PRICES, stepsOf } from './helpers.ts';

const CALL = { model: 'cents', request: 'Go', maxInputTokens: 100, maxOutputTokens: 3 };
// Dollars for each token, so that every kind has a digit of its own.
const DIGITS = { llmPrices: { digits: { input: 1e6, cacheRead: 1e5, cacheWrite: 1e4, output: 1e3 } } };

class GeminiReply {
  usageMetadata = { promptTokenCount: 3, cachedContentTokenCount: 2, candidatesTokenCount: 1, thoughtsTokenCount: 3 };
  get text() {
    return 'Done';
  }
}

async function meter(call, send, settings: object = PRICES, budgetUsd = 1000) {
  const flow = workflow('flow', () => meterModelCall({ ...CALL, ...call }, send), { budgetUsd });
  const mesh = await startMesh([flow], settings);
  const run = await mesh.runs.start(flow);
  const outcome = await run.result().catch((error) => error);
  return { outcome, ...(await mesh.runs.costs(run.id)) };
}

test("the calls of a user's own client keep to the cap, and a recorded one is not sent again", async () => {
  const model = await serve(() => ({ text: 'Done', usage: { input: 5, output: 3 }, stream: false }), {
    model: 'cents',
  });
  const request = { model: 'cents', max_tokens: 3, messages: [{ role: 'user', content: 'Go' }] };
  const send = async ({ signal }) => {
    const init = { method: 'POST', body: JSON.stringify(request), signal };
    return (await fetch(`${model.url}/v1/chat/completions`, init)).json();
  };
  const own = agent('own', async (_task, ctx) => {
    const reply = await meterModelCall({ ...CALL, request }, send);
    if (ctx.attempt === 1) throw new Error('Later work failed');
    return reply.choices[0].message.content;
  });
  const mesh = await startMesh([own], PRICES);
  const steps = stepsOf(10, 'own').map((step) => ({ ...step, retry: { backoff: 'none' } }));

  const results = await mesh.workflow('run', steps, { budgetUsd: 0.1 });

  expect([countOf(results, 'output', 'Done'), countOf(results, 'errorCode', OVER.code)]).toEqual([3, 7]);
  expect(model.requests).toHaveLength(3);
  expect(await mesh.runs.costs('run')).toMatchObject({ byCategory: { llm: 0.09 }, tokens: { input: 15, output: 9 } });
});

test('a changed request is sent anew', async () => {
  const own = agent('own', async (_task, { attempt }) => {
    const reply = await meterModelCall({ ...CALL, request: { attempt } }, () => `Reply ${attempt}`);
    if (attempt === 1) throw new Error('Again');
    return reply;
  });
  const mesh = await startMesh([own]);

  const results = await mesh.workflow('run', [{ agent: 'own', task: 'a', retry: { backoff: 'none' } }]);

  expect(results).toMatchObject([{ output: 'Reply 2' }]);
  expect(await mesh.runs.costs('run')).toMatchObject({ costUsd: 0, unpricedCalls: 2 });
});

test.each([
  ['chat completions', { prompt_tokens: 3, prompt_tokens_details: { cached_tokens: 2 }, completion_tokens: 4 }, 1.204],
  ['responses', { input_tokens: 3, input_tokens_details: { cached_tokens: 2 }, output_tokens: 4 }, 1.204],
  ['embeddings', { prompt_tokens: 3, total_tokens: 3 }, 3],
  [
    'Anthropic',
    { input_tokens: 1, cache_read_input_tokens: 2, cache_creation_input_tokens: 3, output_tokens: 4 },
    1.234,
  ],
  ['no known kind', { tokens: 7 }, 100.003],
])('usage of %s is priced', async (_kind, usage, costUsd) => {
  expect(await meter({ model: 'digits' }, () => ({ usage }), DIGITS)).toMatchObject({ costUsd, outcome: { usage } });
});

test("Gemini's reply keeps its text, and its thoughts are output", async () => {
  const metered = await meter({ model: 'digits' }, () => new GeminiReply(), DIGITS);
  expect(metered).toMatchObject({ costUsd: 1.204, outcome: { text: 'Done' } });
});

test('usage can be stated, and a known model needs no price', async () => {
  const call = { model: 'gpt-4o', usage: ([input, output]) => ({ input, output }) };
  expect(await meter(call, () => [400, 100], {})).toMatchObject({ costUsd: 0.002, tokens: { total: 500 } });
});

test.each([
  [{ status: 429 }, 0],
  [{ cause: Object.assign(new Error('Refused'), { code: 'ECONNREFUSED' }) }, 0],
  [{ status: 504 }, 0.03],
  [{}, 0.03],
])('a call that fails with %j is charged $%d', async (facts, costUsd) => {
  const send = () => Promise.reject(Object.assign(new Error('Down'), facts));
  expect(await meter({}, send)).toMatchObject({ costUsd, outcome: { cause: { message: 'Down' } } });
});

test.each([
  [{ model: 'unheard-of' }, /price of the model "unheard-of" is not known/],
  [{ maxOutputTokens: undefined }, /"maxOutputTokens" must be a whole number/],
  [{ request: undefined }, /"request" must be what the call sends/],
  [{ maxTokens: 5 }, /unknown field "maxTokens"/],
])('%j is refused before the call', async (call, message) => {
  const { outcome, costUsd } = await meter(call, () => expect.unreachable());
  expect([outcome.message, costUsd]).toEqual([expect.stringMatching(message), 0]);
});

test('a stream is refused with the remedy, and charged its worst case', async () => {
  const { outcome, costUsd } = await meter({}, async function* () {});
  expect([outcome.message, costUsd]).toEqual([expect.stringContaining('return the final reply'), 0.03]);
});

test('outside a run it is just the call', async () => {
  expect(await meterModelCall(CALL, () => 'Done')).toBe('Done');
});
