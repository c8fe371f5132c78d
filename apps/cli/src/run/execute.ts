import type { StepResult } from '@jarvis/core';
import { deferred, hasCode, systemClock } from '@jarvis/core/internal';
import type { Mesh } from '@jarvis/mesh';
import type { WorkflowSpec } from '@jarvis/workflow';
import { isDone } from './describe.ts';

export interface Execution {
  id: string;
  input: Record<string, unknown>;
  timeoutMs: number | undefined;
}

/** Runs a workflow to its end. If another process has the run, this follows it, and takes over should that one end. */
export async function execute(
  mesh: Mesh,
  spec: WorkflowSpec,
  { id, input, timeoutMs }: Execution,
): Promise<StepResult[]> {
  const ending = deferred<StepResult[]>();
  // A run's own `timeoutMs` counts from its first start, and would fail it on the spot when it goes on a day later.
  const giveUp = async (): Promise<void> => {
    await mesh.runs.cancel(id, { reason: `it timed out after ${Number(timeoutMs) / 1000} s (--timeout)` });
  };

  spec
    .run(mesh, { id, input })
    .then((results) => pastYields(mesh, id, results))
    .then(ending.resolve, ending.reject);
  const cancelTimeout = timeoutMs && systemClock.after(timeoutMs, () => void giveUp().catch(ending.reject));
  try {
    return await ending.promise;
  } finally {
    if (cancelTimeout) cancelTimeout();
  }
}

/** A caller is let go when steps yield for a person. This command stays, since it has the agents to go on with. */
async function pastYields({ runs }: Mesh, id: string, soFar: StepResult[]): Promise<StepResult[]> {
  if (!soFar.some(({ status }) => status === 'yield')) return soFar;
  await runs.result(id).catch((error: unknown) => {
    if (hasCode(error, 'MESH_STOPPED')) throw error;
  });
  const results = (await runs.get<StepResult[]>(id))?.output ?? soFar;
  // Only the earlier results know which phases were done before this command began.
  return results.map((result, index) => {
    const earlier = soFar[index];
    return earlier && isDone(earlier) ? earlier : result;
  });
}
