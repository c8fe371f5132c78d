import type { BlobStorage } from '@jarvis/core';
import { checkValue, journaled, rules, safeFileName, writeWithStep } from '@jarvis/core/internal';
import type { Owner } from '../owner.ts';
import { type Summariser, summarise } from './compress.ts';
import { inputOf, type Place } from './place.ts';

export const USER_SUMMARIES = 'user-ltm';

export function blobFolderOf({ userId, key }: Owner): string {
  return userId === undefined ? '' : `users/${key}/`;
}

/** One text for a workflow, which outlives its runs. */
export class LongTermMemory {
  readonly #place: Place;
  readonly #blobs: BlobStorage | undefined;
  readonly #document: { collection: string; key: string };
  readonly #path: string;

  constructor(place: Place, blobs: BlobStorage | undefined) {
    const { owner, workflowId } = place;
    this.#place = place;
    this.#blobs = blobs;
    this.#document =
      owner.userId === undefined
        ? { collection: 'ltm', key: workflowId }
        : { collection: USER_SUMMARIES, key: `${owner.key}:${workflowId}` };
    this.#path = `${blobFolderOf(owner)}workflows/${safeFileName(workflowId)}/ltm/summary.txt`;
  }

  async saveSummary(text: string): Promise<void> {
    checkValue('The text of ltm.saveSummary()', text, rules.text);
    // It is stored as plain text, in which SQLite cannot keep a NUL.
    const value = text.replaceAll('\0', '\ufffd');
    const input = [inputOf(this.#place), value];
    await journaled({ name: 'memory.saveSummary', input, mustSettle: true }, async (scope) => {
      await this.#blobs?.save(this.#path, value);
      await writeWithStep(this.#place.store, scope, { op: 'put', ...this.#document, value });
    });
  }

  /** From the store, or else from the copy among the blobs. */
  loadSummary(): Promise<string | null> {
    return journaled({ name: 'memory.loadSummary', input: inputOf(this.#place) }, async () => {
      const stored = await this.#place.store.getDocument(this.#document.collection, this.#document.key);
      if (stored) return stored.value;
      const copy = await this.#blobs?.load(this.#path);
      return typeof copy === 'string' ? copy : null;
    });
  }

  /** Has a model sum the entries up, oldest first. The caller saves the result. */
  compress(entries: readonly unknown[], llm: Summariser): Promise<string> {
    return summarise(entries, llm);
  }
}
