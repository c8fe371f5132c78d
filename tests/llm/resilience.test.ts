import { deferred } from '@jarvis/core/internal';
import { createLlmClient } from '@jarvis/llm';
import { TestClock } from '@jarvis/testing';
import { describe, expect, test, vi } from 'vitest';
import { failureOf, inOrder, serve } from './helpers.ts';

const TIMEOUT_MS = 10_000_000;
const limited = (headers: Record<string, string> = {}) => ({ status: 429, headers });

/** Waits until the client pauses before a retry, and gives the length of the pause. */
function pause(clock: TestClock) {
  return vi.waitUntil(() => clock.pending.map((at) => at - clock.now()).find((leftMs) => leftMs < TIMEOUT_MS / 2), {
    timeout: 30_000,
    interval: 2,
  });
}

function onTestClock(settings: object) {
  const clock = new TestClock(Date.UTC(2030, 0, 1));
  return { clock, llm: createLlmClient({ ...settings, llmTimeoutMs: TIMEOUT_MS, clock }) };
}

describe('rate limits', () => {
  test.each([
    [{ 'retry-after': '2' }, 2000],
    [{ 'retry-after': 'Tue, 01 Jan 2030 00:00:07 GMT' }, 7000],
    [{ 'retry-after-ms': '1500', 'retry-after': '2' }, 1500],
    [{ 'retry-after': '300' }, 300_000],
  ])('%o is waited out in full', async (headers, waitMs) => {
    const model = await serve([limited(headers), 'Now']);
    const { clock, llm } = onTestClock(model.settings);

    const reply = llm.generate('Go');
    expect(await pause(clock)).toBe(waitMs);
    await clock.advance(waitMs - 1);
    expect(model.requests).toHaveLength(1);
    await clock.advance(1);
    expect(await reply).toMatchObject({ content: 'Now', durationMs: waitMs });
  });

  test('an unreadable hint gives a doubling backoff, and the retries run out', async () => {
    const model = await serve(() => limited({ 'retry-after': 'soon 5' }));
    const { clock, llm } = onTestClock({ ...model.settings, llm429BaseDelayMs: 2000 });

    const error = failureOf(llm.generate('Go'));
    for (const middleMs of [2000, 4000, 8000, 16_000]) {
      const pauseMs = await pause(clock);
      expect(Math.abs(pauseMs - middleMs)).toBeLessThanOrEqual(middleMs / 2);
      await clock.advance(pauseMs + 1);
    }
    expect(await error).toMatchObject({ code: 'MODEL_RATE_LIMITED' });
    expect(model.requests).toHaveLength(5);
  });

  test('a wait of a day goes to the fallback, or else fails at once', async () => {
    const busy = await serve(() => limited({ 'retry-after': '86400' }));
    const spare = await serve(['Spare'], { provider: 'claude' });

    expect((await createLlmClient(inOrder(busy, spare)).generate('Go')).provider).toBe('claude');
    await expect(createLlmClient(busy.settings).generate('Go')).rejects.toThrow(/wait of 86400 s/);
    expect(busy.requests).toHaveLength(2);
  });

  test('a call that waits holds up no other, and can be cancelled', async () => {
    const model = await serve([limited({ 'retry-after': '200' }), 'Second']);
    const { clock, llm } = onTestClock({ ...model.settings, llmMaxConcurrent: 1 });
    const controller = new AbortController();

    const waiting = failureOf(llm.generate('First', { signal: controller.signal }));
    await pause(clock);
    expect((await llm.generate('Second')).content).toBe('Second');

    controller.abort('Enough');
    expect(await waiting).toBe('Enough');
    expect(clock.pending).toEqual([]);
  });
});

describe('faults', () => {
  test('a server fault goes to the next provider at once, and is retried only at the last', async () => {
    const first = await serve([{ status: 500 }]);
    const last = await serve([{ status: 529 }, { breakOff: 'cut' }, 'Third time'], { provider: 'claude' });
    expect((await createLlmClient(inOrder(first, last)).generate('Go')).content).toBe('Third time');
  });

  test("the error has every provider's failure", async () => {
    const first = await serve([{ status: 404, body: '{"error":"model \\u001b[31mnot found"}' }]);
    const last = await serve(() => ({ status: 503, body: 'upstream down' }), { provider: 'gemini' });

    const error = await failureOf(createLlmClient(inOrder(first, last)).generate('Go'));
    expect(error.code).toBe('MODEL_REQUEST_REFUSED');
    expect(error.retryable).toBeUndefined();
    expect(error.message).toMatch(/404: model \[31mnot found. Check LLM_MODEL.*\n.*gemini.*503: upstream down/);
    expect(last.requests).toHaveLength(3);
  });

  test.each([
    [
      { status: 400, message: 'prompt is too long: 210000 tokens > 200000 maximum' },
      'MODEL_CONTEXT_EXCEEDED',
      /Send less/,
    ],
    [{ status: 400, message: "This model's maximum context length is 8192 tokens" }, 'MODEL_CONTEXT_EXCEEDED', /8192/],
    [{ status: 307, headers: { location: '/elsewhere' } }, 'MODEL_REQUEST_REFUSED', /Redirects are not followed/],
    [{ status: 200, body: '<html>Sign in</html>' }, 'MODEL_UNAVAILABLE', /Sign in.*Check LLM_ENDPOINT/],
  ])('%o is %s, with no retry', async (response, code, message) => {
    const model = await serve([response]);
    const error = await failureOf(createLlmClient(model.settings).generate('Go'));
    expect(error).toMatchObject({ code, message: expect.stringMatching(message) });
  });

  test('a key that cannot be a header is not quoted', async () => {
    const model = await serve([]);
    const error = await failureOf(
      createLlmClient({ ...model.settings, llmApiKey: 'sk-first\nsk-second' }).generate('Go'),
    );
    expect(error.message).not.toMatch(/sk-first|sk-second/);
    expect(error.message).toContain('[redacted]');
  });

  test('a field that the model refuses is dropped, for later calls too', async () => {
    const refusal = { status: 400, message: "Unsupported value: 'temperature' does not support 0.7 with this model." };
    const model = await serve(({ temperature }) => (temperature === undefined ? 'Fine' : refusal));
    const llm = createLlmClient(model.settings);

    await Promise.all([llm.generate('One'), llm.generate('Two')]);
    const before = model.requests.length;
    await llm.generate('Three');
    expect(model.requests).toHaveLength(before + 1);
  });

  test('a refusal that stays after the field was dropped ends the call', async () => {
    const model = await serve(() => ({ status: 400, message: 'Unknown field stream_options' }));
    await expect(createLlmClient(model.settings).generate('Go')).rejects.toMatchObject({
      code: 'MODEL_REQUEST_REFUSED',
    });
    expect(model.requests.map(({ body }) => 'stream_options' in body)).toEqual([true, false]);
  });
});

describe('timeouts and cancellation', () => {
  test('a provider that never answers times out', async () => {
    const model = await serve([() => new Promise(() => {})]);
    const { clock, llm } = onTestClock(model.settings);

    const error = failureOf(llm.generate('Go'));
    await model.received();
    await clock.advance(TIMEOUT_MS);
    expect(await error).toMatchObject({ code: 'MODEL_TIMEOUT', message: expect.stringContaining('LLM_TIMEOUT') });
  });

  test('the timeout counts silence, from the last text', async () => {
    const release = deferred();
    const wrote = deferred<string>();
    const slow = await serve([() => release.promise.then(() => ({ text: 'Half', breakOff: 'hang' as const }))]);
    const spare = await serve(['Spare'], { provider: 'claude' });
    const { clock, llm } = onTestClock(inOrder(slow, spare));

    const reply = llm.generate('Go', { onText: wrote.resolve });
    await slow.received();
    await clock.advance(TIMEOUT_MS - 1);
    release.resolve();
    await wrote.promise;
    await clock.advance(TIMEOUT_MS - 1);
    expect(spare.requests).toEqual([]);
    await clock.advance(1);
    expect((await reply).content).toBe('Spare');
  });

  test('cancelling in mid-stream, or an error in onText, tries no fallback', async () => {
    const model = await serve(() => ({ text: 'Half', breakOff: 'hang' }));
    const llm = createLlmClient(inOrder(model, await serve([], { provider: 'claude' })));
    const controller = new AbortController();
    const mistake = new Error('The socket closed');

    expect(
      await failureOf(llm.generate('Go', { signal: controller.signal, onText: () => controller.abort('Stop') })),
    ).toBe('Stop');
    expect(await failureOf(llm.generate('Go', { signal: controller.signal }))).toBe('Stop');
    const onText = () => {
      throw mistake;
    };
    expect(await failureOf(llm.generate('Go', { onText }))).toBe(mistake);
    expect(model.requests).toHaveLength(2);
  });
});

test('the concurrency limit spans clients, and a cancelled call leaves the queue', async () => {
  const release = deferred();
  const model = await serve(({ lastMessage }) => release.promise.then(() => lastMessage));
  const ask = (prompt: string, signal?: AbortSignal) =>
    createLlmClient({ ...model.settings, llmMaxConcurrent: 2 }).generate(prompt, { signal });
  const controller = new AbortController();

  const replies = Promise.all(['a', 'b', 'c', 'd'].map((prompt) => ask(prompt)));
  const queued = failureOf(ask('e', controller.signal));
  await model.received(2);
  // A call with no limit, sent later, arrives while the others are still queued.
  const unlimited = createLlmClient(model.settings).generate('free');
  expect((await model.received(3)).lastMessage).toBe('free');
  controller.abort('Leave');
  expect(await queued).toBe('Leave');

  release.resolve();
  expect((await replies).map(({ content }) => content)).toEqual(['a', 'b', 'c', 'd']);
  await unlimited;
  expect(model.requests).toHaveLength(5);
});
