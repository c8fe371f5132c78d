import { isUtf8 } from 'node:buffer';
import { checkValue, type Rule } from '@jarvis/core/internal';

const CONTENT: Rule = {
  expected: 'a string or bytes (use JSON.stringify for other data)',
  accepts: (value) => typeof value === 'string' || value instanceof Uint8Array,
};

export function checkContent(content: unknown): void {
  checkValue("A blob's content", content, CONTENT);
}

export function asTextIfText(bytes: Buffer | null): string | Buffer | null {
  return bytes && isUtf8(bytes) && !bytes.includes(0) ? bytes.toString() : bytes;
}
