import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { decodeText } from './decode-text.ts';
import { safeFileName } from './file-name.ts';
import { truncate } from './truncate.ts';

const TEXT = 'a: é🙂\n\nb\n';
const utf16 = (text) => Buffer.from(text, 'utf16le');

test.each([
  ['UTF-8', Buffer.from(TEXT)],
  ['two marks', Buffer.from(`\ufeff\ufeff${TEXT}`)],
  ['CRLF', Buffer.from(TEXT.replaceAll('\n', '\r\n'))],
  ['CRLF converted twice', Buffer.from(TEXT.replaceAll('\n', '\r\r\n'))],
  ['CR', Buffer.from(TEXT.replaceAll('\n', '\r'))],
  ['UTF-16LE', utf16(`\ufeff${TEXT}`)],
  ['UTF-16BE', utf16(`\ufeff${TEXT}`).swap16()],
  ['UTF-16LE with no mark', utf16(TEXT)],
  ['UTF-16BE with no mark', utf16(TEXT).swap16()],
])('%s gives the same text', (_name, bytes) => {
  expect(decodeText(bytes, 'f')).toBe(TEXT);
});

test.each([
  [Buffer.from('a\rb\ré', 'latin1'), /^f, line 3: .*Windows-1252. Save the file as UTF-8/],
  [Buffer.from([0xff, 0xfe, 0, 0, 97, 0, 0, 0]), /^f, line 1: .*UTF-32/],
])('what would have to be guessed is refused (%#)', (bytes, message) => {
  expect(() => decodeText(bytes, 'f')).toThrow(message);
});

test.each([
  ['daily-1.v2_a', 'daily-1.v2_a'],
  ['../../x', '%2E.%2F..%2Fx'],
  ['..', '%2E%2E'],
  ['a\\b:c%', 'a%5Cb%3Ac%25'],
  ['NUL.txt', '%4EUL.txt'],
  ['é', '%C3%A9'],
])('the id %s names the file %s', (id, name) => {
  expect(safeFileName(id)).toBe(name);
});

test('file names are short, plain and distinct', () => {
  const id = fc.string({ unit: fc.constantFrom(...'a./\\%2E~ \n🙂'), minLength: 1, maxLength: 200, size: 'max' });
  const check = (given) => {
    expect(safeFileName(given)).toMatch(/^(?!\.)[\w.%~-]{1,100}(?<!\.)$/);
    expect(safeFileName(`${given}a`)).not.toBe(safeFileName(given));
  };
  fc.assert(fc.property(id, check), { seed: 1, numRuns: 300 });
});

test('a cut is marked, and splits no character', () => {
  expect([truncate('ab', 2), truncate('a🙂b', 2)]).toEqual(['ab', 'a… [truncated: 1 of 4 characters shown]']);
});
