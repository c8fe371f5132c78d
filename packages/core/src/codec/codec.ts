import { DevalueError, parse, stringify } from 'devalue';
import { messageOf } from '../errors/describe.ts';
import { JarvisError } from '../errors/jarvis-error.ts';
import { restoreError, storeError } from './stored-error.ts';

/** The longest encoded value, in characters. */
export const MAX_VALUE_LENGTH = 64 * 1024 * 1024;

// Plain data is stored as JSON, which is faster and readable. No JSON text starts with this mark.
const RICH_MARK = '~';
// Deeper data may be a cycle, which the rich form keeps.
const PLAIN_DEPTH = 32;

const errorsBeingStored = new Set<Error>();

const reducers = {
  Error: (value: unknown) => value instanceof Error && reduceError(value),
  Buffer: (value: unknown) => Buffer.isBuffer(value) && [value.toString('base64')],
};

const revivers = {
  Error: restoreError,
  Buffer: ([base64]: [string]) => Buffer.from(base64, 'base64'),
};

/** Turns a value into text for the journal, the mailbox or the wire. `what` names it in errors. */
export function encode(value: unknown, what = 'The value'): string {
  let text: string;
  try {
    text = isPlain(value, PLAIN_DEPTH) ? JSON.stringify(value) : RICH_MARK + stringify(value, reducers);
  } catch (cause) {
    throw cause instanceof RangeError ? tooLarge(what, cause) : unserializable(what, cause);
  }
  if (text.length > MAX_VALUE_LENGTH) throw tooLarge(what);
  return text;
}

export function decode<T = unknown>(text: string): T {
  return text[0] === RICH_MARK ? parse(text.slice(1), revivers) : JSON.parse(text);
}

/** The value as it would come back from storage. */
export function copy<T>(value: T, what?: string): T {
  return decode(encode(value, what));
}

/** Whether JSON gives the value back unchanged. */
export function isPlain(value: unknown, depth: number = PLAIN_DEPTH): boolean {
  if (typeof value === 'string' || typeof value === 'boolean' || value === null) return true;
  if (typeof value === 'number') return Number.isFinite(value) && !Object.is(value, -0);
  if (typeof value !== 'object' || depth === 0) return false;
  const prototype: unknown = Object.getPrototypeOf(value);
  if (prototype === Array.prototype) {
    for (const item of value as unknown[]) if (!isPlain(item, depth - 1)) return false;
    return true;
  }
  if (prototype !== Object.prototype) return false;
  for (const key in value) if (!isPlain((value as Record<string, unknown>)[key], depth - 1)) return false;
  return true;
}

function reduceError(error: Error): unknown {
  if (errorsBeingStored.has(error)) throw new TypeError('An error refers to itself');
  errorsBeingStored.add(error);
  try {
    return storeError(error, canKeep);
  } finally {
    errorsBeingStored.delete(error);
  }
}

function canKeep(value: unknown): boolean {
  try {
    encode(value);
    return true;
  } catch {
    return false;
  }
}

function unserializable(what: string, cause: unknown): JarvisError {
  const { path = '', value } = cause instanceof DevalueError ? (cause as DevalueError & { value?: unknown }) : {};
  const className = typeof value === 'object' && value?.constructor !== Object && value?.constructor?.name;
  const problem = className ? `it is an instance of ${className}` : messageOf(cause).replace(/^C/, 'c');
  return new JarvisError(
    'UNSERIALIZABLE_VALUE',
    `${what} cannot be stored${path && ` at ${path}`}: ${problem}. ` +
      'Use plain objects, arrays, primitives, Date, Map, Set, bytes or errors.',
    { details: { path }, retryable: false },
  );
}

function tooLarge(what: string, cause?: unknown): JarvisError {
  return new JarvisError(
    'VALUE_TOO_LARGE',
    `${what} is over the limit of ${MAX_VALUE_LENGTH / 1024 / 1024} MiB, or nested thousands of levels deep. ` +
      'Save it in blob storage and pass its path.',
    { cause, retryable: false },
  );
}
