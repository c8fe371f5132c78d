import type { Settings } from '@jarvis/core';
import { isRecord, JarvisError, messageOf, redact, truncate } from '@jarvis/core/internal';

export type Reply = Record<string, unknown>;

export interface Call {
  /** After `/api/v1`, or after the session's path if there is a `sessionId`. */
  path: string;
  sessionId?: string;
  /** With one the call is a POST. */
  body?: object;
}

const LONGEST_REPLY = 4 * 2 ** 20;

/** One call of Athena's HTTP API. It throws `ATHENA_FAILED`, with `details.status` if the server answered. */
export async function request(settings: Settings, { path, sessionId, body }: Call): Promise<Reply> {
  const { athenaUrl = '', athenaApiKey, athenaJwt, athenaHttpTimeoutMs } = settings;
  const failure = (problem: string, status?: number): JarvisError => {
    // Whoever has a session's id can read its memories.
    const text = redact(sessionId ? problem.replaceAll(sessionId, '[session]') : problem, settings);
    return new JarvisError('ATHENA_FAILED', `Athena ${truncate(text, 400)}`, { details: { status } });
  };
  const base = athenaUrl.replace(/(\/api\/v1)?\/*$/, '/api/v1');
  let response: Response;
  let text: string;
  try {
    response = await fetch(base + (sessionId ? `/sessions/${encodeURIComponent(sessionId)}` : '') + path, {
      method: body ? 'POST' : 'GET',
      headers: {
        ...(body && { 'content-type': 'application/json' }),
        ...(athenaApiKey && { 'x-api-key': athenaApiKey }),
        ...(athenaJwt && { 'x-jwt-token': athenaJwt }),
      },
      // The server refuses half of a surrogate pair.
      body: body && JSON.stringify(body, (_key, item) => (typeof item === 'string' ? wellFormed(item) : item)),
      // A redirect would take the credentials along.
      redirect: 'error',
      signal: AbortSignal.timeout(Math.ceil(athenaHttpTimeoutMs)),
    });
    text = await readText(response);
  } catch (error) {
    const reason = messageOf((error as Error).cause ?? error).replaceAll(base, 'ATHENA_URL');
    throw failure(`gave no answer: ${reason}. Check ATHENA_URL and ATHENA_HTTP_TIMEOUT.`);
  }
  const { ok, status } = response;
  if (status === 401) throw failure('refused the credentials. Check ATHENA_API_KEY and ATHENA_JWT.', status);
  const reply = parse(text);
  if (!ok) throw failure(`answered ${status}: ${reply?.message ?? response.statusText}`, status);
  if (!reply) throw failure('did not answer with a JSON object. Check ATHENA_URL.', status);
  return reply;
}

export function wellFormed(text: string): string {
  return text.replace(/\p{Cs}/gu, '\ufffd');
}

async function readText({ body }: Response): Promise<string> {
  const chunks: Uint8Array[] = [];
  let size = 0;
  for await (const chunk of body ?? []) {
    size += chunk.length;
    if (size > LONGEST_REPLY) throw new Error('its reply is longer than 4 MiB');
    chunks.push(chunk);
  }
  return Buffer.concat(chunks).toString();
}

function parse(text: string): Reply | undefined {
  try {
    const value: unknown = JSON.parse(text);
    return isRecord(value) ? value : undefined;
  } catch {
    return undefined;
  }
}
