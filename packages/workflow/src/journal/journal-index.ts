import { type Cost, type CostCategory, decode, type JournalRecord, type TokenUsage } from '@jarvis/core/internal';
import { CHILD, CHILD_COST, enclosingPrefixes, isUndoKey, prefixOf, RETRIED } from './keys.ts';

/** The value of a `cost` record. */
export interface CostEntry extends Cost {
  category: CostCategory;
}

/** The value of the note of a child run. */
export interface ChildNote {
  prefix: string;
  needsParent: boolean;
  /** The node that an errand was given to, unless a queue chose. */
  node?: string;
}

export interface Usage {
  tokens: TokenUsage;
  costUsd: number;
}

/** What a run's records add up to. Adding one costs the same however many came before. */
export class JournalIndex {
  /** Records up to this position were read from the store, and not written by this execution. */
  readonly loadedUpTo: number;
  /** The latest compensation that failed since the run was last retried. */
  failedUndo: JournalRecord | undefined;
  readonly #latest = new Map<string, JournalRecord>();
  readonly #failures = new Map<string, number>();
  readonly #usage = new Map<string, Usage>();
  readonly #undoable = new Set<string>();
  readonly #compensated = new Map<string, JournalRecord[]>();
  readonly #marked = new Map<string, Set<string>>();
  #begunAt: Map<string, number> | undefined;

  constructor(records: readonly JournalRecord[]) {
    this.loadedUpTo = records.at(-1)?.seq ?? 0;
    for (const record of records) this.add(record);
  }

  latest(key: string): JournalRecord | undefined {
    return this.#latest.get(key);
  }

  /** What follows `mark` in the keys of the run's own notes, such as the ids of its children. */
  marked(mark: string): string[] {
    return [...(this.#marked.get(mark) ?? [])];
  }

  /** Whether anything was recorded inside the step before this execution, and before the position. */
  wasBegun(stepPrefix: string, before: number = Number.POSITIVE_INFINITY): boolean {
    if (this.loadedUpTo === 0) return false;
    this.#begunAt ??= new Map(
      [...this.#latest.values()]
        .filter(({ seq }) => seq <= this.loadedUpTo)
        .sort((a, b) => b.seq - a.seq)
        .flatMap(({ seq, key }) => enclosingPrefixes(key).map((prefix) => [prefix, seq] as const)),
    );
    return (this.#begunAt.get(stepPrefix) ?? before) < before;
  }

  failuresOf(stepPrefix: string): number {
    return this.#failures.get(stepPrefix) ?? 0;
  }

  /** With the child runs that have ended. The empty prefix gives the whole run. */
  usageOf(stepPrefix: string): Usage {
    const { tokens, costUsd } = this.#usage.get(stepPrefix) ?? noUsage();
    return { tokens: { ...tokens }, costUsd };
  }

  /** Whether a step with a compensation was recorded inside the step, or anywhere if the prefix is empty. */
  holdsUndoable(stepPrefix: string): boolean {
    return this.#undoable.has(stepPrefix);
  }

  /** The finished steps inside a step that have a compensation of their own, in the order of the journal. */
  compensatedUnder(stepPrefix: string): JournalRecord[] {
    return (this.#compensated.get(stepPrefix) ?? []).filter((record) => this.#latest.get(record.key) === record);
  }

  /** Frees a record that this execution cannot ask for again. */
  forget(key: string): void {
    this.#latest.delete(key);
  }

  /** Holds another copy of the key's latest record. */
  protected replace(record: JournalRecord): void {
    if (this.#latest.get(record.key)?.seq === record.seq) this.#latest.set(record.key, record);
  }

  protected add(record: JournalRecord): void {
    if (record.kind === 'cost') {
      const { usd = 0, tokens } = decode<CostEntry>(record.value);
      this.#addUsage(record.key, usd, tokens);
      return;
    }
    if (record.kind === 'note' && record.key.endsWith(`/${CHILD_COST}`)) this.#addChildCost(record);
    this.#latest.set(record.key, record);
    if (record.kind === 'failed' || record.kind === 'retrying') {
      this.#failures.set(prefixOf(record), this.failuresOf(prefixOf(record)) + 1);
      if (record.kind === 'failed' && isUndoKey(record.key)) this.failedUndo = record;
    } else if (record.key === RETRIED) this.failedUndo = undefined;
    if (record.key[0] === '!') this.#addMark(record);
    if (record.undoable && !record.inherited) {
      const prefixes = enclosingPrefixes(record.key);
      for (const prefix of ['', ...prefixes]) this.#undoable.add(prefix);
      for (const prefix of record.undo === undefined ? [] : prefixes) {
        if (!this.#compensated.get(prefix)?.push(record)) this.#compensated.set(prefix, [record]);
      }
    }
  }

  #addMark({ key, value }: JournalRecord): void {
    const mark = key.slice(0, key.indexOf('/') + 1);
    if (mark) this.#marked.set(mark, (this.#marked.get(mark) ?? new Set<string>()).add(key.slice(mark.length)));
    if (mark !== CHILD) return;
    // A child may have steps to undo. If only its parent's code names it, that code is needed even to cancel it.
    const { prefix, needsParent } = decode<ChildNote>(value);
    for (const enclosing of enclosingPrefixes(prefix)) this.#undoable.add(enclosing);
    if (needsParent) this.#undoable.add('');
  }

  /** The note holds the child's total, so after a retry it replaces the one before. */
  #addChildCost({ key, value }: JournalRecord): void {
    const earlier = this.#latest.get(key);
    const [now, before] = [decode<Usage>(value), earlier ? decode<Usage>(earlier.value) : noUsage()];
    const more = (kind: keyof TokenUsage): number => now.tokens[kind] - before.tokens[kind];
    const tokens = { input: more('input'), output: more('output'), total: more('total') };
    this.#addUsage(key, now.costUsd - before.costUsd, tokens);
  }

  #addUsage(key: string, usd: number, tokens: TokenUsage | undefined): void {
    for (const prefix of ['', ...enclosingPrefixes(key)]) {
      const usage = this.#usage.get(prefix) ?? noUsage();
      addUsage(usage, usd, tokens);
      this.#usage.set(prefix, usage);
    }
  }
}

export function noUsage(): Usage {
  return { tokens: { input: 0, output: 0, total: 0 }, costUsd: 0 };
}

export function addUsage(usage: Usage, usd: number, tokens: TokenUsage | undefined): void {
  usage.costUsd = Math.round((usage.costUsd + usd) * 1e9) / 1e9;
  usage.tokens.input += tokens?.input ?? 0;
  usage.tokens.output += tokens?.output ?? 0;
  usage.tokens.total += tokens?.total ?? 0;
}
