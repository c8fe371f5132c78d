import type { Readable } from 'node:stream';

interface LineListener {
  onLine(line: string): void;
  /** Told the length of an unfinished line as it grows, so that a reader can give up on one that never ends. */
  onPartial?(length: number): void;
}

export function readLines(stream: Readable, listener: LineListener): void {
  let partial = '';
  stream.setEncoding('utf8').on('data', (chunk: string) => {
    const lines = chunk.split('\n');
    lines[0] = partial + lines[0];
    partial = lines.pop() as string;
    for (const line of lines) listener.onLine(line);
    listener.onPartial?.(partial.length);
  });
}
