import { appendFile as appendWithCallback } from 'node:fs';
import { mkdir, open, readdir, rm } from 'node:fs/promises';
import { join } from 'node:path';
import { promisify } from 'node:util';
import type { Logger } from '@jarvis/core';
import { codeOf, safeFileName, type TraceEntry, type TraceSink } from '@jarvis/core/internal';

// Cheaper than the one in fs/promises, which makes a handle for each file.
const appendFile = promisify(appendWithCallback);

const FLUSH_AFTER_MS = 50;
const MOST_BUFFERED_CHARACTERS = 64 * 1024 * 1024;
const FILES_AT_ONCE = 64;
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
    const left = files.entries();
    const writeNext = async (): Promise<void> => {
      for (const [name, text] of left) {
        await this.#append(join(this.#folder, name + EXTENSION), text).catch((error: unknown) => this.#warn(error));
        this.#buffered -= text.length;
      }
    };
    // Each file takes several turns of a busy event loop, so one at a time would fall behind the runs.
    this.#writing = this.#writing.then(async () => {
      await Promise.all(Array.from({ length: Math.min(files.size, FILES_AT_ONCE) }, writeNext));
    });
    return this.#writing;
  }

  /** `a_b.jsonl` may be of the run `a_b` or of the step `b` of the run `a`, so its first line decides. */
  async remove(runIds: ReadonlySet<string>): Promise<void> {
    await this.flush();
    const stems = new Map([...runIds].map((id) => [safeFileName(id), id]));
    for (const name of await readdir(this.#folder).catch(() => [])) {
      const owners = [...name.matchAll(/_|\.jsonl$/g)].flatMap(({ index }) => stems.get(name.slice(0, index)) ?? []);
      if (owners.length === 0) continue;
      const file = join(this.#folder, name);
      const start = await startOf(file).catch(() => '');
      if (owners.some((id) => start.includes(`"workflow_id":${JSON.stringify(id)},`))) await rm(file, { force: true });
    }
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

async function startOf(path: string): Promise<string> {
  const file = await open(path);
  try {
    const { buffer, bytesRead } = await file.read(Buffer.alloc(1024));
    return buffer.toString('utf8', 0, bytesRead).split('"step_id"')[0] ?? '';
  } finally {
    await file.close();
  }
}
