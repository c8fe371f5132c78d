import { hasCode } from '@jarvis/core/internal';
import { waitForAnySignal } from '../context/signals.ts';
import type { Scope } from '../engine/scope.ts';
import type { SignalWish } from './errand.ts';
import { postTo } from './home.ts';

/** Waits for a signal in an errand's stead, unless `taken` does already, and hands it to the node that has the errand by then. */
export function relaySignal(
  scope: Scope,
  id: string,
  { topic, names, timeoutMs }: SignalWish,
  nodeOf: () => string | undefined,
  taken?: Promise<unknown>,
): Promise<unknown> {
  const take = (inner: Scope): Promise<unknown> =>
    waitForAnySignal(inner, names, { timeoutMs }).catch((error: unknown) =>
      hasCode(error, 'WAIT_TIMEOUT') ? null : Promise.reject(error),
    );
  const signal = taken ?? scope.step({ name: 'relay', input: topic, isInternal: true }, take);
  signal
    .then((body) => postTo(scope, nodeOf(), id, topic, body))
    .catch((err: unknown) => scope.run.host.logger.debug({ err, runId: id }, 'A signal was not handed on'));
  return signal;
}
