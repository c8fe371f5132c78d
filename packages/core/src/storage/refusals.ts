import { describeValue } from '../errors/describe.ts';
import { JarvisError } from '../errors/jarvis-error.ts';
import type { Account } from './stored-run.ts';

/** The errors with which every store refuses a request. */
export const storeRefusals = {
  leaseLost: (runId: string): JarvisError =>
    new JarvisError('LEASE_LOST', `This process no longer holds the run "${runId}". Its new owner goes on with it.`),
  runExists: (runId: string): JarvisError => new JarvisError('STORE_CONFLICT', `The run "${runId}" already exists.`),
  positionTaken: (seq: number): JarvisError =>
    new JarvisError('STORE_CONFLICT', `The run already has a record at position ${seq}.`),
  documentChanged: (collection: string, key: string): JarvisError =>
    new JarvisError('STORE_CONFLICT', `"${key}" in ${collection} was changed meanwhile. Read it again.`),
  overBudget: (account: Account, spent: number): JarvisError =>
    new JarvisError('BUDGET_EXCEEDED', 'The charge is over the limit.', { details: { account, spent } }),
  mailboxFull: (queue: string, capacity: number): JarvisError =>
    new JarvisError(
      'MAILBOX_FULL',
      `The mailbox of "${queue}" holds ${capacity} unread messages. Read them, or raise MAILBOX_MAX_MESSAGES.`,
    ),
  closed: (): JarvisError =>
    new JarvisError('MESH_STOPPED', 'The store is closed because its mesh has stopped. Start a mesh to use it again.'),
};

/** The number of the last run on the page before. */
export function positionOfCursor(cursor: string): number {
  if (/^\d{1,15}$/.test(cursor)) return Number(cursor);
  const message = `"after" is ${describeValue(cursor)}, which is not a cursor. Pass the "next" of the page before.`;
  throw new JarvisError('INVALID_ARGUMENT', message, { retryable: false });
}
