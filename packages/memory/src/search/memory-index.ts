import { decode, type LogEntry, type Store } from '@jarvis/core/internal';
import type MiniSearch from 'minisearch';
import { wordsOf } from './words.ts';

export interface Memory {
  text: string;
  /** Milliseconds since the epoch. */
  at: number;
}

export interface Recollection extends Memory {
  /** Higher is better. Scores of different searches cannot be compared. */
  score: number;
}

type Indexed = Memory & { id: number };

const MOST_TERMS = 64;
// Enough to put the later of two like memories first.
const BOOST_OF_NEWEST = 0.1;

/** A BM25 index, in this process, of one log of memories. The log is the truth: each search first reads what is new. */
export class MemoryIndex {
  readonly #search: MiniSearch<Indexed>;
  readonly #memories = new Map<number, Indexed>();
  #last: LogEntry | undefined;

  static async create(): Promise<MemoryIndex> {
    const [{ default: Search }, { stemmer }] = await Promise.all([import('minisearch'), import('stemmer')]);
    const processTerm = (word: string): string => (/^[a-z]{3,40}$/.test(word) ? stemmer(word) : word);
    return new MemoryIndex(new Search<Indexed>({ fields: ['text'], tokenize: wordsOf, processTerm }));
  }

  private constructor(search: MiniSearch<Indexed>) {
    this.#search = search;
  }

  get size(): number {
    return this.#memories.size;
  }

  /** Calls must not overlap. */
  async catchUp(store: Store, log: string, keep: number): Promise<void> {
    const last = this.#last;
    let entries = await store.readLog(log, keep, last && last.position - 1);
    if (last && entries[0]?.position === last.position && entries[0].value === last.value) entries.shift();
    else if (last) {
      // The last entry that was read is gone: the log was erased, or has moved on by more than it keeps.
      this.#search.removeAll();
      this.#memories.clear();
      this.#last = undefined;
      entries = await store.readLog(log, keep);
    }
    for (const entry of entries) {
      const { text, at } = decode<Memory>(entry.value);
      const memory = { id: entry.position, text, at };
      this.#search.add(memory);
      this.#memories.set(memory.id, memory);
      this.#last = entry;
    }
    for (const memory of this.#memories.values()) {
      if (this.#memories.size <= keep) break;
      this.#search.remove(memory);
      this.#memories.delete(memory.id);
    }
  }

  /** Best first. A text that was remembered twice is given once. */
  find(query: string, limit: number): Recollection[] {
    const terms = [...new Set(wordsOf(query))].slice(0, MOST_TERMS);
    const newest = this.#last?.position ?? 0;
    const isLongWord = (term: string): boolean => /^[\p{L}\p{M}]{5,40}$/u.test(term);
    const results = this.#search.search(query, {
      tokenize: () => terms,
      // These stand in for a stemmer in other languages, and forgive a typo.
      prefix: isLongWord,
      fuzzy: (term) => isLongWord(term) && (term.length < 8 ? 1 : 2),
      boostDocument: (id: number) => 1 + BOOST_OF_NEWEST * (1 - (newest - id) / this.size),
    });
    const found = new Map<string, Recollection>();
    for (const { id, score } of results) {
      if (found.size === limit) break;
      const { text, at } = this.#memories.get(id) as Indexed;
      if (!found.has(text)) found.set(text, { text, at, score });
    }
    return [...found.values()];
  }
}
