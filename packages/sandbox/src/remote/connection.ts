// One WebSocket serves one execution, and each of its frames is a message of the workers' protocol. The server says
// `ready` once it holds a process for the caller. If it ends the execution itself, it closes with the reason.
import { JarvisError, type Settings } from '@jarvis/core/internal';

/** A change to the protocol that an older peer would misread takes a new path. */
export const RUN_PATH = '/v1/run';
export const LARGEST_FRAME_BYTES = 256 * 1024 * 1024;
export const CLOSED_BY = { server: 4000, memory: 4001 } as const;

export function keyOf({ sandboxApiKey }: Settings): string {
  if (sandboxApiKey !== undefined && /^[!-~]{16,}$/.test(sandboxApiKey)) return sandboxApiKey;
  const message =
    'A sandbox server and its callers need the same SANDBOX_API_KEY, of 16 or more ASCII characters with no spaces. ' +
    'Make one with: openssl rand -hex 32';
  throw new JarvisError('INVALID_SETTING', message, { retryable: false });
}
