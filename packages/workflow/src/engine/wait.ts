import { TOOK } from '../journal/keys.ts';
import type { Scope } from './scope.ts';
import { suspend } from './suspend.ts';
import type { Message } from './waits.ts';

export interface WaitPlan<T, Body> {
  name: string;
  /** With none, only time ends the wait. */
  topic?: string;
  /** The message is used up by this wait. */
  takes?: boolean;
  timeoutMs?: number;
  /** Gives the result, from the message or, if the time came first, from nothing. */
  outcome(message: Message<Body> | undefined, scope: Scope): T | Promise<T>;
}

/** The value of the note with which a wait begins. */
export interface WaitNote {
  until: number | null;
}

export const WAIT_NOTE = 'wait';

/** Returns the recorded outcome, or waits for it. The deadline is recorded too, so a restart does not move it. */
export function wait<T, Body = unknown>(parent: Scope, plan: WaitPlan<T, Body>): Promise<T> {
  const { name, topic, takes, timeoutMs, outcome } = plan;
  return parent.step({ name, isFlow: true, isWait: true }, async (scope) => {
    const begin = (): WaitNote => ({
      until: Number.isFinite(timeoutMs) ? scope.clock.now() + Number(timeoutMs) : null,
    });
    const { until } = scope.note(WAIT_NOTE, begin, true);
    const message = await suspend<Body>(scope, { topic, takes, until: until ?? undefined });
    if (message && takes) scope.commitWith(scope.run.journal.noteWrite(TOOK + message.id, 'null'));
    return outcome(message, scope);
  });
}
