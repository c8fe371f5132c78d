import { appendFile, mkdir } from 'node:fs/promises';
import { join } from 'node:path';
import type { Logger } from '@jarvis/core';
import { codeOf, safeFileName, type TraceEntry, type TraceSink } from '@jarvis/core/internal';

const FLUSH_AFTER_MS = 50;
const MOST_BUFFERED_CHARACTERS = 64 * 1024 * 1024;
const EXTENSION = '.jsonl';

/**
 * Writes `{run}.jsonl` for the engine's events and `{run}_{step}.jsonl` for a step's own. Writing happens in the
 * background, and a disk that is full or slow costs trace lines, never a run.
 */
export class TraceFiles implements TraceSink {
  readonly #folder: string;
  readonly #logger: Logger;
  #pending = new Map<string, string>();
  #buffered = 0;
  #timer: NodeJS.Timeout | undefined;
  #writing: Promise<void> = Promise.resolve();
  #warned = false;

  constructor(folder: string, logger: Logger) {
    this.#folder = folder;
    this.#logger = logger;
  }

  write(runId: string, entries: readonly TraceEntry[]): void {
    if (this.#buffered > MOST_BUFFERED_CHARACTERS) {
      this.#warn(new Error('The disk is slower than the events'));
      return;
    }
    const run = safeFileName(runId);
    for (const { event, line, fromStep } of entries) {
      const name = fromStep && event.step_id !== null ? `${run}_${safeFileName(event.step_id)}` : run;
      this.#pending.set(name, `${this.#pending.get(name) ?? ''}${line}\n`);
      this.#buffered += line.length + 1;
    }
    this.#timer ??= setTimeout(() => this.flush(), FLUSH_AFTER_MS);
  }

  flush(): Promise<void> {
    clearTimeout(this.#timer);
    this.#timer = undefined;
    const files = this.#pending;
    this.#pending = new Map();
    this.#writing = this.#writing.then(async () => {
      for (const [name, text] of files) {
        await this.#append(join(this.#folder, name + EXTENSION), text).catch((error: unknown) => this.#warn(error));
        this.#buffered -= text.length;
      }
    });
    return this.#writing;
  }

  async #append(file: string, text: string): Promise<void> {
    try {
      await appendFile(file, text);
    } catch (error) {
      if (codeOf(error) !== 'ENOENT') throw error;
      await mkdir(this.#folder, { recursive: true });
      await appendFile(file, text);
    }
  }

  #warn(error: unknown): void {
    if (!this.#warned) this.#logger.warn({ err: error }, `Trace lines for ${this.#folder} are being dropped`);
    this.#warned = true;
  }
}
