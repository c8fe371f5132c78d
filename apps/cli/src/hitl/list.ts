import type { Hitl, HumanRequest } from '@jarvis/core';
import { defineCommand, EXIT } from '../command.ts';
import { hasStore, JSON_OPTION, storePlace, withMesh, withRun } from '../runs/stored-runs.ts';
import { out } from '../terminal/output.ts';
import { describeRequest, howToAnswer } from './describe.ts';

export const list = defineCommand({
  summary: 'Show the pending requests, oldest first',
  operands: [],
  options: { run: { value: 'ID', help: 'Only those of this run and its children' }, ...JSON_OPTION },

  async run(_operands, { run, json }) {
    let requests: HumanRequest[] = [];
    if (run !== undefined) requests = await withRun(run, ({ hitl }) => stillPending(hitl, run));
    else if (hasStore()) requests = await withMesh(({ hitl }) => stillPending(hitl));

    if (json) out.printJson(requests);
    else if (requests.length === 0)
      out.print(`No pending requests ${run === undefined ? `in ${storePlace()}` : `of the run "${run}"`}.`);
    else out.printAll(requests.flatMap((each) => ['', ...describeRequest(each), ...howToAnswer(each)]).slice(1));
    return EXIT.success;
  },
});

/** A request's file may hold a decision that no running app has taken yet. */
async function stillPending(hitl: Hitl, runId?: string): Promise<HumanRequest[]> {
  for (const { id } of await hitl.pending({ runId })) await hitl.get(id);
  return hitl.pending({ runId });
}
