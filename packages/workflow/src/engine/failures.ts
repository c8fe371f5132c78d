import { codeOf, encode, messageOf } from '@jarvis/core/internal';

/** Whatever was thrown can be stored, if need be as an error that describes it. */
export function encodeThrown(thrown: unknown): string {
  try {
    return encode(thrown);
  } catch {
    return encode(new Error(messageOf(thrown).slice(0, 10_000)));
  }
}

/** The code that results and events give for a failure. An agent's own code comes before the runtime's. */
export function errorCodeOf(thrown: unknown): string {
  const reply = (thrown as { details?: { reply?: { errorCode?: string } } } | null)?.details?.reply;
  return reply?.errorCode ?? codeOf(thrown) ?? 'STEP_FAILED';
}
