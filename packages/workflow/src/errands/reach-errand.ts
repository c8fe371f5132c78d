import { decode, hasCode } from '@jarvis/core/internal';
import type { Scope } from '../engine/scope.ts';
import { CANCEL, post } from '../engine/waits.ts';
import type { ChildNote } from '../journal/journal-index.ts';
import { CHILD } from '../journal/keys.ts';
import { type Report, roundKey, TICKETS } from './errand.ts';

const PASSING = ['NODE_UNAVAILABLE', 'STORE_UNAVAILABLE', 'MESH_STOPPED'] as const;

/** Cancels the errand, or keeps it from beginning. Never rejects. */
export async function callOff(scope: Scope, id: string, round: number): Promise<void> {
  const { host } = scope.run;
  const node = holderOf(scope, id);
  const cancel = post(id, CANCEL, scope.clock.now(), 'its parent no longer waits for it');
  const failed = (err: unknown): void =>
    host.logger.debug({ err, runId: id }, 'A step on another node was not called off');
  if (host.cluster?.queue)
    await host.store
      .commit([{ op: 'delete', collection: TICKETS, key: roundKey(id, round) }, cancel])
      .then(() => host.wake(id, true), failed);
  else if (node) host.cluster?.call(node, 'errand.cancel', id).catch(failed);
}

/** How the errand stands, or nothing if it has not begun or its node does not answer. */
export async function lookAt(scope: Scope, id: string): Promise<Report | undefined> {
  const { cluster, programs } = scope.run.host;
  const node = cluster?.queue ? undefined : holderOf(scope, id);
  try {
    return await (node ? cluster?.call<Report | undefined>(node, 'errand.look', id) : programs.errands?.look(id));
  } catch (error) {
    return unlessPassing(error);
  }
}

export function holderOf({ run }: Scope, id: string): string | undefined {
  const note = run.journal.latest(CHILD + id);
  return note && decode<ChildNote>(note.value).node;
}

export function unlessPassing(error: unknown): undefined {
  if (!PASSING.some((code) => hasCode(error, code))) throw error;
}
