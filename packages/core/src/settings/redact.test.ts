import { expect, test } from 'vitest';
import { withoutSecrets } from './redact.ts';
import { resolveSettings } from './settings.ts';

const through = (given, value) => withoutSecrets(resolveSettings(given, {}), () => value);

test.each([
  { llmApiKey: 'placeholder' },
  { llmApiKey: '12345678' },
  { llmEndpoint: 'http://127.0.0.1/?env=production-in-europe' },
])('with %j, ordinary data is left as it is', async (settings) => {
  const data = { placeholder: 'ORD-12345678', place: 'production-in-europe' };
  expect(await through(settings, data)).toBe(data);
});

test('a key is taken out of a result, and a short one out of an error', async () => {
  const key = 'sk-0123456789abcdef';
  expect(await through({ llmEndpoint: `http://127.0.0.1/?api_key=${key}` }, { said: `Bad ${key}` })).toEqual({
    said: 'Bad [redacted]',
  });
  await expect(through({ llmApiKey: 'short-key' }, Promise.reject(new Error('Bad short-key')))).rejects.toThrow(
    'Bad [redacted]',
  );
});
