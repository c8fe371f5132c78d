import { isFinished } from '@jarvis/core/internal';
import type { RunDetails } from '@jarvis/workflow';
import { defineCommand, EXIT } from '../command.ts';
import { out } from '../terminal/output.ts';
import { detailsOf, JSON_OPTION, withRun } from './stored-runs.ts';

export const cancel = defineCommand({
  summary: 'Stop a run, with its children and agents',
  operands: ['ID'],
  options: { reason: { value: 'TEXT', help: "Kept in the run's error" }, ...JSON_OPTION },

  run: ([id = ''], { reason, json }) =>
    withRun(id, async (mesh) => {
      const wasUnfinished = await mesh.runs.cancel(id, { reason });
      const run = await detailsOf(mesh, id);
      if (json) out.printJson(run);
      else out.print(describe(run, wasUnfinished));
      return run.status === 'completed' || run.status === 'failed' ? EXIT.failure : EXIT.success;
    }),
});

function describe({ id, status }: RunDetails, wasUnfinished: boolean): string {
  if (!isFinished(status)) return `The run "${id}" is told to stop. It ends once its app has undone what it must.`;
  if (status !== 'cancelled') return `The run "${id}" had already ${status}, so it was not cancelled.`;
  return wasUnfinished ? `Cancelled the run "${id}".` : `The run "${id}" was already cancelled.`;
}
