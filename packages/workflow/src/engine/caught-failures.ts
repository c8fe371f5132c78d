import { type JournalRecord, messageOf } from '@jarvis/core/internal';
import type { JournalIndex } from '../journal/journal-index.ts';
import { BLAMED, PASSED } from '../journal/keys.ts';
import type { Scope } from './scope.ts';

const DEEPEST_CAUSE = 10;

/** Whether a retry leaves this failure as it is, because the code caught it and took another way. */
export function wasGotPast(journal: JournalIndex, { seq }: JournalRecord): boolean {
  return journal.latest(PASSED + seq) !== undefined && !journal.latest(BLAMED + seq);
}

/**
 * The failures that a scope's code has been handed. Doing one again after the code has gone another way would take both
 * ways, such as paying by card after paying by bank. So a failure stands once a step that began after it has succeeded,
 * unless the scope then fails because of it.
 */
export class CaughtFailures {
  readonly #scope: Scope;
  readonly #failures: { seq: number; error: unknown; isItem: boolean }[] = [];
  #passed = 0;

  constructor(scope: Scope) {
    this.#scope = scope;
  }

  add({ seq }: JournalRecord, error: unknown, isItem = false): void {
    this.#failures.push({ seq, error, isItem });
  }

  onSuccess({ startedAfter = 0 }: JournalRecord): void {
    for (
      let next = this.#failures[this.#passed];
      next && next.seq <= startedAfter;
      next = this.#failures[++this.#passed]
    ) {
      if (!next.isItem) this.#mark(PASSED + next.seq);
    }
  }

  /** Where no step is the cause, ordinary code gets a fresh try at all of them. A workflow's own code gets none. */
  onFailure(error: unknown): void {
    const causes = causesOf(error, DEEPEST_CAUSE);
    const message = messageOf(error);
    const thrown = this.#failures.filter((failure) => causes.includes(failure.error));
    const quoted = this.#failures.filter((failure) => message.includes(messageOf(failure.error)));
    const unexplained = this.#scope.isWorkflowCode ? [] : this.#failures;
    for (const { seq } of [thrown, quoted, unexplained].find((some) => some.length > 0) ?? []) {
      if (this.#scope.run.journal.latest(PASSED + seq)) this.#mark(BLAMED + seq);
    }
  }

  #mark(key: string): void {
    const { journal } = this.#scope.run;
    if (!journal.latest(key)) journal.note(key, 'null');
  }
}

function causesOf(error: unknown, depth: number): unknown[] {
  if (!(error instanceof Error) || depth === 0) return [error];
  const inner = [error.cause, ...(error instanceof AggregateError ? error.errors : [])].filter(
    (cause) => cause !== undefined,
  );
  return [error, ...inner.flatMap((cause) => causesOf(cause, depth - 1))];
}
