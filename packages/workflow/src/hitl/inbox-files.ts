import { randomUUID } from 'node:crypto';
import { type FSWatcher, watch } from 'node:fs';
import { mkdir, readdir, readFile, rename, rm, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import type { HumanRequest, Logger } from '@jarvis/core';
import { codeOf, digest, messageOf } from '@jarvis/core/internal';
import { type FileDecision, fromFile, toFile } from './inbox-format.ts';

export interface InboxOwner {
  pending(): Promise<HumanRequest[]>;
  get(id: string): Promise<HumanRequest | undefined>;
  /** Throws if the decision is not one that the request takes. */
  accept(id: string, decision: FileDecision): Promise<unknown>;
}

const FILE_NAME = /^(hitl-\d{8}-\d{6}-[0-9a-f]{8})\.json$/;
const SWEEP_EVERY_MS = 1000;
const SWEEP_SHARE_OF_TIME = 0.02;

/**
 * A file for each request, which another program may edit to decide. The store has the last word: a file is only an
 * offer of a decision, and is written again once the request is closed.
 */
export class InboxFiles {
  readonly #folder: string;
  readonly #owner: InboxOwner;
  readonly #logger: Logger;
  readonly #turns = new Map<string, Promise<void>>();
  /** A hash of each file that could not be understood, and whether that has been said. */
  readonly #unreadable = new Map<string, { hash: string; isReported: boolean }>();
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
    await Promise.all([this.#sweeping, ...this.#turns.values()]);
  }

  /** Never rejects: a request stands without its file. */
  write(request: HumanRequest): Promise<void> {
    const { id } = request;
    const turn = (this.#turns.get(id) ?? Promise.resolve())
      .then(() => this.#replace(request))
      .catch((err: unknown) => this.#logger.warn({ err }, `The file of the request ${id} could not be written`))
      .finally(() => this.#turns.get(id) === turn && this.#turns.delete(id));
    this.#turns.set(id, turn);
    return turn;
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

  async #replace(request: HumanRequest): Promise<void> {
    await mkdir(this.#folder, { recursive: true });
    this.#watch();
    const partial = join(this.#folder, `.${randomUUID()}`);
    await writeFile(partial, toFile(request));
    await rename(partial, this.#pathOf(request.id));
  }

  async #sweep(): Promise<void> {
    const startedAt = performance.now();
    try {
      const pending = await this.#owner.pending();
      const names = new Set(pending.length > 0 ? await readdir(this.#folder).catch(() => []) : []);
      if (names.size > 0) this.#watch();
      for (const { id } of pending) {
        if (!this.#isOpen) break;
        // An editor may be between removing the file and saving it, so a missing one is left for one sweep.
        if (names.has(`${id}.json`)) await this.#readIfPending(id);
        else if (this.#unreadable.delete(id))
          await this.#owner.get(id).then((request) => request && this.write(request));
        else this.#unreadable.set(id, { hash: '', isReported: false });
      }
    } catch (err) {
      if (this.#isOpen) this.#logger.warn({ err }, 'The files of pending requests could not be checked');
    }
    if (!this.#isOpen) return;
    const pauseMs = Math.max(SWEEP_EVERY_MS, (performance.now() - startedAt) / SWEEP_SHARE_OF_TIME);
    this.#timer = setTimeout(() => this.start(), pauseMs).unref();
  }

  #watch(): void {
    if (this.#watcher || !this.#isOpen) return;
    try {
      this.#watcher = watch(this.#folder, { persistent: false }, (_event, name) => {
        const id = FILE_NAME.exec(name ?? '')?.[1];
        if (id !== undefined) this.#readIfPending(id).catch(() => {});
      }).on('error', () => this.#watcher?.close());
    } catch (error) {
      this.#logger.debug(`${this.#folder} cannot be watched (${codeOf(error)}), so it is only swept`);
    }
  }

  async #readIfPending(id: string): Promise<void> {
    const request = await this.#owner.get(id);
    if (request?.status === 'pending') await this.read(request);
  }

  /** A file may be caught half saved, so it is reported only if it is still the same when read again. */
  #noteUnreadable(id: string, bytes: Buffer, error: unknown): void {
    const hash = digest(bytes.toString('latin1'));
    const known = this.#unreadable.get(id);
    if (known?.hash === hash && !known.isReported && bytes.length > 0) {
      this.#logger.warn(
        `${this.#pathOf(id)} was not taken as a decision: ${messageOf(error)}. Mend it and save it again.`,
      );
    }
    this.#unreadable.set(id, { hash, isReported: known?.hash === hash });
  }

  #pathOf(id: string): string {
    return join(this.#folder, `${id}.json`);
  }
}
