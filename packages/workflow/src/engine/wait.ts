import { TOOK } from '../journal/keys.ts';
import type { Scope } from './scope.ts';
import { suspend } from './suspend.ts';
import type { Condition } from './waits.ts';

export interface WaitPlan<T, Body> {
  name: string;
  /** Another input is another wait. */
  input?: unknown;
  /** With none, only time ends the wait. */
  topics?: readonly string[];
  takes?: Condition['takes'];
  timeoutMs?: number;
  /** Called on the first execution and on each replay. What it gives stands in for the message. */
  begin?(scope: Scope, isFirst: boolean): Promise<Body | undefined>;
  /** Nothing waits any more. */
  onAbort?(): Promise<unknown>;
  /** Gives the result, from the message or, if the time came first, from nothing. */
  outcome(message: { body: Body; topic?: string } | undefined, scope: Scope): T | Promise<T>;
}

/** The value of the note with which a wait begins. */
export interface WaitNote {
  until: number | null;
}

export const WAIT_NOTE = 'wait';

/** Returns the recorded outcome, or waits for it. The deadline is recorded too, so a restart does not move it. */
export function wait<T, Body = unknown>(parent: Scope, plan: WaitPlan<T, Body>): Promise<T> {
  const { name, input, topics, takes, timeoutMs = Number.POSITIVE_INFINITY, begin, onAbort, outcome } = plan;
  return parent.step({ name, input, isKeyedByInput: true, isFlow: true, isInternal: true }, async (scope) => {
    let isFirst = false;
    const deadline = (): WaitNote => {
      isFirst = true;
      return { until: Number.isFinite(timeoutMs) ? scope.clock.now() + timeoutMs : null };
    };
    const { until } = scope.note(WAIT_NOTE, deadline, 'attempt');
    const body = begin && (await begin(scope, isFirst));
    if (body !== undefined) return outcome({ body }, scope);

    const condition = { topics, takes, until: until ?? undefined };
    const message = await suspend<Body>(scope, condition).catch((reason: unknown) => {
      onAbort?.().catch((err: unknown) => scope.run.host.logger.debug({ err }, 'A wait could not be called off'));
      throw reason;
    });
    if (message && takes) scope.taken = scope.run.journal.noteWrite(TOOK + message.id, 'null');
    return outcome(message, scope);
  });
}
