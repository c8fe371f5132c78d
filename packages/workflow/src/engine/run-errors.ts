import { decode, JarvisError, messageOf, type StoredRun } from '@jarvis/core/internal';

export function runNotFound(id: string): JarvisError {
  const message = `There is no run "${id}". Check the id, the namespace and the data folder; finished runs are pruned in time.`;
  return new JarvisError('RUN_NOT_FOUND', message, { retryable: false });
}

export function runConflict(id: string, problem: string): JarvisError {
  return new JarvisError('RUN_CONFLICT', `The run "${id}" ${problem}`, { retryable: false });
}

export function runCancelled(id: string, reason: string | undefined): JarvisError {
  return new JarvisError('RUN_CANCELLED', `The run "${id}" was cancelled${reason ? `: ${reason}` : '.'}`, {
    retryable: false,
  });
}

export function runTimedOut(id: string, timeoutMs: number): JarvisError {
  const message = `The run "${id}" did not finish within ${timeoutMs} ms. Raise its timeoutMs, or retry it.`;
  return new JarvisError('RUN_TIMEOUT', message, { details: { timeoutMs } });
}

export function runAbandoned(id: string): JarvisError {
  return new JarvisError(
    'RUN_ABANDONED',
    `The run "${id}" lost the process that was waiting for it. Retry it, and give runs an id to have them resume by themselves.`,
  );
}

export function runCrashLoop(id: string, crashes: number): JarvisError {
  return new JarvisError(
    'RUN_CRASH_LOOP',
    `The process died ${crashes} times in a row while the run "${id}" made no progress, so the run was set aside. ` +
      'Look for a step that exhausts memory or exits, then retry the run.',
  );
}

export function meshStopped(id?: string): JarvisError {
  const message = id
    ? `The mesh stopped before the run "${id}" ended. What it has done is kept, and a run with an id goes on at the next start.`
    : 'The mesh is stopping, and takes no new runs. Start a mesh to run this.';
  return new JarvisError('MESH_STOPPED', message, { retryable: false });
}

/** What a failed run rejects with. The runtime's own errors keep their code; any other is the `cause`. */
export function failureOf({ id, error }: StoredRun): JarvisError {
  const cause = decode(error ?? 'null');
  if (cause instanceof JarvisError) return cause;
  return new JarvisError('RUN_FAILED', `The run "${id}" failed: ${messageOf(cause)}`, {
    cause,
    details: { runId: id },
  });
}
