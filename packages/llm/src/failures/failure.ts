import type { APICallError } from '@ai-sdk/provider';
import type { ErrorCode, Settings } from '@jarvis/core';
import { codeOf, isName, isRecord, messageOf, redact, truncate } from '@jarvis/core/internal';
import { retryAfterMs } from './retry-after.ts';

export type FailureCode = Exclude<Extract<ErrorCode, `MODEL_${string}`>, 'MODEL_UNPRICED'>;

interface Facts {
  status?: number;
  retryAfterMs?: number;
  /** The model did no work, so nothing is billed. */
  isFree?: boolean;
  /** A fault that may be gone in a moment. */
  isPassing?: boolean;
}

/** Why one attempt failed. It keeps nothing of the SDK's error, which holds the whole request and the raw reply. */
export class Failure {
  readonly code: FailureCode;
  readonly reason: string;
  readonly status?: number;
  readonly retryAfterMs?: number;
  readonly isFree?: boolean;
  readonly isPassing?: boolean;

  constructor(code: FailureCode, reason: string, facts: Facts = {}) {
    this.code = code;
    this.reason = reason;
    Object.assign(this, facts);
  }
}

const REASON_LENGTH = 600;
const NEVER_CONNECTED = /^(ECONNREFUSED|ENOTFOUND|EAI_AGAIN|E(HOST|NET)UNREACH|UND_ERR_CONNECT_TIMEOUT)$|CERT|_SSL_/;
// A gateway gave up waiting, while the model may have worked on.
const GATEWAY_TIMEOUTS = [504, 524];
const NO_ACCESS = /insufficient_quota|credit balance is too low|API_KEY_INVALID/i;
const TOO_LONG = /context[ _](length|window|size)|prompt is too long|exceeds the maximum number of tokens/i;

/** Reads what a provider package threw or put in its stream. */
export function classify(error: unknown, settings: Settings, nowMs: number): Failure {
  const {
    statusCode,
    responseHeaders = {},
    responseBody = '',
    url,
  }: Partial<APICallError> = isRecord(error) ? error : {};
  const root = rootCause(error);
  const said = messageIn(responseBody) ?? (isRecord(root) && isName(root.message) ? root.message : messageOf(root));
  const reason = truncate(redact(said, settings).replace(/[\s\p{Cc}]+/gu, ' '), REASON_LENGTH);

  if (statusCode === undefined || statusCode < 300) {
    const isFree = NEVER_CONNECTED.test(codeOf(root) ?? '');
    // A whole body that is no reply, such as a web page, will be the same next time.
    return new Failure('MODEL_UNAVAILABLE', reason, { isFree, isPassing: !isFree && !responseBody });
  }
  const code = codeFor(statusCode, `${said} ${responseBody}`);
  return new Failure(code, reason, {
    status: statusCode,
    retryAfterMs: retryAfterMs(responseHeaders, responseBody, nowMs),
    // An error in the middle of a stream can carry a status too, but has no address.
    isFree: url !== undefined && !GATEWAY_TIMEOUTS.includes(statusCode),
    isPassing: code === 'MODEL_UNAVAILABLE',
  });
}

/** Whether an error of a provider's own SDK shows that the model did no work. */
export function isUnbilled(error: unknown): boolean {
  const { status } = Object(error) as { status?: unknown };
  if (typeof status === 'number') return status >= 400 && !GATEWAY_TIMEOUTS.includes(status);
  return NEVER_CONNECTED.test(codeOf(rootCause(error)) ?? '');
}

function codeFor(status: number, text: string): FailureCode {
  if (status >= 500 || status === 408 || status === 409) return 'MODEL_UNAVAILABLE';
  if (status === 401 || status === 402 || status === 403 || NO_ACCESS.test(text)) return 'MODEL_ACCESS_DENIED';
  if (status === 429) return 'MODEL_RATE_LIMITED';
  return status === 413 || TOO_LONG.test(text) ? 'MODEL_CONTEXT_EXCEEDED' : 'MODEL_REQUEST_REFUSED';
}

function rootCause(error: unknown, depth = 5): unknown {
  return error instanceof Error && error.cause && depth > 0 ? rootCause(error.cause, depth - 1) : error;
}

/** Compatible servers put their message in several places, or send plain text. */
function messageIn(body: string): string | undefined {
  try {
    const { error, message, detail } = JSON.parse(body);
    return [error?.message, error, message, detail, body].find(isName);
  } catch {
    return body.trim() || undefined;
  }
}
