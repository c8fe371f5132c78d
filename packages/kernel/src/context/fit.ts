import { truncate } from '@jarvis/core/internal';

/** Prose takes about four, and code or JSON about three. */
export const BYTES_PER_TOKEN = 3;

export const LEAST_ROOM = 1000;
const LEAST_LIMIT = 40;
const ASSUMED_WINDOW = 128_000;
// The rest is for what a provider wraps around each message and tool.
const USABLE_SHARE = 0.9;

/** Where a whole text can be read again. Turn 0 is the opening message. Parts count from 1. */
export interface Address {
  turn: number;
  part: number;
}

/** In bytes, as it is sent. */
export function sizeOf(value: unknown): number {
  return Buffer.byteLength(JSON.stringify(value));
}

/** Divides a model's window: the tokens that the reply may take, and the bytes left for messages beside what is `fixed`. */
export function roomFor(
  fixed: unknown,
  contextWindow: number | null,
  maxTokens: number,
): { room: number; forReply: number } {
  const window = contextWindow ?? ASSUMED_WINDOW;
  const forReply = Math.min(maxTokens, Math.ceil(window / 4));
  return { room: Math.max(LEAST_ROOM, (window - forReply) * USABLE_SHARE * BYTES_PER_TOKEN - sizeOf(fixed)), forReply };
}

/** Renders with an ever lower limit on each text, until the whole fits or the limit can go no lower. */
export function shrinkToFit<T>(render: (limit: number) => T, limit: number, room: number): T {
  const rendered = render(limit);
  if (sizeOf(rendered) <= room || limit <= LEAST_LIMIT) return rendered;
  return shrinkToFit(render, Math.max(LEAST_LIMIT, Math.floor(Math.min(limit, room) * 0.8)), room);
}

export function cutToFit(text: string, room: number): string {
  return shrinkToFit((limit) => truncate(text, limit), text.length, room);
}

/** Up to `limit` characters from `offset`, and then how to read on, if there is more. */
export function excerpt(text: string, limit: number, address: Address, offset = 0): string {
  if (text.length <= offset + limit) return text.slice(offset);
  const shown = text.slice(offset, offset + limit).replace(/[\ud800-\udbff]$/, '');
  const end = offset + shown.length;
  return `${shown}… [truncated at character ${end} of ${text.length}. ${howToRead(address, end)}]`;
}

export function howToRead(address: Address, offset: number): string {
  return `To read on, call read_turn_result with ${JSON.stringify({ ...address, offset })}`;
}
