import {
  digest,
  isName,
  type Rule,
  type StepScope,
  type Store,
  type Write,
  writeWithStep,
} from '@jarvis/core/internal';

/** By the owner's key and then a log's name. It lists what there is to erase. */
export const OWNED_LOGS = 'memory-logs';

export const userIdRule: Rule = {
  expected: 'a non-empty string or a whole number',
  accepts: (id) => isName(id) || Number.isSafeInteger(id),
};

/** Whose memories they are: one user's, or those of the work that has no user. */
export interface Owner {
  userId: string | undefined;
  /** Holds no separator, so that no id can be made to look like another's. */
  key: string;
}

export function ownerOf(userId: string | number | undefined): Owner {
  if (userId === undefined) return { userId, key: 'none' };
  return { userId: String(userId), key: digest(JSON.stringify(String(userId))) };
}

/** Appends, and lists the log as the owner's. */
export async function appendFor(
  store: Store,
  scope: StepScope | undefined,
  owner: Owner,
  entry: Omit<Extract<Write, { op: 'append' }>, 'op'>,
): Promise<void> {
  const { log, runId } = entry;
  const writes: Write[] = [{ op: 'append', ...entry }];
  if (owner.userId !== undefined)
    writes.unshift({ op: 'put', collection: OWNED_LOGS, key: `${owner.key}:${log}`, value: log, runId });
  await Promise.all(writes.map((write) => writeWithStep(store, scope, write)));
}
