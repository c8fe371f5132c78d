import type { Dependent } from './lifetime.ts';
import type { Scope } from './scope.ts';
import type { Condition, Message, Waiter } from './waits.ts';

/**
 * Counts the scope as waiting until a message or the time comes, and gives the message. Nothing is recorded: callers
 * do that, by suspending inside a step. It rejects when the scope is aborted, and never settles if the run is parked.
 */
export function suspend<Body>(scope: Scope, condition: Condition): Promise<Message<Body> | undefined> {
  const { lifetime, run } = scope;
  return new Promise((resolve, reject) => {
    if (run.isClosed) return;
    if (lifetime.abortReason && !condition.outlastsAbort) return reject(lifetime.abortReason);
    const count = condition.isUncounted ? 0 : 1;
    let isOver = false;
    const end = (settle: () => void): void => {
      if (isOver || run.isClosed) return;
      isOver = true;
      run.waits.remove(waiter);
      lifetime.detach(waiter);
      lifetime.activity.add(-count, -count);
      settle();
    };
    const waiter: Waiter & Dependent = {
      condition,
      isWaiting: true,
      mustSettle: false,
      wake: (message) => end(() => resolve(message as Message<Body> | undefined)),
      abort: (reason) => condition.outlastsAbort || end(() => reject(reason)),
    };
    lifetime.attach(waiter);
    lifetime.activity.add(count, count);
    run.waits.add(waiter);
  });
}
