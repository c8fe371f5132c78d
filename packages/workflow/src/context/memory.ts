import type { RunMemory } from '@jarvis/core';
import { checkValue, decode, encode, type JournalRecord, rules } from '@jarvis/core/internal';
import type { Scope } from '../engine/scope.ts';

/** The key, and the encoded value unless the key is deleted. */
type Change = [key: string, value?: string];

const WRITE = 'memory.set';
const IS_WRITE = /(^|\/)!memory\.set(#\d+)?$/;

/** Scopes whose code has written something else than it did before a crash. Their recorded reads no longer hold. */
const diverged = new WeakSet<Scope>();

export function isMemoryWrite({ kind, key }: JournalRecord): boolean {
  return kind === 'note' && IS_WRITE.test(key);
}

/** A run's memory is what its writes add up to, in the order of the journal. */
export function memoryFrom(
  records: readonly JournalRecord[],
  given: readonly [string, string][] = [],
): Map<string, string> {
  const values = new Map(given);
  for (const record of records) if (isMemoryWrite(record)) apply(values, decode(record.value));
  return values;
}

/** Another attempt at a step reads and writes anew. A workflow's own code always sees what it saw the first time. */
export function memoryOf(current: () => Scope): RunMemory {
  // What is asked is part of the note's name, so that changed code never gets the answer to another question.
  const read = <T>(question: string, look: (values: Map<string, string>) => T): T => {
    const scope = current();
    return scope.note(
      `memory.${question}`,
      () => look(scope.run.memory),
      diverged.has(scope) ? 'never' : keptFor(scope),
    );
  };
  const write = (change: Change): void => {
    checkValue('The key in ctx.memory', change[0], rules.text);
    const scope = current();
    const key = scope.nextKey(`!${WRITE}`);
    const [recorded, value] = [scope.run.journal.latest(key), encode(change)];
    if (recorded && !diverged.has(scope) && (keptFor(scope) === 'run' || recorded.seq > scope.freshAfter)) {
      if (recorded.value === value) return;
      diverged.add(scope);
    }
    if (!scope.lifetime.isOpen || scope.lifetime.abortReason) return;
    apply(scope.run.memory, change);
    scope.run.journal.note(key, value);
  };

  return {
    get<T>(key: string, fallback?: T): T | undefined {
      const value = read(`get ${key}`, (values) => values.get(key) ?? null);
      return value === null ? fallback : decode<T>(value);
    },
    has: (key) => read(`has ${key}`, (values) => values.has(key)),
    all: () => Object.fromEntries(read('all', (values) => [...values]).map(([key, value]) => [key, decode(value)])),
    set: (key, value) => write([key, encode(value, `The value of "${key}" in ctx.memory`)]),
    delete: (key) => write([key]),
  };
}

function keptFor(scope: Scope): 'run' | 'attempt' {
  return scope.isWorkflowCode ? 'run' : 'attempt';
}

function apply(values: Map<string, string>, [key, value]: Change): void {
  if (value === undefined) values.delete(key);
  else values.set(key, value);
}
