import { type Cluster, copy, decode, JarvisError } from '@jarvis/core/internal';
import { agentStep } from '../agents/agent-step.ts';
import { runCancelled } from '../engine/run-errors.ts';
import type { Scope } from '../engine/scope.ts';
import { stepRecord } from '../engine/step.ts';
import { escapeName } from '../journal/keys.ts';
import type { Errand, Origin } from './errand.ts';
import { callWhenBack } from './home.ts';

/** The code of an errand's run: its one step. `deliver` hands a peer's message to an agent of this node. */
export async function executeErrand(
  root: Scope,
  errand: Errand,
  deliver: (message: unknown, scope: Scope) => unknown,
): Promise<unknown> {
  const { host, options, journal } = root.run;
  const { step: name, isExempt, home } = options.origin as Origin;
  if (home && journal.loadedUpTo > 0) await refuseIfReplaced(root, host.cluster as Cluster, home);

  const key = escapeName(name);
  if (errand.isUndo && !journal.latest(key)) {
    const problem = `The step "${name}" cannot be undone: its records were pruned, or are on a node that has gone.`;
    throw new JarvisError('RUN_NOT_FOUND', `${problem} Undo it by hand.`);
  }
  const { target: agent, timeoutMs } = errand;
  const limits = isExempt ? [] : root.run.limits;
  const record = await (errand.kind === 'task'
    ? agentStep(
        root,
        { name, agent, timeoutMs, task: () => copy(errand.task), here: { limits, attempt: errand.attempt } },
        { key },
      )
    : stepRecord(root, { name, key, limits, timeoutMs }, (scope) => deliver(errand.message, scope)));
  if (record.kind !== 'done') throw decode(record.value);
  // Failing is what runs the step's compensations.
  if (errand.isUndo)
    throw new JarvisError('RUN_FAILED', `The step "${name}" was undone, since its workflow did not complete.`);
  return decode(record.value);
}

/** While this node was away, the parent may have ended, or have given the step to another. */
async function refuseIfReplaced(root: Scope, cluster: Cluster, home: string): Promise<void> {
  const { id, stored } = root.run;
  const holder = await callWhenBack(root, home, 'errand.holder', [stored.parentId, id]);
  if (holder === cluster.nodeId) return;
  // As a cancellation and not a failure, so that its requests to people are withdrawn.
  const reason = 'its parent no longer waits for it here';
  await root.run.host.cancel(id, reason);
  throw runCancelled(id, reason);
}
