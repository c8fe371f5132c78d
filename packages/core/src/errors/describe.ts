import { inspect, types } from 'node:util';

/** The message of anything that was thrown. */
export function messageOf(thrown: unknown): string {
  if (thrown instanceof Error || types.isNativeError(thrown)) return thrown.message || thrown.name;
  return typeof thrown === 'string' ? thrown : describeValue(thrown);
}

/** The `code` of anything that was thrown, ours or a library's. */
export function codeOf(thrown: unknown): string | undefined {
  const code = (thrown as { code?: unknown } | null | undefined)?.code;
  return typeof code === 'string' || typeof code === 'number' ? String(code) : undefined;
}

const PROMISE = { [inspect.custom]: (): string => 'a Promise (is an `await` missing?)' };
const MOST_ITEMS = 5;

/** A short rendering of a value for an error message. */
export function describeValue(value: unknown): string {
  const limits = { depth: 1, maxArrayLength: MOST_ITEMS, maxStringLength: 80, breakLength: Number.POSITIVE_INFINITY };
  return inspect(withoutPromises(value), limits);
}

/** A promise would show the async context that it carries. One that lies deeper than this is only named. */
function withoutPromises(value: unknown): unknown {
  const { isPromise } = types;
  const mask = (item: unknown): unknown => (isPromise(item) ? PROMISE : item);
  if (typeof value !== 'object' || value === null || isPromise(value)) return mask(value);
  if (types.isProxy(value) || ArrayBuffer.isView(value)) return value;
  if (Array.isArray(value)) return value.slice(0, MOST_ITEMS).some(isPromise) ? value.map(mask) : value;
  if (types.isSet(value)) return new Set([...value].map(mask));
  if (types.isMap(value)) return new Map([...value].map(([key, item]) => [mask(key), mask(item)]));
  const fields = Object.getOwnPropertyDescriptors(value);
  const promised = Object.values(fields).filter((field) => field.enumerable && isPromise(field.value));
  for (const field of promised) field.value = PROMISE;
  return promised.length === 0 ? value : Object.defineProperties({}, fields);
}
