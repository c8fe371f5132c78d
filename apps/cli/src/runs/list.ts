import type { RunListing } from '@jarvis/workflow';
import { defineCommand, EXIT } from '../command.ts';
import { moment } from '../terminal/format.ts';
import { out } from '../terminal/output.ts';
import { bold, dim, fit, type Line, table } from '../terminal/text.ts';
import { statusOf, titleOf } from './describe.ts';
import { parseLimit, parseStatus } from './options.ts';
import { hasStore, JSON_OPTION, storePlace, withMesh } from './stored-runs.ts';

const LONGEST_ERROR = 60;

export const list = defineCommand({
  summary: 'List runs, newest first',
  operands: [],
  options: {
    status: { value: 'STATUS', help: 'Only running, waiting, completed, failed or cancelled runs' },
    workflow: { value: 'NAME', help: 'Only the runs of this workflow' },
    parent: { value: 'ID', help: 'Only the children of this run' },
    limit: { value: 'N', help: 'How many to show, up to 1000. Default 50' },
    after: { value: 'CURSOR', help: 'The next page, as the page before names it' },
    ...JSON_OPTION,
  },

  async run(_operands, { status, workflow, parent, limit, after, json }) {
    const filter = { status: parseStatus(status), workflow, parentId: parent, limit: parseLimit(limit), after };
    const { items, next } = hasStore() ? await withMesh((mesh) => mesh.runs.list(filter)) : { items: [] };
    if (json) out.printJson({ items, next });
    else if (items.length === 0)
      out.print(`No ${status || workflow || parent || after ? 'such ' : ''}runs in ${storePlace()}.`);
    else {
      out.printAll(table([['Run', 'Workflow', 'Started', 'Status'].map(bold), ...items.map(rowOf)]));
      if (next !== undefined) out.print(dim(`For older runs, add --after ${next}`));
    }
    return EXIT.success;
  },
});

function rowOf(run: RunListing): Line[] {
  const error = run.status === 'failed' ? dim(`  ${fit(run.error ?? '', LONGEST_ERROR)}`) : '';
  const title = [titleOf(run), dim(run.parentId === undefined ? '' : ' (child)')];
  return [run.id, title, moment(run.createdAt), [statusOf(run), error]];
}
