import { isRecord } from '@jarvis/core/internal';
import { count, type Usage } from './usage.ts';

/** The usage in a reply of the OpenAI, Anthropic or Gemini SDK, or `undefined` if it has none. */
export function readSdkUsage(reply: unknown): Usage | undefined {
  const { usage, usageMetadata } = fieldsOf(reply);
  const found = usageMetadata ? ofGemini(fieldsOf(usageMetadata)) : ofOpenAiOrAnthropic(fieldsOf(usage));
  return found.input > 0 ? found : undefined;
}

/** The model that the reply says it came from. */
export function readSdkModel(reply: unknown): string | undefined {
  const { model, modelVersion } = fieldsOf(reply);
  return [model, modelVersion].find((name) => typeof name === 'string');
}

function ofGemini(usage: Record<string, unknown>): Usage {
  const input = count(usage.promptTokenCount) + count(usage.toolUsePromptTokenCount);
  const output = count(usage.candidatesTokenCount) + count(usage.thoughtsTokenCount);
  return { input, output, cacheRead: Math.min(count(usage.cachedContentTokenCount), input), cacheWrite: 0 };
}

/** OpenAI counts cached tokens as part of the input, and Anthropic beside it. */
function ofOpenAiOrAnthropic(usage: Record<string, unknown>): Usage {
  const cacheWrite = count(usage.cache_creation_input_tokens);
  const readBeside = count(usage.cache_read_input_tokens);
  const readWithin = count(fieldsOf(usage.prompt_tokens_details ?? usage.input_tokens_details).cached_tokens);
  // A gateway may give Anthropic's fields too, beside a `prompt_tokens` that includes them.
  const input = count(usage.prompt_tokens) || count(usage.input_tokens) + readBeside + cacheWrite;
  const output = Math.max(count(usage.completion_tokens ?? usage.output_tokens), count(usage.total_tokens) - input);
  const cacheRead = Math.min(readBeside || readWithin, input);
  return { input, output, cacheRead, cacheWrite: Math.min(cacheWrite, input - cacheRead) };
}

function fieldsOf(value: unknown): Record<string, unknown> {
  return isRecord(value) ? value : {};
}
