import { createLlmClient } from '@jarvis/llm';
import { describe, expect, test } from 'vitest';
import { failureOf, serve, weather } from './helpers.ts';

const usage = { prompt_tokens: 7, completion_tokens: 3 };
const call = { index: 0, id: 'c1', type: 'function', function: { name: 'weather', arguments: '{"location":"Oslo"}' } };
const event = (delta: object, more = {}) => `data: ${JSON.stringify({ choices: [{ index: 0, delta, ...more }] })}\n\n`;
const USAGE = `data: ${JSON.stringify({ choices: [], usage })}\n\n`;
const DONE = 'data: [DONE]\n\n';
const TEXT = event({ content: 'Grüße, ' }) + event({ content: '世界' });

describe.each(['compatible', 'openai', 'azure'] as const)('%s with no finish reason', (provider) => {
  const ask = async (body: string) => {
    const type = body.startsWith('{') ? 'application/json' : 'text/event-stream';
    const model = await serve([{ status: 200, headers: { 'content-type': type }, body }], { provider });
    return createLlmClient({ ...model.settings, llmMaxRetries: 0 }).generate('Go', { tools: [weather] });
  };
  const whole = (message: object) => JSON.stringify({ choices: [{ index: 0, message }], usage });

  test.each([
    ['a JSON body', whole({ role: 'assistant', content: 'Grüße, 世界' })],
    ['a stream', TEXT + USAGE + DONE],
    ['a stream with CRLF', (TEXT + USAGE + DONE).replaceAll('\n', '\r\n')],
    ['a stream with no last newline', `${TEXT + USAGE}data:[DONE]`],
    ['a stream with empty reasons', event({ content: 'Grüße, 世界' }, { finish_reason: '' }) + USAGE + DONE],
  ])('%s is a normal stop', async (_, body) => {
    expect(await ask(body)).toMatchObject({ content: 'Grüße, 世界', finishReason: 'stop', tokens: { total: 10 } });
  });

  test.each([
    ['a JSON body', whole({ role: 'assistant', content: null, tool_calls: [call] })],
    ['a stream', event({ tool_calls: [call] }) + DONE],
  ])('a tool call in %s is made', async (_, body) => {
    expect(await ask(body)).toMatchObject({ finishReason: 'tool-calls', toolCalls: [{ input: { location: 'Oslo' } }] });
  });

  test.each([
    ['a stream that is cut', TEXT],
    ['a cut stream with empty reasons', event({ content: 'Half' }, { finish_reason: '' })],
    ['a cut stream that quotes the end mark', event({ content: `\n${DONE}` })],
    ['an error before the end mark', `${TEXT}data: {"error":{"message":"Out of memory"}}\n\n${DONE}`],
    ['the end mark alone', DONE],
    ['half a JSON body', whole({ role: 'assistant', content: 'Half' }).slice(0, 60)],
  ])('%s still fails', async (_, body) => {
    expect(await failureOf(ask(body))).toMatchObject({ code: 'MODEL_UNAVAILABLE' });
  });
});
