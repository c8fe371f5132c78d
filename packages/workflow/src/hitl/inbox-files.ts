import { randomUUID } from 'node:crypto';
import { type FSWatcher, watch } from 'node:fs';
import { mkdir, readdir, readFile, rename, rm, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import type { HumanRequest, Logger } from '@jarvis/core';
import { codeOf, digest, messageOf, Turns } from '@jarvis/core/internal';
import { type FileDecision, fromFile, isOutdated, toFile } from './inbox-format.ts';

export interface InboxOwner {
  pending(): Promise<HumanRequest[]>;
  get(id: string): Promise<HumanRequest | undefined>;
  /** Throws if the decision is not one that the request takes. */
  accept(id: string, decision: FileDecision): Promise<unknown>;
}

const FILE_NAME = /^(hitl-\d{8}-\d{6}-[0-9a-f]{8})\.json$/;
const SWEEP_EVERY_MS = 1000;
const SAVING_MS = 500;
// With many requests pending, sweeps are spaced out so that they stay a small share of the work.
const SWEEP_PAUSE_PER_REQUEST_MS = 10;

/**
 * A file for each request, which another program may edit to decide. The store has the last word: a file is only an
 * offer of a decision, and is written again once the request is closed.
 */
export class InboxFiles {
  readonly #folder: string;
  readonly #owner: InboxOwner;
  readonly #logger: Logger;
  readonly #turns = new Turns();
  /** A hash of each file that could not be understood, and when to say so. */
  readonly #unreadable = new Map<string, { hash: string; reportAt: number }>();
  /** The requests whose files here say that they are pending. */
  readonly #shownPending = new Set<string>();
  #missing = new Set<string>();
  #watcher: FSWatcher | undefined;
  #timer: NodeJS.Timeout | undefined;
  #sweeping: Promise<void> | undefined;
  #isOpen = false;

  constructor(folder: string, owner: InboxOwner, logger: Logger) {
    this.#folder = folder;
    this.#owner = owner;
    this.#logger = logger;
  }

  /** Changes are noticed at once where the system reports them. The sweep finds the rest, and those made while stopped. */
  start(): void {
    this.#isOpen = true;
    this.#sweeping = this.#sweep();
  }

  async stop(): Promise<void> {
    this.#isOpen = false;
    clearTimeout(this.#timer);
    this.#watcher?.close();
    await this.#sweeping;
    await this.#turns.settled();
  }

  /** Makes the file say what the store does. Never rejects: a request stands without its file. */
  write(id: string): Promise<void> {
    return this.#turns
      .take(id, () => this.#mend(id))
      .catch((err: unknown) => this.#logger.warn({ err }, `The file of the request ${id} could not be written`));
  }

  /** Takes the decision in the request's file, if it holds one. Never rejects. */
  async read(request: HumanRequest): Promise<void> {
    const { id } = request;
    let bytes: Buffer | undefined;
    try {
      bytes = await readFile(this.#pathOf(id));
      const decision = fromFile(request, bytes, this.#pathOf(id));
      if (decision) await this.#owner.accept(id, decision);
      this.#unreadable.delete(id);
    } catch (error) {
      if (bytes) this.#noteUnreadable(id, bytes, error);
    }
  }

  async removeOfRuns(runIds: ReadonlySet<string>): Promise<void> {
    for (const name of await readdir(this.#folder).catch(() => [])) {
      const id = FILE_NAME.exec(name)?.[1];
      if (id === undefined || (await this.#owner.get(id))) continue;
      const file = await readFile(this.#pathOf(id), 'utf8')
        .then(JSON.parse)
        .catch(() => undefined);
      if (runIds.has(file?.workflow_id)) await rm(this.#pathOf(id), { force: true });
    }
  }

  async #mend(id: string): Promise<void> {
    const request = await this.#owner.get(id);
    if (request?.status === 'pending') this.#shownPending.add(id);
    else this.#shownPending.delete(id);
    if (!request) return;
    const path = this.#pathOf(id);
    const bytes = await readFile(path).catch(() => undefined);
    if (request.resolution) this.#unreadable.delete(id);
    if (bytes && !isOutdated(request, bytes, path)) return;
    await mkdir(this.#folder, { recursive: true });
    this.#watch();
    const partial = join(this.#folder, `.${randomUUID()}`);
    await writeFile(partial, toFile(request));
    await rename(partial, path);
  }

  async #sweep(): Promise<void> {
    let pauseMs = SWEEP_EVERY_MS;
    try {
      const pending = await this.#owner.pending();
      pauseMs = Math.max(pauseMs, pending.length * SWEEP_PAUSE_PER_REQUEST_MS);
      const names = new Set(pending.length > 0 ? await readdir(this.#folder).catch(() => []) : []);
      if (names.size > 0) this.#watch();
      const missedBefore = this.#missing;
      this.#missing = new Set();
      for (const request of pending) {
        const { id } = request;
        if (!this.#isOpen) break;
        if (names.has(`${id}.json`)) {
          this.#shownPending.add(id);
          await this.read(request);
        }
        // An editor may be between removing the file and saving it, so a missing one is left for one sweep.
        else if (missedBefore.has(id)) await this.write(id);
        else this.#missing.add(id);
      }
      await this.#showClosed(pending);
    } catch (err) {
      if (this.#isOpen) this.#logger.warn({ err }, 'The files of pending requests could not be checked');
    }
    if (this.#isOpen) this.#timer = setTimeout(() => this.start(), pauseMs).unref();
  }

  /** A node that closes a request rewrites the file in its own folder only. */
  async #showClosed(pending: readonly HumanRequest[]): Promise<void> {
    const open = new Set(pending.map(({ id }) => id));
    for (const id of [...this.#shownPending]) if (this.#isOpen && !open.has(id)) await this.write(id);
  }

  #watch(): void {
    if (this.#watcher || !this.#isOpen) return;
    try {
      this.#watcher = watch(this.#folder, { persistent: false }, (_event, name) => {
        const id = FILE_NAME.exec(name ?? '')?.[1];
        if (id !== undefined) this.#look(id).catch(() => {});
      }).on('error', () => this.#watcher?.close());
    } catch (error) {
      this.#logger.debug(`${this.#folder} cannot be watched (${codeOf(error)}), so it is only swept`);
    }
  }

  /** Whoever edits the file of a closed request came too late, and finds the decision that stands in it again. */
  async #look(id: string): Promise<void> {
    const request = await this.#owner.get(id);
    if (request?.status === 'pending') await this.read(request);
    else if (request && this.#isOpen) await this.write(id);
  }

  /** A file may be caught half saved, so it is reported only once it has stayed the same for a while. */
  #noteUnreadable(id: string, bytes: Buffer, error: unknown): void {
    const hash = digest(bytes.toString('latin1'));
    const known = this.#unreadable.get(id);
    if (known?.hash !== hash) this.#unreadable.set(id, { hash, reportAt: performance.now() + SAVING_MS });
    else if (performance.now() >= known.reportAt) {
      known.reportAt = Number.POSITIVE_INFINITY;
      const problem = messageOf(error).replace(/\.$/, '');
      this.#logger.warn(`${this.#pathOf(id)} was not taken as a decision: ${problem}. Mend it and save it again.`);
    }
  }

  #pathOf(id: string): string {
    return join(this.#folder, `${id}.json`);
  }
}
