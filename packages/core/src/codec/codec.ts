import { isNativeError } from 'node:util/types';
import { DevalueError, parse, stringify } from 'devalue';
import { describeValue, messageOf } from '../errors/describe.ts';
import { JarvisError } from '../errors/jarvis-error.ts';
import { restoreError, type StoredError, storeError } from './stored-error.ts';

/** The longest encoded value, in characters. */
export const MAX_VALUE_LENGTH = 64 * 1024 * 1024;

// Plain data is stored as JSON, which is faster and readable. No JSON text starts with this mark.
const RICH_MARK = '~';
// Deeper data may be a cycle, which the rich form keeps.
const PLAIN_DEPTH = 32;

// The errors met in the value being encoded, with `null` for one whose fields are still being tried. Without it, a
// chain of causes would take twice as long for each link.
let storedErrors: Map<Error, StoredError | null> | undefined;

const reducers = {
  Error: (value: unknown) => (value instanceof Error || isNativeError(value)) && reduceError(value),
  Buffer: (value: unknown) => Buffer.isBuffer(value) && [value.toString('base64')],
  // Left to devalue, a view would take along all of the buffer behind it.
  View: (value: unknown) => isPartOfBuffer(value) && [withOwnBuffer(value)],
};

const revivers = {
  Error: restoreError,
  Buffer: ([base64]: [string]) => Buffer.from(base64, 'base64'),
  View: ([view]: [ArrayBufferView]) => view,
};

/** Turns a value into text for the journal, the mailbox or the wire. `what` names it in errors. */
export function encode(value: unknown, what = 'The value'): string {
  let text: string;
  try {
    text = isPlain(value, PLAIN_DEPTH) ? JSON.stringify(value) : RICH_MARK + richText(value);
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

function richText(value: unknown): string {
  const outer = storedErrors;
  storedErrors ??= new Map();
  try {
    return stringify(value, reducers);
  } finally {
    storedErrors = outer;
  }
}

function reduceError(error: Error): StoredError {
  const known = storedErrors?.get(error);
  if (known === null) throw new TypeError('An error refers to itself');
  if (known) return known;
  storedErrors?.set(error, null);
  const stored = storeError(error, canKeep);
  storedErrors?.set(error, stored);
  return stored;
}

function isPartOfBuffer(value: unknown): value is ArrayBufferView {
  return ArrayBuffer.isView(value) && value.byteLength < value.buffer.byteLength;
}

function withOwnBuffer(view: ArrayBufferView): ArrayBufferView {
  const View = view.constructor as new (buffer: ArrayBufferLike) => ArrayBufferView;
  return new View(view.buffer.slice(view.byteOffset, view.byteOffset + view.byteLength));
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
  const kind = value instanceof Promise ? describeValue(value) : className && `an instance of ${className}`;
  const problem = kind ? `it is ${kind}` : messageOf(cause).replace(/^C/, 'c');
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
    `${what} is over the limit of ${MAX_VALUE_LENGTH / 1024 / 1024} MiB, or nested over a thousand levels deep. ` +
      'Save it in blob storage and pass its path.',
    { cause, retryable: false },
  );
}
