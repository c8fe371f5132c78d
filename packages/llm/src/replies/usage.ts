import type { LanguageModelV2Usage, LanguageModelV4Usage } from '@ai-sdk/provider';

/** Tokens as they are billed. The cached ones are part of `input`. */
export interface Usage {
  input: number;
  output: number;
  cacheRead: number;
  cacheWrite: number;
}

/** `undefined` if the provider reported none. Every prompt has a token, so a report of zero is no report. */
export function readUsage(reported: LanguageModelV4Usage | LanguageModelV2Usage): Usage | undefined {
  const { inputTokens, outputTokens, raw } = isFlat(reported) ? nest(reported) : reported;
  const input = count(inputTokens.total);
  if (input === 0 || outputTokens.total === undefined) return undefined;
  const cacheRead = Math.min(count(inputTokens.cacheRead), input);
  const cacheWrite = Math.min(count(inputTokens.cacheWrite), input - cacheRead);
  // xAI bills reasoning as output, but counts it only in the total.
  const output = Math.max(count(outputTokens.total), count(raw?.total_tokens) - input);
  return { input, output, cacheRead, cacheWrite };
}

export function count(value: unknown): number {
  return typeof value === 'number' && Number.isFinite(value) && value > 0 ? Math.ceil(value) : 0;
}

function isFlat(usage: LanguageModelV4Usage | LanguageModelV2Usage): usage is LanguageModelV2Usage {
  return typeof usage.inputTokens !== 'object';
}

function nest(usage: LanguageModelV2Usage): LanguageModelV4Usage {
  return {
    inputTokens: { total: usage.inputTokens, cacheRead: usage.cachedInputTokens, noCache: undefined, cacheWrite: 0 },
    outputTokens: { total: usage.outputTokens, text: undefined, reasoning: undefined },
    raw: { total_tokens: usage.totalTokens },
  };
}
