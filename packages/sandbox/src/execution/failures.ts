import { type ErrorCode, truncate } from '@jarvis/core/internal';
import type { Failure, Limits } from '../boundary/protocol.ts';

/** Why code failed, in words that its author can act on. `type`, `message` and `line` may come from the code. */
export interface CodeFailure {
  code: ErrorCode;
  /** The name of the error, such as `TypeError` or `ExecutionTimeout`. */
  type: string;
  message: string;
  line?: number;
  /** What a host function threw, if that is the error that the code did not catch. */
  cause?: unknown;
}

const LONGEST_MESSAGE = 4000;
const NOT_DEFINED = /^'?(\w+)'? is not defined$/;
const NO_NODE = 'The sandbox is not Node.js: it has no process, environment or file system.';
const HINTS = new Map([
  ['process', NO_NODE],
  ['__dirname', NO_NODE],
  ['fs', NO_NODE],
  ['Buffer', 'Use Uint8Array, TextEncoder, TextDecoder, atob and btoa.'],
  ['fetch', 'This code has no network access.'],
]);

export function fromWorker(failure: Failure, limits: Limits): CodeFailure {
  switch (failure.kind) {
    case 'thrown':
      return {
        code: 'SANDBOX_CODE_ERROR',
        type: String(failure.name).slice(0, 100),
        message: withHint(truncate(String(failure.message), LONGEST_MESSAGE)),
        ...(Number.isInteger(failure.line) && { line: failure.line }),
      };
    case 'timeout':
      return timedOut(Number(failure.timeoutMs), ' on the sandbox server');
    case 'no-result':
      return {
        code: 'SANDBOX_NO_RESULT',
        type: 'NoResult',
        message: 'The code ran to its end, but never assigned `result`. Assign the answer to `result`.',
      };
    case 'too-large':
      return {
        code: 'SANDBOX_RESULT_TOO_LARGE',
        type: 'ResultTooLarge',
        message: `The result is over the limit of ${limits.resultChars} characters. Return less, or raise SANDBOX_MAX_RESULT_CHARS.`,
      };
    case 'memory':
      return {
        code: 'SANDBOX_OUT_OF_MEMORY',
        type: 'MemoryError',
        message: `The code used more than ${limits.memoryMb} MB of memory. Hold less at a time, or raise SANDBOX_MEMORY_MB.`,
      };
    default:
      throw new Error('the failure is of no known kind');
  }
}

export function timedOut(timeoutMs: number, where = ''): CodeFailure {
  return {
    code: 'SANDBOX_TIMEOUT',
    type: 'ExecutionTimeout',
    message: `The code was stopped after ${timeoutMs} ms. Look for a loop that never ends, or raise SANDBOX_TIMEOUT${where}.`,
  };
}

export function tooManyCalls({ calls }: Limits): CodeFailure {
  return {
    code: 'SANDBOX_TOO_MANY_CALLS',
    type: 'TooManyCalls',
    message: `The code made more than ${calls} calls. Ask for more in each call, or raise SANDBOX_MAX_CALLS.`,
  };
}

export function stalled(): CodeFailure {
  return {
    code: 'SANDBOX_STALLED',
    type: 'ExecutionStalled',
    message: 'The code awaits a promise that nothing can settle. Make sure that every promise is resolved or rejected.',
  };
}

export function crashed(how: string): CodeFailure {
  return {
    code: 'SANDBOX_CRASHED',
    type: 'SandboxCrash',
    message: `The process that ran the code ended: ${truncate(how, 200)}. Run it again, or simplify it if this repeats.`,
  };
}

function withHint(message: string): string {
  const name = NOT_DEFINED.exec(message)?.[1];
  if (name === undefined) return message;
  return HINTS.has(name) ? `${name} is not defined. ${HINTS.get(name)}` : `${name} is not defined`;
}
