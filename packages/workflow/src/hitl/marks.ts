import { decode } from '@jarvis/core/internal';
import type { Scope } from '../engine/scope.ts';
import { suspend } from '../engine/suspend.ts';
import { requestTopic } from './request-store.ts';

/** Before a request's id, the key of a note that holds the place where it was made. */
export const REQUESTED = '!requested/';
/** Before a request's id, the key of a note that its decision has reached the code, or has woken it. */
export const SEEN = '!seen/';
/** Before a request's id, the key of a note that the hooks and the trace know of its end. */
export const TOLD = '!told/';

/** The requests that a step has made and has not seen decided. */
export function openRequestsOf({ run, prefix }: Scope): string[] {
  const isOpen = (id: string): boolean =>
    decode<string>(run.journal.latest(REQUESTED + id)?.value ?? '""').startsWith(prefix) &&
    !run.journal.latest(SEEN + id);
  return run.journal.marked(REQUESTED).filter(isOpen);
}

/** Waits until one of the requests that a step left behind is decided. */
export async function firstDecision(parent: Scope, ids: readonly string[]): Promise<void> {
  const condition = { topics: ids.map(requestTopic), releasesCaller: parent === parent.run.root };
  const message = await suspend<{ requestId: string }>(parent, condition);
  // An agent that yields again without looking is not woken by the same decision for ever.
  parent.run.journal.note(SEEN + message?.body.requestId, 'null');
}
