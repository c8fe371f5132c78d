import { decode, type Store } from '@jarvis/core/internal';
import { pathOf } from '../journal/keys.ts';
import { describeError } from './run-view.ts';

export interface Failure {
  /** The step's name, after those of the steps around it. */
  path: string[];
  attempt: number;
  error: string;
  errorCode: string;
  failedAt: Date;
  /** When the next attempt was due, if one followed. */
  retryAt?: Date;
}

/** Every failed attempt of the run's steps, oldest first. */
export async function failuresOf(store: Store, runId: string): Promise<Failure[]> {
  const failed = (await store.readJournal(runId)).filter(({ kind }) => kind === 'failed' || kind === 'retrying');
  return failed.map(({ key, attempt = 1, value, at, retryAt }) => ({
    path: pathOf(key),
    attempt,
    ...describeError(decode(value)),
    failedAt: new Date(at),
    retryAt: retryAt === undefined ? undefined : new Date(retryAt),
  }));
}
