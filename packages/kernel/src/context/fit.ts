/** Prose takes about four, and code or JSON about three. */
export const BYTES_PER_TOKEN = 3;

const LEAST_LIMIT = 40;

/** Where a whole text can be read again. Turn 0 is the opening message. Parts count from 1. */
export interface Address {
  turn: number;
  part: number;
}

/** In bytes, as it is sent. */
export function sizeOf(value: unknown): number {
  return Buffer.byteLength(JSON.stringify(value));
}

/** Renders with an ever lower limit on each text, until the whole fits or the limit can go no lower. */
export function shrinkToFit<T>(render: (limit: number) => T, limit: number, room: number): T {
  const rendered = render(limit);
  if (sizeOf(rendered) <= room || limit <= LEAST_LIMIT) return rendered;
  return shrinkToFit(render, Math.max(LEAST_LIMIT, Math.floor(Math.min(limit, room) * 0.8)), room);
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
