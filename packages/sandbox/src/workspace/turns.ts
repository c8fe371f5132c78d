import { deferred } from '@jarvis/core/internal';
import type { HostCall } from '../execution/run-options.ts';

const lastInLine = new Map<string, Promise<unknown>>();

/**
 * Runs the calls on one folder one at a time, in the order in which they were made. So no command can swap a path for
 * a link between its check and its use, and a change belongs to the call that reports it.
 */
export async function inTurn<T>(root: string, call: HostCall, work: () => Promise<T>): Promise<T> {
  const ahead = lastInLine.get(root);
  const done = deferred();
  const mine = Promise.all([ahead, done.promise]).then(() => {
    if (lastInLine.get(root) === mine) lastInLine.delete(root);
  });
  lastInLine.set(root, mine);
  try {
    if (ahead) await call.pause(ahead);
    call.signal.throwIfAborted();
    return await work();
  } finally {
    done.resolve();
  }
}
