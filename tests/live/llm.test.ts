import { resolveSettings } from '@jarvis/core/internal';
import { createLlmClient, type LlmMessage } from '@jarvis/llm';
import { configuredProviders, requireModel } from '@jarvis/llm/internal';
import { expect, test } from 'vitest';
import { weather } from '../llm/helpers.ts';

// This project runs only when it is asked for by name, so having no key is a mistake and not a reason to skip.
const settings = resolveSettings();
requireModel(settings, 'The live test');

test.each(configuredProviders(settings))('%s calls a tool and reads its result', async (provider) => {
  const llm = createLlmClient({ llmProviders: [provider] });
  const messages: LlmMessage[] = [
    { role: 'user', content: 'Use the tool: how many degrees is it in Oslo? Answer in digits.' },
  ];

  const first = await llm.generate({ messages, tools: [weather], toolChoice: 'required' });
  expect(first.toolCalls[0]).toMatchObject({ name: 'weather', input: { location: expect.stringContaining('Oslo') } });
  expect(first.tokens.input).toBeGreaterThan(0);

  messages.push(first.message);
  for (const { id } of first.toolCalls) messages.push({ role: 'tool', toolCallId: id, content: '17 degrees' });
  const pieces: string[] = [];
  const second = await llm.generate({ messages, tools: [weather], onText: (text) => pieces.push(text) });
  expect(second.content).toContain('17');
  expect(pieces.join('')).toBe(second.content);
});
