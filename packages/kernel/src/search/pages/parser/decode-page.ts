import { isUtf8 } from 'node:buffer';
// Some releases of Node read Windows-1252 as Latin-1, and so lose the euro sign and curly quotes.
import { legacyHookDecode, normalizeEncoding } from '@exodus/bytes/encoding.js';
import { Parser } from 'htmlparser2';

const CHARSET = /charset\s*=\s*["']?([\w:.-]+)/i;
const XML_DECLARATION = /^\s*<\?xml[^>]*encoding\s*=\s*["']([\w:.-]+)/;
const SEARCHED_BYTES = 64 * 1024;

/** In a browser's order: the byte-order mark, the header, the page's own word, and then a guess. */
export function decodePage(bytes: Uint8Array, contentType: string): string {
  const declared = known(CHARSET.exec(contentType)?.[1]) ?? declaredIn(bytes, contentType);
  return legacyHookDecode(bytes, declared ?? guess(bytes));
}

function declaredIn(bytes: Uint8Array, contentType: string): string | undefined {
  // A text that is not markup may only be quoting a tag.
  if (/plain|markdown|json|script/i.test(contentType)) return undefined;
  const start = Buffer.from(bytes.subarray(0, SEARCHED_BYTES)).toString('latin1');
  let found: string | undefined;
  new Parser({
    onopentag(name, { charset, content = '', 'http-equiv': header = '' }): void {
      if (name !== 'meta') return;
      found ??= known(charset ?? (/^content-type$/i.test(header) ? CHARSET.exec(content)?.[1] : undefined));
    },
  }).end(start);
  found ??= known(XML_DECLARATION.exec(start)?.[1]);
  // What could be read as ASCII is not UTF-16, whatever it says.
  return found?.startsWith('utf-16') ? undefined : found;
}

function known(label: string | undefined): string | undefined {
  return (label && normalizeEncoding(label)) || undefined;
}

function guess(bytes: Uint8Array): string {
  const [first, second] = bytes;
  if (first === 0x3c && second === 0) return 'utf-16le';
  if (first === 0 && second === 0x3c) return 'utf-16be';
  if (isUtf8(bytes)) return 'utf-8';
  // A stray byte must not garble a page whose other characters are sound UTF-8.
  const wide = new TextDecoder().decode(bytes).replace(/\p{ASCII}+/gu, '');
  return wide.replaceAll('\ufffd', '').length * 2 >= wide.length ? 'utf-8' : 'windows-1252';
}
