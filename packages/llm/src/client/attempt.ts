import { type Cost, redact, truncate } from '@jarvis/core/internal';
import { Failure } from '../failures/failure.ts';
import { findPrice } from '../prices/price-list.ts';
import { worstCaseUsd } from '../prices/worst-case.ts';
import type { Quirk } from '../providers/quirks.ts';
import type { Route } from '../providers/routes.ts';
import { readAnswer } from '../replies/read-answer.ts';
import type { LlmReply } from '../replies/reply.ts';
import type { Call } from './call.ts';
import { allMessages, systemText, toCallOptions } from './call-options.ts';

const PREVIEW_LENGTH = 500;

/** One request to one provider: reserved, sent, settled and traced. A provider's failure is returned, not thrown. */
export async function attempt(call: Call, route: Route, quirks: readonly Quirk[]): Promise<LlmReply | Failure> {
  const { request, settings, scope, signal, clock } = call;
  const options = toCallOptions(request, route.provider, settings);
  const [send, price] = await Promise.all([route.connect(quirks), findPrice([route.model], route.baseUrl, settings)]);
  const target = { provider: route.provider, model: route.model };
  const preview = (text = ''): string => truncate(redact(text, settings), PREVIEW_LENGTH);
  signal.throwIfAborted();
  const startedAt = clock.now();

  const exchange = async (settle: (cost: Cost) => void): Promise<LlmReply | Failure> => {
    // The caller may have cancelled while the reservation was being stored.
    if (signal.aborted) settle({ usd: 0, metadata: target });
    signal.throwIfAborted();
    scope?.emit('llm_request', {
      ...target,
      system_preview: preview(systemText(request)),
      user_preview: preview(allMessages(request).at(-1)?.content),
    });
    const answer = await readAnswer(call, (abortSignal) => send({ ...options, abortSignal }));
    const durationMs = clock.now() - startedAt;

    if (answer instanceof Failure) {
      if (answer.isFree) settle({ usd: 0, metadata: target });
      const error = { error: answer.reason, error_code: answer.code };
      scope?.emit('llm_response', { ...target, status: 'error', latency_ms: durationMs, ...error });
      return answer;
    }

    const { usage, servedBy, ...said } = answer;
    const served = { provider: route.provider, model: servedBy ?? route.model };
    const charged = await findPrice([served.model, route.model], route.baseUrl, settings);
    const usd = usage && charged?.(usage, startedAt);
    const { input = 0, output = 0 } = usage ?? {};
    const tokens = { input, output, total: input + output };
    // Under a budget, a reply that reports no usage is charged its whole reservation.
    if (usage || !scope?.hasBudget) settle({ usd, tokens, metadata: served });
    scope?.emit('llm_response', {
      ...served,
      status: 'success',
      latency_ms: durationMs,
      content_preview: preview(said.content),
      finish_reason: said.finishReason,
      input_tokens: input,
      output_tokens: output,
      cached_tokens: usage?.cacheRead ?? 0,
      cost_usd: usd ?? null,
    });
    const message = { ...said.message, provider: route.provider };
    return { ...said, message, ...served, tokens, costUsd: usd ?? null, durationMs };
  };

  if (!scope) return exchange(() => {});
  return scope.spend({ category: 'llm', maxUsd: price ? worstCaseUsd(price, options, startedAt) : 0 }, exchange);
}
