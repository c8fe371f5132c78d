import { delay } from '@jarvis/core/internal';
import { Failure } from '../failures/failure.ts';
import { type RouteFailure, toModelError } from '../failures/model-error.ts';
import { findPrice, unpricedError } from '../prices/price-list.ts';
import { chooseRoutes, type Route } from '../providers/routes.ts';
import type { LlmReply } from '../replies/reply.ts';
import { attempt } from './attempt.ts';
import type { Call } from './call.ts';
import type { LlmRequest } from './request.ts';
import { withSlot } from './slots.ts';

const LONGEST_BACKOFF_MS = 60_000;
const LONGEST_WAIT_MS = 300_000;

/** Tries each provider in turn until one answers. */
export async function callWithFallback(given: Call): Promise<LlmReply> {
  const text = trackText(given.request);
  const call = { ...given, request: { ...given.request, onText: text.write } };
  const startedAt = call.clock.now();
  const routes = await affordableRoutes(call);
  const failures: RouteFailure[] = [];

  for (const route of routes) {
    for (let retries = 0; ; ) {
      text.restart();
      const quirks = call.quirks.of(route);
      const outcome = await withSlot(call.settings.llmMaxConcurrent, call.signal, () => attempt(call, route, quirks));
      if (!(outcome instanceof Failure)) return { ...outcome, durationMs: call.clock.now() - startedAt };
      if (call.quirks.learn(route, outcome, quirks)) continue;

      const pauseMs = pauseBeforeRetry(call, outcome, retries++, route === routes.at(-1));
      if (pauseMs === undefined) {
        failures.push({ route, failure: outcome });
        break;
      }
      // No slot is held here, so one provider's wait holds up no other call.
      await delay(call.clock, pauseMs, call.signal);
    }
  }
  throw toModelError(failures);
}

/** A budget holds only over known prices: an unpriced first choice is refused, and an unpriced fallback left out. */
async function affordableRoutes({ settings, request, scope }: Call): Promise<Route[]> {
  const routes = chooseRoutes(settings, request);
  if (!scope?.hasBudget) return routes;
  const prices = await Promise.all(routes.map((route) => findPrice([route.model], route.baseUrl, settings)));
  if (!prices[0]) throw unpricedError(routes[0].model);
  return routes.filter((_, index) => prices[index]);
}

/** `undefined` if this provider is to be given up. */
function pauseBeforeRetry({ settings }: Call, failure: Failure, retries: number, isLast: boolean): number | undefined {
  const afterFault = failure.isPassing && isLast ? settings.llmMaxRetries : 0;
  const allowed = failure.code === 'MODEL_RATE_LIMITED' ? settings.llmMaxRetries429 : afterFault;
  const { retryAfterMs = 0 } = failure;
  if (retries >= allowed || retryAfterMs > LONGEST_WAIT_MS) return undefined;
  const backoffMs = Math.min(settings.llm429BaseDelayMs * 2 ** retries, LONGEST_BACKOFF_MS);
  return Math.max(retryAfterMs, backoffMs * (0.5 + Math.random()));
}

/** Tells the caller to discard streamed text before another attempt writes any. */
function trackText(request: LlmRequest): { write(text: string): void; restart(): void } {
  let hasWritten = false;
  return {
    write(text: string): void {
      hasWritten = true;
      request.onText?.(text);
    },
    restart(): void {
      if (hasWritten) request.onRestart?.();
      hasWritten = false;
    },
  };
}
