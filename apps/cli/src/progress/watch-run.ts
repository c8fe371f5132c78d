import { setTimeout as pause } from 'node:timers/promises';
import type { StepResult } from '@jarvis/core';
import { hasCode } from '@jarvis/core/internal';
import { Mesh, type MeshOptions } from '@jarvis/mesh';
import { onShutdownSignal } from '@jarvis/mesh/internal';
import { KEPT_STEPS } from '@jarvis/workflow/internal';
import { ONLOOKER } from '../cluster/mesh-options.ts';
import { err } from '../terminal/output.ts';
import { yellow } from '../terminal/text.ts';
import { Progress, type ShownStep } from './progress.ts';

export interface WatchedRun {
  id: string;
  steps: readonly ShownStep[];
  isVerbose?: boolean;
  /** What the mesh was made with, if that decides where its store is. */
  meshOptions?: MeshOptions;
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
    await reader.finishAfterStop(run.meshOptions);
  } finally {
    await reader.finish();
    stopListening();
    progress.close(results);
  }
  return results;
}

/** Passes on a run's events from now on. The run may not exist yet, or may be about to go again after it ended. */
class EventReader {
  readonly #mesh: Mesh;
  readonly #id: string;
  readonly #progress: Progress;
  readonly #since = Date.now();
  readonly #ended = new AbortController();
  readonly #reading: Promise<void>;
  #after = 0;
  #hasShownKept = false;

  constructor(mesh: Mesh, id: string, progress: Progress) {
    this.#mesh = mesh;
    this.#id = id;
    this.#progress = progress;
    this.#reading = this.#follow();
  }

  finish(): Promise<void> {
    this.#ended.abort();
    return this.#reading;
  }

  /** A mesh stores the ends of its last steps as it stops, when it can no longer be asked for them. */
  async finishAfterStop(options?: MeshOptions): Promise<void> {
    await Promise.all([this.finish(), this.#mesh.stop()]);
    const other = new Mesh({ ...options, ...ONLOOKER });
    await other.start();
    await this.#readRest(other);
    await other.stop();
  }

  async #follow(): Promise<void> {
    const { signal } = this.#ended;
    // Whatever keeps the events from being read also reaches the caller of the run, who reports it.
    while (!signal.aborted) await this.#readOn(this.#mesh, { signal }).then(waitAMoment, waitAMoment);
    await this.#readRest(this.#mesh);
  }

  #readRest(mesh: Mesh): Promise<void> {
    return this.#readOn(mesh, { follow: false }).catch(() => {});
  }

  async #readOn(mesh: Mesh, limits: { signal?: AbortSignal; follow?: boolean }): Promise<void> {
    for await (const event of mesh.runs.events(this.#id, { after: this.#after, ...limits })) {
      const isNew = Date.parse(event.timestamp) >= this.#since;
      // Not sooner: only once the run has been taken up does the store know which steps have changed.
      if (isNew && !this.#hasShownKept) {
        this.#progress.keep(await mesh.runs[KEPT_STEPS](this.#id, this.#since));
        this.#hasShownKept = true;
      }
      if (isNew) this.#progress.note(event);
      this.#after = event.id;
    }
  }
}

function waitAMoment(): Promise<void> {
  return pause(LOOK_AGAIN_MS);
}
