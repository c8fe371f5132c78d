import { JarvisError } from '../errors/jarvis-error.ts';

/**
 * The text of a file as editors save it: UTF-8 or UTF-16, with or without a byte-order mark, with any line ends.
 * A legacy code page cannot be told from its bytes, so it is refused and not guessed.
 */
export function decodeText(bytes: Uint8Array, fileName: string): string {
  const encoding = detectEncoding(bytes);
  let text: string;
  try {
    text = new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch (cause) {
    const [readable = ''] = new TextDecoder(encoding).decode(bytes).split('\ufffd');
    const problem = `the text is not valid ${encoding.toUpperCase()}. It may be in a legacy code page such as Windows-1252`;
    throw unreadable(fileName, readable, problem, cause);
  }
  const nul = text.indexOf('\0');
  if (nul >= 0)
    throw unreadable(fileName, text.slice(0, nul), 'there is a NUL character. It may be UTF-32, or not text');
  return withPlainLineEnds(text.replace(/^\ufeff+/, ''));
}

function withPlainLineEnds(text: string): string {
  return text.replace(/\r+\n?/g, (ends) => (ends.endsWith('\n') ? '\n' : '\n'.repeat(ends.length)));
}

function unreadable(fileName: string, readable: string, problem: string, cause?: unknown): JarvisError {
  const line = withPlainLineEnds(readable).split('\n').length;
  const message = `${fileName}, line ${line}: ${problem}. Save the file as UTF-8.`;
  return new JarvisError('UNSUPPORTED_ENCODING', message, { cause, details: { line }, retryable: false });
}

function detectEncoding([first, second]: Uint8Array): string {
  if ((first === 0xff && second === 0xfe) || (first && second === 0)) return 'utf-16le';
  if ((first === 0xfe && second === 0xff) || (first === 0 && second)) return 'utf-16be';
  return 'utf-8';
}
