import { hash } from 'node:crypto';
import { encode } from './codec.ts';

// Below this depth the order of keys counts, which also ends the walk of a cycle.
const SORTED_DEPTH = 32;

/** A 128-bit hash of a text. */
export function digest(text: string): string {
  return hash('sha256', text, 'hex').slice(0, 32);
}

/** A hash that is equal for equal values, whatever the order of their keys. Throws as `encode` does. */
export function fingerprint(value: unknown, what?: string): string {
  try {
    return digest(canonical(value, []));
  } catch (error) {
    // Encoding the whole value names the path of the part at fault.
    encode(value, what);
    throw error;
  }
}

function canonical(value: unknown, ancestors: object[]): string {
  if (typeof value === 'string') return JSON.stringify(value);
  if (typeof value === 'number' || typeof value === 'boolean' || value === null || value === undefined) {
    return String(value);
  }
  if (value instanceof Error) return `${value.name}(${JSON.stringify(value.message)})`;
  if (typeof value !== 'object' || ancestors.length === SORTED_DEPTH) return encode(value);
  if (ancestors.includes(value)) return `^${ancestors.indexOf(value)}`;
  const isArray = Array.isArray(value);
  if (!isArray && Object.getPrototypeOf(value) !== Object.prototype) return encode(value);

  ancestors.push(value);
  let text = '';
  if (isArray) for (const item of value) text += `${canonical(item, ancestors)},`;
  else {
    for (const key of Object.keys(value).sort()) {
      const field = (value as Record<string, unknown>)[key];
      if (field !== undefined) text += `${JSON.stringify(key)}:${canonical(field, ancestors)},`;
    }
  }
  ancestors.pop();
  return isArray ? `[${text}]` : `{${text}}`;
}
