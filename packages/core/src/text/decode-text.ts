import { JarvisError } from '../errors/jarvis-error.ts';

/**
 * The text of a file as editors save it: UTF-8 or UTF-16, with or without a byte-order mark, with any line ends.
 * A legacy code page cannot be told from its bytes, so it is refused and not guessed.
 */
export function decodeText(bytes: Uint8Array, fileName: string): string {
  const encoding = detectEncoding(bytes);
  try {
    const text = new TextDecoder(encoding, { fatal: true }).decode(bytes);
    return text
      .replace(/^\ufeff+/, '')
      .replace(/\r+\n?/g, (ends) => (ends.endsWith('\n') ? '\n' : '\n'.repeat(ends.length)));
  } catch (cause) {
    const [readable = ''] = new TextDecoder(encoding).decode(bytes).split('\ufffd');
    const line = readable.split('\n').length;
    throw new JarvisError(
      'UNSUPPORTED_ENCODING',
      `${fileName}, line ${line}: the text is not valid ${encoding.toUpperCase()}. ` +
        'It may be in a legacy code page such as Windows-1252. Save the file as UTF-8.',
      { cause, details: { line }, retryable: false },
    );
  }
}

function detectEncoding([first, second]: Uint8Array): string {
  if ((first === 0xff && second === 0xfe) || (first && second === 0)) return 'utf-16le';
  if ((first === 0xfe && second === 0xff) || (first === 0 && second)) return 'utf-16be';
  return 'utf-8';
}
