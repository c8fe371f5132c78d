import type { RetryPolicy } from '@jarvis/core';
import { checkOptions, type ErrorCode, type Rule, rules } from '@jarvis/core/internal';
import { errorCodeOf } from '../engine/failures.ts';

const FIELDS: Record<keyof RetryPolicy, Rule> = {
  maxAttempts: rules.count,
  backoff: rules.oneOf('none', 'fixed', 'constant', 'linear', 'exponential'),
  initialDelayMs: rules.duration,
  maxDelayMs: rules.duration,
  jitter: {
    expected: 'true, false or a number from 0 to 1',
    accepts: (value) => rules.flag.accepts(value) || rules.fraction.accepts(value),
  },
  retryableErrors: rules.names,
};

export function checkRetry(label: string, policy: unknown, code?: ErrorCode, more?: Record<string, Rule>): void {
  if (policy !== undefined) checkOptions(`${label}: "retry"`, policy, { ...FIELDS, ...more }, code);
}

/** The pause before the attempt after `attempt`, or nothing if there is to be none. */
export function retryDelay(
  policy: RetryPolicy,
  attempt: number,
  error: unknown,
  random: () => number = Math.random,
): number | undefined {
  const { maxAttempts = 3, backoff = 'exponential', initialDelayMs = 1000, jitter = 0 } = policy;
  const { maxDelayMs = Math.max(60_000, initialDelayMs) } = policy;
  if (attempt >= maxAttempts || !isRetryable(error, policy.retryableErrors)) return undefined;
  const factor = { none: 0, fixed: 1, constant: 1, linear: attempt, exponential: 2 ** Math.min(attempt - 1, 64) }[
    backoff
  ];
  const spread = jitter === true ? 0.5 : Number(jitter);
  return Math.round(Math.min(initialDelayMs * factor, maxDelayMs) * (1 - spread * random()));
}

function isRetryable(error: unknown, listed: readonly string[] | undefined): boolean {
  const { retryable, name, status, statusCode } = Object(error) as Record<string, unknown>;
  if (typeof retryable === 'boolean') return retryable;
  return (
    !listed || [errorCodeOf(error), name, status, statusCode].some((mark) => mark && listed.includes(String(mark)))
  );
}
