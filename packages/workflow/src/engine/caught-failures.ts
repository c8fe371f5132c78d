import { decode, type JournalRecord, messageOf } from '@jarvis/core/internal';
import type { JournalIndex } from '../journal/journal-index.ts';
import { BLAMED, PASSED, pathOf } from '../journal/keys.ts';
import type { Scope } from './scope.ts';

interface Caught {
  seq: number;
  key: string;
  error: unknown;
}

const DEEPEST_CAUSE = 10;

/** Whether a retry leaves this failure as it is, because the code caught it and took another way. */
export function wasGotPast(journal: JournalIndex, { seq }: Pick<JournalRecord, 'seq'>): boolean {
  return journal.latest(PASSED + seq) !== undefined && !journal.latest(BLAMED + seq);
}

/**
 * The failures that a scope's code has been handed. Doing one again after the code has gone another way would take both
 * ways, such as paying by card after paying by bank. So a failure stands once the code has started another step, unless
 * the scope then fails because of it.
 */
export class CaughtFailures {
  readonly #scope: Scope;
  readonly #failures: Caught[] = [];
  #passed = 0;

  constructor(scope: Scope) {
    this.#scope = scope;
  }

  /** The error to throw for a failed step. It is remembered, since the code may catch it. */
  errorOf({ seq, key, value }: JournalRecord): unknown {
    const error = decode(value);
    this.#failures.push({ seq, key, error });
    return error;
  }

  onNextStep(): void {
    for (const { seq } of this.#failures.slice(this.#passed)) this.#mark(PASSED + seq);
    this.#passed = this.#failures.length;
  }

  onFailure(error: unknown): void {
    const { run, freshAfter } = this.#scope;
    const causes = causesOf(error, DEEPEST_CAUSE);
    const thrown = this.#failures.filter((failure) => causes.includes(failure.error));
    const blamed = thrown.length > 0 ? thrown : this.#quotedIn(messageOf(error));
    for (const { seq } of blamed) if (run.journal.latest(PASSED + seq)) this.#mark(BLAMED + seq);

    const kept = this.#failures.filter((failure) => failure.seq < freshAfter && wasGotPast(run.journal, failure));
    if (blamed.length > 0 || kept.length === 0) return;
    const names = kept.slice(0, 5).map(({ key }) => `"${pathOf(key).join(' › ')}"`);
    run.warnOnce(
      `The retry kept the failure of ${names.join(', ')}, since the code had caught it and gone on. To have it done again, ` +
        'give that error as the cause of the one you throw, or fork the run from that step.',
    );
  }

  /** Many failures share a message such as "fetch failed". The latest of them is the one meant. */
  #quotedIn(message: string): Caught[] {
    const latest = new Map(this.#failures.map((failure) => [messageOf(failure.error), failure]));
    return [...latest].flatMap(([own, failure]) => (message.includes(own) ? failure : []));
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
