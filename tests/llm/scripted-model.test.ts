import { resolveSettings } from '@jarvis/core/internal';
import { createLlmClient } from '@jarvis/llm';
import { ScriptedModel } from '@jarvis/testing';
import { expect, test } from 'vitest';
import { PROVIDERS, serve } from './helpers.ts';

test('added replies come before the script function', async () => {
  const model = await serve(({ lastMessage }) => lastMessage.toUpperCase());
  const llm = createLlmClient(model.settings);
  model.add('First');
  expect(model.remaining).toBe(1);
  expect([(await llm.generate('a')).content, (await llm.generate('b')).content]).toEqual(['First', 'B']);
  expect(model.remaining).toBe(0);
});

const user = { role: 'user', content: 'Go' } as const;
const call = { role: 'assistant', content: '', toolCalls: [{ id: 'a', name: 'find', input: {} }] } as const;
const result = { role: 'tool', toolCallId: 'a', content: '1' } as const;

test.each([
  [[], [user], 'no reply for call 1, whose last message is "Go"'],
  [[() => Promise.reject(new Error('Wrong prompt'))], [user], 'Wrong prompt'],
  [[{ txt: 'Hi' }], [user], 'Did you mean "text"?'],
  [['Hi'], [user, call, user], 'is not followed by its result'],
  [['Hi'], [user, call, result, result], 'does not follow that call'],
])('complaint %# refuses the call and is thrown by close()', async (script, messages, complaint) => {
  const model = await ScriptedModel.start(script as never);
  await expect.soft(createLlmClient(model.settings).generate({ messages })).rejects.toThrow(complaint);
  await expect(model.close()).rejects.toThrow(complaint);
});

test.each(PROVIDERS)('env and settings say the same for %s', async (provider) => {
  const model = await serve([], { provider });
  expect(resolveSettings({}, model.env)).toEqual(resolveSettings(model.settings, {}));
});

test('a request that does not stream gets one JSON body', async () => {
  const model = await serve(['Hi']);
  const body = JSON.stringify({ model: 'any', messages: [user] });
  const response = await fetch(`${model.url}/v1/chat/completions`, { method: 'POST', body });
  expect(await response.json()).toMatchObject({ choices: [{ message: { content: 'Hi' }, finish_reason: 'stop' }] });
});
