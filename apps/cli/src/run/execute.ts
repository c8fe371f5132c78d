import type { StepResult } from '@jarvis/core';
import { deferred, isFinished, systemClock } from '@jarvis/core/internal';
import type { Mesh } from '@jarvis/mesh';
import type { WorkflowSpec } from '@jarvis/workflow';

export interface Execution {
  id: string;
  input: Record<string, unknown>;
  timeoutMs: number | undefined;
}

const TAKEOVER_CHECK_MS = 1000;

/** Runs a workflow to its end. If another process has the run, this follows it, and takes over should that one end. */
export async function execute(
  mesh: Mesh,
  spec: WorkflowSpec,
  { id, input, timeoutMs }: Execution,
): Promise<StepResult[]> {
  const ending = deferred<StepResult[]>();
  const start = (): Promise<void> => spec.run(mesh, { id, input }).then(ending.resolve, ending.reject);
  const takeOver = async (): Promise<void> => {
    if (mesh.getDiagnostics().activeRuns > 0) return;
    const run = await mesh.runs.get(id);
    if (run && !isFinished(run.status)) await start();
  };
  // A run's own `timeoutMs` counts from its first start, and would fail it on the spot when it goes on a day later.
  const giveUp = async (): Promise<void> => {
    await mesh.runs.cancel(id, { reason: `it timed out after ${Number(timeoutMs) / 1000} s (--timeout)` });
  };

  void start();
  const takeoverTimer = setInterval(() => takeOver().catch(ending.reject), TAKEOVER_CHECK_MS);
  const cancelTimeout = timeoutMs && systemClock.after(timeoutMs, () => void giveUp().catch(ending.reject));
  try {
    return await ending.promise;
  } finally {
    clearInterval(takeoverTimer);
    if (cancelTimeout) cancelTimeout();
  }
}
