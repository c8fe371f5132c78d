import { defineCommand, EXIT } from '../command.ts';
import { out } from '../terminal/output.ts';
import { describeRun } from './describe.ts';
import { JSON_OPTION, withRun } from './stored-runs.ts';
import { rowsOf } from './timeline-rows.ts';

export const show = defineCommand({
  summary: "Draw a run's timeline",
  operands: ['ID'],
  options: { all: { help: 'Leave out no step or failure, and cut no output' }, ...JSON_OPTION },

  run: ([id = ''], { all = false, json }) =>
    withRun(id, async ({ runs }, run) => {
      const failures = await runs.failures(id);
      if (json) out.printJson({ ...run, failures });
      else out.printAll(describeRun(run, await rowsOf(runs, run, all), failures, { columns: out.columns, all }));
      return EXIT.success;
    }),
});
