import { deepStrictEqual, ok, rejects } from 'node:assert/strict';
import type { Claim, ErrorCode, JournalRecord, Lease, NewRun, Store, Write } from '@jarvis/core/internal';

export type OpenStore = (namespace: string) => Promise<Store>;

/** By name. `store` is open on the namespace `default`. */
export type StoreCases = Record<string, (store: Store, open: OpenStore) => Promise<void>>;

/** Text that a store must keep as it is, in an id, a key or a value. */
export const AWKWARD = `é 🙂 '"\\ %_* {a}:b/../;--`;

/** Equal, where a field that is `undefined` counts as absent. */
export function same(actual: unknown, expected: unknown): void {
  const plain = (value: unknown): unknown => JSON.parse(JSON.stringify({ value }));
  deepStrictEqual(plain(actual), plain(expected));
}

export function refused(call: Promise<unknown>, code: ErrorCode): Promise<void> {
  return rejects(call, { code });
}

export function newRun(id: string, fields: Partial<NewRun> = {}): NewRun {
  return { id, workflow: 'w', version: 1, requires: [], createdAt: 1000, input: '"in"', options: '{}', ...fields };
}

export function newRecord(seq: number, fields: Partial<JournalRecord> = {}): JournalRecord {
  return { seq, key: `step-${seq}`, kind: 'done', value: String(seq), at: 2000, ...fields };
}

/** Creates a run that `store` holds. */
export async function hold(store: Store, id: string, fields?: Partial<NewRun>): Promise<Lease> {
  await store.commit([{ op: 'createRun', run: newRun(id, fields), claimed: true }]);
  return { runId: id, fence: 1 };
}

export async function claim(store: Store, id: string): Promise<Claim> {
  const claimed = await store.claimRun(id);
  ok(claimed, `The run "${id}" could not be claimed`);
  return claimed;
}

export function finish(store: Store, lease: Lease, at = 3000): Promise<void> {
  return store.commit([
    { op: 'setStatus', lease, status: 'completed', at, output: '"out"' },
    { op: 'releaseRun', lease },
  ]);
}

/** One of each write that needs the lease. */
export function leasedWrites(lease: Lease): Write[] {
  return [
    { op: 'record', lease, record: newRecord(99) },
    { op: 'events', lease, lastId: 1, lines: '{}' },
    { op: 'setStatus', lease, status: 'failed', at: 1 },
    { op: 'redefineRun', lease, input: '1', options: '2', requires: [] },
    { op: 'releaseRun', lease },
  ];
}

export function put(key: string, value: string, fields: { ifVersion?: number; runId?: string } = {}): Write {
  return { op: 'put', collection: 'c', key, value, ...fields };
}

export function post(runId: string, topic: string): Write {
  return { op: 'post', runId, topic, value: `"${topic}"` };
}

export function mail(value: string, fields: { queue?: string; recipient?: string; capacity?: number } = {}): Write {
  return { op: 'sendMail', queue: 'q', value, capacity: 100, ...fields };
}

export function take(store: Store, receipt: string, limit = 10, except: string[] = []): Promise<string[]> {
  return store.takeMail({ queue: 'q', except, limit, receipt });
}

export async function dueIds(store: Store, now: number): Promise<string[]> {
  return (await store.dueRuns(now, [], 100)).unowned;
}
