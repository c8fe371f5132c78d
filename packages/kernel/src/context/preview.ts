import { truncate } from '@jarvis/core/internal';

const MOST_ITEMS = 4096;
// Fields and the start of a text say more about a value's shape than one more item of a list does.
const FIELDS_PER_ITEM = 8;
const CHARS_PER_ITEM = 40;
const DEEPEST = 12;
const CUT_MARK = '… [truncated]';

/**
 * A value as JavaScript would write it, on one line of at most `limit` characters. Long lists and texts are shortened
 * evenly until it fits, so that a large field does not push out those after it. Every cut is marked.
 */
export function preview(value: unknown, limit: number): string {
  let text = '';
  for (let items = MOST_ITEMS; items >= 1; items /= 2) {
    text = '';
    for (const piece of write(value, items, Math.min(items * CHARS_PER_ITEM, limit), [])) {
      text += piece;
      if (text.length > limit) break;
    }
    if (text.length <= limit) return text;
  }
  return text.slice(0, limit - CUT_MARK.length).replace(/[\ud800-\udbff]$/, '') + CUT_MARK;
}

/** In pieces, so that no more of a huge value is read than can be shown. */
function* write(value: unknown, items: number, chars: number, ancestors: object[]): Generator<string> {
  if (typeof value === 'string') return yield JSON.stringify(truncate(value, chars));
  if (typeof value === 'bigint') return yield `${value}n`;
  if (typeof value !== 'object' || value === null || value instanceof RegExp) return yield String(value);
  if (value instanceof Date) return yield `new Date(${JSON.stringify(value)})`;
  if (ArrayBuffer.isView(value) || value instanceof ArrayBuffer) {
    return yield `${Reflect.get(value, Symbol.toStringTag)}(/* ${value.byteLength} bytes */)`;
  }
  if (ancestors.includes(value)) return yield '/* circular */';
  if (ancestors.length === DEEPEST) return yield '/* truncated: nested deeper */';

  const inner = (item: unknown): Generator<string> => write(item, items, chars, [...ancestors, value]);
  if (value instanceof Error || value instanceof URL) {
    yield `new ${value.constructor.name}(`;
    yield* inner(value instanceof Error ? value.message : value.href);
    yield ')';
  } else if (Array.isArray(value)) {
    yield* list(['[', ']'], value, value.length, items, inner);
  } else if (value instanceof Map || value instanceof Set) {
    yield* list([value instanceof Map ? 'new Map([' : 'new Set([', '])'], value, value.size, items, inner);
  } else {
    const keys = Object.keys(value);
    yield* list(['{', '}'], keys, keys.length, items * FIELDS_PER_ITEM, function* (key) {
      yield* inner(key);
      yield ':';
      yield* inner(Reflect.get(value, key as string));
    });
  }
}

function* list(
  [open, close]: [string, string],
  members: Iterable<unknown>,
  size: number,
  most: number,
  writeMember: (member: unknown) => Generator<string>,
): Generator<string> {
  yield open;
  let shown = 0;
  for (const member of members) {
    if (shown === most) break;
    if (shown++ > 0) yield ',';
    yield* writeMember(member);
  }
  if (shown < size) yield ` /* truncated: ${shown} of ${size} shown */`;
  yield close;
}
