import { randomUUID } from 'node:crypto';
import { closeSync, openSync, readSync, unlinkSync, writeSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { decode, encode, JarvisError } from '@jarvis/core/internal';
import type { ToolResult } from '../tools/kernel-tool.ts';

const LARGE_VALUE = 16_384;
const ENDED = "A tool's large result was read after its task had ended. Copy what you need of it in a hook.";

/**
 * Keeps a task's large results out of the heap, in a file that has no name, so that not even a crash leaves it behind.
 * It need not last: the results are in the journal, and a replay shelves them again.
 */
export class Shelf {
  #file: number | undefined;
  #size = 0;
  #isClosed = false;

  /** The result reads as before, from the file. If there is no room for it there, it stays in memory. */
  put(result: ToolResult): void {
    for (const field of ['output', 'text'] as const) {
      try {
        const encoded = encode(result[field]);
        if (encoded.length > LARGE_VALUE)
          Object.defineProperty(result, field, { get: this.#write(Buffer.from(encoded)) });
      } catch {}
    }
  }

  close(): void {
    if (this.#file !== undefined) closeSync(this.#file);
    this.#file = undefined;
    this.#isClosed = true;
  }

  #write(bytes: Buffer): () => unknown {
    const [position, length] = [this.#size, bytes.length];
    this.#file ??= openUnnamed();
    for (let done = 0; done < length; ) done += writeSync(this.#file, bytes, done, length - done, position + done);
    this.#size += length;
    return this.#reader(position, length);
  }

  // Apart from #write, since a closure made there would hold on to the bytes.
  #reader(position: number, length: number): () => unknown {
    return () => {
      if (this.#isClosed) throw new JarvisError('INVALID_ARGUMENT', ENDED, { retryable: false });
      const bytes = Buffer.allocUnsafe(length);
      for (let done = 0; done < length; )
        done += readSync(this.#file as number, bytes, done, length - done, position + done);
      return decode(bytes.toString());
    };
  }
}

function openUnnamed(): number {
  const path = join(tmpdir(), `jarvis-${randomUUID()}`);
  const file = openSync(path, 'wx+', 0o600);
  unlinkSync(path);
  return file;
}
