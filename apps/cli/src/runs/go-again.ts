import type { StepResult, TraceEvent } from '@jarvis/core';
import { hasCode, isFinished, JarvisError } from '@jarvis/core/internal';
import type { Mesh } from '@jarvis/mesh';
import { onShutdownSignal } from '@jarvis/mesh/internal';
import type { RunDetails, RunHandle } from '@jarvis/workflow';
import { addModule } from '../agents-module/add-module.ts';
import { visitor } from '../cluster/mesh-options.ts';
import { defineCommand, EXIT, type ExitCode, usageError } from '../command.ts';
import { attending } from '../hitl/attend.ts';
import { Progress } from '../progress/progress.ts';
import { checkId } from '../run/options.ts';
import { err, out } from '../terminal/output.ts';
import { yellow } from '../terminal/text.ts';
import { describeRun } from './describe.ts';
import { parseBudget } from './options.ts';
import { detailsOf, JSON_OPTION, withRun } from './stored-runs.ts';
import { rowsOf } from './timeline-rows.ts';

const OPTIONS = {
  agents: { value: 'MODULE', help: 'Execute it here, with the agents, workflows and tools that this file exports' },
  budget: { value: 'USD', help: 'Its budget from now on, in US dollars' },
  ...JSON_OPTION,
} as const;

export const retry = defineCommand({
  summary: 'Let a failed or cancelled run go on from what it has recorded',
  operands: ['ID'],
  options: OPTIONS,

  run([id = ''], options) {
    const budgetUsd = parseBudget(options.budget);
    return goAgain(id, options, (mesh) => mesh.runs.retry(id, { budgetUsd }));
  },
});

export const fork = defineCommand({
  summary: 'Start a new run that keeps what a run did before a step',
  operands: ['ID'],
  options: {
    from: { value: 'STEP', help: 'Required. The first step to do again' },
    id: { value: 'ID', help: "The new run's id" },
    ...OPTIONS,
  },

  run([source = ''], options) {
    const { from, id } = options;
    if (from === undefined)
      throw usageError('--from is missing. Name the first step to do again, as jarvis runs show has it.');
    checkId(id);
    const budgetUsd = parseBudget(options.budget);
    return goAgain(source, options, (mesh) => mesh.runs.fork(source, { from, id, budgetUsd }));
  },
});

async function goAgain(
  sourceId: string,
  { agents: file, json = false }: { agents?: string; json?: boolean },
  start: (mesh: Mesh) => Promise<RunHandle>,
): Promise<ExitCode> {
  let workflows: { name: string; version: number }[] = [];
  const work = async (mesh: Mesh, source: RunDetails): Promise<ExitCode> => {
    if (file !== undefined) checkModule(file, mesh, workflows, source);
    let lastEventId = 0;
    for await (const event of mesh.runs.events(sourceId, { follow: false })) lastEventId = event.id;
    const { id } = await start(mesh);

    const isHere = mesh.getDiagnostics().activeRuns > 0;
    const followed = (): Promise<boolean> => follow(mesh, source, id, id === sourceId ? lastEventId : 0, json);
    if (isHere && !(await (json ? followed() : attending(mesh, id, followed)))) return EXIT.failure;
    const run = await detailsOf(mesh, id);
    if (json) out.printJson(run);
    else if (isHere) {
      const view = { columns: out.columns, all: false };
      out.printAll(['', ...describeRun(run, await rowsOf(mesh.runs, run, false), await mesh.runs.failures(id), view)]);
    } else
      out.print(`The run "${id}" is ready. Its app takes it up now if it is running, or else when it next starts.`);
    if (file === undefined || run.status === 'completed') return EXIT.success;
    if (!isFinished(run.status)) err.print(yellow(`It was not executed here: ${file} lacks an agent that it needs.`));
    return EXIT.failure;
  };
  if (file === undefined) return withRun(sourceId, work);
  const prepare = async (mesh: Mesh): Promise<void> => {
    workflows = await addModule(mesh, file);
  };
  return withRun(sourceId, work, { options: await visitor(), prepare });
}

/** Finds out before the run is changed that it could not be executed here. */
function checkModule(
  file: string,
  mesh: Mesh,
  workflows: readonly { name: string; version: number }[],
  run: RunDetails,
): void {
  const remedy = 'Export it there, or leave --agents out to have the app take the run up.';
  if (run.version > 0 && !workflows.some(({ name, version }) => name === run.workflow && version === run.version)) {
    const message = `${file} does not export the workflow "${run.workflow}" of version ${run.version}. ${remedy}`;
    throw new JarvisError('WORKFLOW_NOT_FOUND', message);
  }
  // Its steps wait for the nodes that have their agents.
  if (mesh.getDiagnostics().localNode.nodeId) return;
  const missing = graphStepsOf(run).find(({ agent }) => agent && !mesh.getAgent(agent));
  if (missing)
    throw new JarvisError('AGENT_NOT_FOUND', `${file} does not export the agent "${missing.agent}". ${remedy}`);
}

function graphStepsOf({ version, output, steps }: RunDetails): { stepId: string; agent?: string }[] {
  return version === 0 ? ((output as StepResult[] | undefined) ?? steps) : [];
}

/** Shows the run's progress until it ends. Gives `false` if SIGINT or SIGTERM came first. */
async function follow(mesh: Mesh, source: RunDetails, id: string, after: number, isQuiet: boolean): Promise<boolean> {
  const known = source.version === 0 ? graphStepsOf(source) : source.steps;
  const progress = isQuiet ? undefined : new Progress(known.map(({ stepId, agent = '' }) => ({ id: stepId, agent })));
  const { runs } = mesh;
  let isStopped = false;
  const stopListening = onShutdownSignal((signal) => {
    err.print(yellow(`${signal}: finishing the steps in flight. Send it again to exit at once.`));
    isStopped = true;
    mesh.stop().catch(() => {});
  });
  const note = async (event: TraceEvent): Promise<void> => {
    progress?.note(event);
    const requests = event.type === 'workflow_waiting' ? (await runs.get(id))?.requests : undefined;
    for (const request of requests ?? []) err.print(yellow(`Waiting for a person (${request.id}): ${request.title}`));
  };
  try {
    for await (const event of runs.events(id, { after })) await note(event);
  } catch (error) {
    if (!hasCode(error, 'MESH_STOPPED')) throw error;
    isStopped = true;
  } finally {
    stopListening();
    progress?.close();
  }
  if (isStopped) err.print(`Stopped. If the run "${id}" has more to do, its app takes it up.`);
  return !isStopped;
}
