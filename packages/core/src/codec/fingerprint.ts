import { hash } from 'node:crypto';
import { encode } from './codec.ts';

// Below this depth the order of keys counts.
const SORTED_DEPTH = 32;
const CYCLE = Symbol('cycle');

/** A 128-bit hash of a text. */
export function digest(text: string): string {
  return hash('sha256', text, 'hex').slice(0, 32);
}

/** A hash that is equal for equal values, in any order of their keys unless they hold a cycle. Throws as `encode` does. */
export function fingerprint(value: unknown, what?: string): string {
  try {
    return digest(canonical(value, []));
  } catch {
    // Encoding the whole value walks a cycle once, and names the path of a part that cannot be kept.
    return digest(encode(value, what));
  }
}

function canonical(value: unknown, ancestors: object[]): string {
  if (typeof value === 'string') return JSON.stringify(value);
  if (typeof value === 'number' || typeof value === 'boolean' || value === null || value === undefined) {
    return String(value);
  }
  if (value instanceof Error) return `${value.name}(${JSON.stringify(value.message)})`;
  if (typeof value !== 'object' || ancestors.length === SORTED_DEPTH) return encode(value);
  if (ancestors.includes(value)) throw CYCLE;
  ancestors.push(value);
  const text = canonicalObject(value, ancestors);
  ancestors.pop();
  return text;
}

function canonicalObject(value: object, ancestors: object[]): string {
  let text = '';
  if (Array.isArray(value)) {
    for (const item of value) text += `${canonical(item, ancestors)},`;
    return `[${text}]`;
  }
  if (value instanceof Map) return `Map${canonicalObject([...value], ancestors)}`;
  if (value instanceof Set) return `Set${canonicalObject([...value], ancestors)}`;
  const prototype: unknown = Object.getPrototypeOf(value);
  if (prototype !== Object.prototype && prototype !== null) return encode(value);
  for (const key of Object.keys(value).sort()) {
    const field = (value as Record<string, unknown>)[key];
    if (field !== undefined) text += `${JSON.stringify(key)}:${canonical(field, ancestors)},`;
  }
  return `{${text}}`;
}
