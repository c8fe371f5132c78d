import type { Settings } from '@jarvis/core';

// Servers that check no key are given a word such as "none", which would be blanked out of ordinary text.
const SHORTEST_SECRET = 8;

/** Takes the providers' credentials out of a text. Servers quote a key that they refuse, and so does `fetch`. */
export function redact(text: string, settings: Settings): string {
  const { llmApiKey, openaiApiKey, anthropicApiKey, azureApiKey, geminiApiKey, llmEndpoint } = settings;
  const endpoint = llmEndpoint ? new URL(llmEndpoint) : undefined;
  const inEndpoint = [endpoint?.password, ...(endpoint?.searchParams.values() ?? [])];
  return [llmApiKey, openaiApiKey, anthropicApiKey, azureApiKey, geminiApiKey, ...inEndpoint]
    .map((secret) => secret?.trim() ?? '')
    .filter((secret) => secret.length >= SHORTEST_SECRET)
    .sort((a, b) => b.length - a.length)
    .reduce((result, secret) => result.replaceAll(secret, '[redacted]'), text);
}
