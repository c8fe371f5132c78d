import { type Claim, encode, type JournalRecord, type Write } from '@jarvis/core/internal';
import { RECOVERED, RETRIED } from '../journal/keys.ts';
import type { RetryNote } from './host.ts';

export const MOST_CRASHES_IN_A_ROW = 5;

export type Redefinition = Partial<Pick<Claim['run'], 'input' | 'options' | 'requires'>>;

/** How many times in a row the run's process has died with no record written in between. */
export function crashesOf({ records, orphaned, run }: Claim): number {
  if (!orphaned || run.status !== 'running') return 0;
  return records.length - records.findLastIndex((record) => record.key !== RECOVERED);
}

/** The writes that count a crash. They are stored before the run's code, which may be the cause, runs again. */
export function recover(claim: Claim, now: number): Write[] {
  return claim.run.status === 'running' ? [addNote(claim, RECOVERED, null, now)] : [setRunning(claim, now)];
}

/** The writes that let a run go again: its failed steps will run anew, and its recorded ones are kept. */
export function reopen(claim: Claim, changes: Redefinition, now: number): Write[] {
  const note: RetryNote = { lastMessageId: claim.inbox.at(-1)?.id ?? 0 };
  const { input, options, requires } = Object.assign(claim.run, changes);
  claim.orphaned = false;
  return [
    addNote(claim, RETRIED, note, now),
    setRunning(claim, now),
    { op: 'redefineRun', lease: claim.lease, input, options, requires },
  ];
}

function addNote({ records, lease }: Claim, key: string, value: unknown, at: number): Write {
  const record: JournalRecord = { seq: (records.at(-1)?.seq ?? 0) + 1, key, kind: 'note', value: encode(value), at };
  records.push(record);
  return { op: 'record', lease, record };
}

function setRunning({ run, lease }: Claim, at: number): Write {
  Object.assign(run, { status: 'running', output: undefined, error: undefined });
  return { op: 'setStatus', lease, status: 'running', at };
}
