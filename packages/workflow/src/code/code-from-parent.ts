import { setTimeout as pause } from 'node:timers/promises';
import { isFinished } from '@jarvis/core/internal';
import type { LiveRun } from '../engine/live-run.ts';
import type { CodeWorkflow } from './definition.ts';
import { notRegistered } from './registry.ts';

const MOST_REPLAYS = 3;
const LONGEST_PAUSE_MS = 100;
const TRY_AGAIN_MS = 1000;

/**
 * The code of a child that is not registered. A replay of its parent comes to the call that names it. If the parent
 * cannot be replayed here, the child is left for the process that has the parent, and this never settles.
 */
export async function codeFromParent(run: LiveRun): Promise<CodeWorkflow> {
  const { host: engine, stored } = run;
  const { workflow, version, parentId } = stored;
  for (let checks = 0, replays = 0; !run.isClosed; checks++) {
    const code = engine.programs.registry.codeOf(stored);
    if (code) return code;
    if (parentId === undefined || !engine.isLive(parentId)) {
      const parent = parentId === undefined ? undefined : await engine.store.getRun(parentId);
      if (!parent || isFinished(parent.status)) throw notRegistered(`"${workflow}" of version ${version}`);
      if (replays++ === MOST_REPLAYS) run.passOn(engine.clock.now() + TRY_AGAIN_MS);
      else await engine.wake(parent.id);
    }
    await pause(Math.min(checks, LONGEST_PAUSE_MS));
  }
  return new Promise(() => {});
}
