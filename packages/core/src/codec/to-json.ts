import { codeOf, messageOf } from '../errors/describe.ts';
import { isPlain } from './codec.ts';

/**
 * JSON for people and other programs. It never throws, and it loses types: a BigInt becomes a decimal string, a Map
 * an object (or pairs, if a key is not a string), a Set an array, bytes base64, and a cycle "[Circular]".
 */
export function toJson(value: unknown, indent?: number): string {
  try {
    return JSON.stringify(isPlain(value) ? value : simplify(value, []), null, indent) ?? 'null';
  } catch (error) {
    return JSON.stringify(`[Unreadable: ${messageOf(error)}]`);
  }
}

/** A string as it is, and anything else as JSON. */
export function toText(value: unknown): string {
  return typeof value === 'string' ? value : toJson(value);
}

const DEEPEST = 200;

function simplify(value: unknown, ancestors: object[]): unknown {
  if (typeof value === 'bigint') return value.toString();
  if (typeof value !== 'object' || value === null || value instanceof Date || value instanceof URL) return value;
  if (ancestors.includes(value)) return '[Circular]';
  if (ancestors.length === DEEPEST) return '[Too deep]';
  if (value instanceof RegExp) return String(value);
  if (value instanceof ArrayBuffer) return Buffer.from(value).toString('base64');
  if (ArrayBuffer.isView(value))
    return Buffer.from(value.buffer, value.byteOffset, value.byteLength).toString('base64');
  if (value instanceof Error) return { name: value.name, message: value.message, code: codeOf(value) };

  const inner = (item: unknown): unknown => simplify(item, [...ancestors, value]);
  if (Array.isArray(value) || value instanceof Set) return Array.from(value, inner);
  const entries: [unknown, unknown][] = value instanceof Map ? [...value] : Object.entries(value);
  if (entries.some(([key]) => typeof key !== 'string')) return entries.map(inner);
  return Object.fromEntries(entries.map(([key, item]) => [key, inner(item)]));
}
