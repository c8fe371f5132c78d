import { fingerprint } from '@jarvis/core/internal';

const DEEPEST = 8;

/** A hash of a step's input that passes over what cannot be stored, such as a connection or a callback. */
export function hashOfAnything(value: unknown, depth: number = DEEPEST): string {
  try {
    return fingerprint(value);
  } catch {
    const isContainer = Array.isArray(value) || (value instanceof Object && value.constructor === Object);
    if (!isContainer || depth === 0) return fingerprint(typeof value);
    return fingerprint(
      Object.fromEntries(Object.entries(value).map(([key, item]) => [key, hashOfAnything(item, depth - 1)])),
    );
  }
}
