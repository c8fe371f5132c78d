import { setTimeout as pause } from 'node:timers/promises';
import type { StepResult } from '@jarvis/core';
import { hasCode } from '@jarvis/core/internal';
import type { Mesh } from '@jarvis/mesh';
import { onShutdownSignal } from '@jarvis/mesh/internal';
import { err } from '../terminal/output.ts';
import { yellow } from '../terminal/text.ts';
import { Progress, type ShownStep } from './progress.ts';

export interface WatchedRun {
  id: string;
  steps: readonly ShownStep[];
  isVerbose?: boolean;
  /** Starts the run, or goes on with it. */
  execute(): Promise<StepResult[]>;
}

const LOOK_AGAIN_MS = 5;

/**
 * Executes a run on a started mesh and shows its progress. SIGINT and SIGTERM stop the mesh, which lets the steps in
 * flight finish; if the run had more to do, there are no results.
 */
export async function watchRun(mesh: Mesh, run: WatchedRun): Promise<StepResult[] | undefined> {
  const progress = new Progress(run.steps, run.isVerbose);
  const stopListening = onShutdownSignal((signal) => {
    err.print(yellow(`${signal}: finishing the steps in flight. Send it again to exit at once.`));
    mesh.stop().catch(() => {});
  });
  const reader = new EventReader(mesh, run.id, progress);
  let results: StepResult[] | undefined;
  try {
    results = await run.execute();
  } catch (error) {
    if (!hasCode(error, 'MESH_STOPPED')) throw error;
  } finally {
    await reader.finish();
    stopListening();
    progress.close(results);
  }
  return results;
}

/** Passes on a run's events from now on. The run may not exist yet, or may be about to go again after it ended. */
class EventReader {
  readonly #ended = new AbortController();
  readonly #reading: Promise<void>;

  constructor(mesh: Mesh, id: string, progress: Progress) {
    this.#reading = this.#read(mesh, id, progress);
  }

  finish(): Promise<void> {
    this.#ended.abort();
    return this.#reading;
  }

  async #read(mesh: Mesh, id: string, progress: Progress): Promise<void> {
    const { signal } = this.#ended;
    const since = new Date().toISOString();
    let after = 0;
    const readOn = async (limits: { signal?: AbortSignal; follow?: boolean }): Promise<void> => {
      for await (const event of mesh.runs.events(id, { after, ...limits })) {
        after = event.id;
        if (event.timestamp >= since) progress.note(event);
      }
    };
    // Whatever keeps the events from being read also reaches the caller of the run, who reports it.
    while (!signal.aborted) await readOn({ signal }).then(waitAMoment, waitAMoment);
    await readOn({ follow: false }).catch(() => {});
  }
}

function waitAMoment(): Promise<void> {
  return pause(LOOK_AGAIN_MS);
}
