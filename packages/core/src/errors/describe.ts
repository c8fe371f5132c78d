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

/** A short rendering of a value for an error message. */
export function describeValue(value: unknown): string {
  return inspect(value, { depth: 1, maxArrayLength: 5, maxStringLength: 80, breakLength: Number.POSITIVE_INFINITY });
}
