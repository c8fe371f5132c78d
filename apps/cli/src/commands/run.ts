import { JarvisError, type RunStatus, type StepResult } from '@jarvis/core';
import { resolveSettings } from '@jarvis/core/internal';
import { Mesh } from '@jarvis/mesh';
import { WorkflowSpec } from '@jarvis/workflow';
import { describeProblem } from '@jarvis/workflow/internal';
import { addModule } from '../agents-module/add-module.ts';
import { isClustered, ONLOOKER, visitor } from '../cluster/mesh-options.ts';
import { defineCommand, EXIT, type ExitCode } from '../command.ts';
import { attending } from '../hitl/attend.ts';
import { watchRun } from '../progress/watch-run.ts';
import { awaitAgents } from '../run/await-agents.ts';
import { chooseRunId } from '../run/choose-run.ts';
import { describeEnd, describeOutputs, describePlan, describeStart, doneOf, isDone } from '../run/describe.ts';
import { type Execution, execute } from '../run/execute.ts';
import { checkId, parseInput, parseTimeout, prepareOutput, writeOutput } from '../run/options.ts';
import { withMesh } from '../runs/stored-runs.ts';
import { err, out, warn } from '../terminal/output.ts';
import { red } from '../terminal/text.ts';

export const command = defineCommand({
  summary: 'Run a YAML workflow, or go on with one that was interrupted',
  operands: ['FILE'],
  options: {
    agents: { value: 'MODULE', help: 'A JavaScript or TypeScript file that exports the agents that no other node has' },
    input: { value: 'JSON', help: "An object to lay over each phase's state, or @FILE to read it from" },
    id: { value: 'ID', help: "The run's id. The same id again goes on with that run" },
    output: { value: 'FILE', help: 'Write { id, status, steps } to this file as JSON' },
    timeout: { value: 'SECONDS', help: 'Cancel the run if it takes longer' },
    'dry-run': { help: 'Check the file and the agents, show the plan, and run nothing' },
    verbose: { help: 'Also show every event and every output, and the stack of an error' },
  },

  async run([file = ''], options) {
    const input = parseInput(options.input);
    const timeoutMs = parseTimeout(options.timeout);
    checkId(options.id);
    const spec = WorkflowSpec.fromYaml(file, { onWarning: (warning) => warn(describeProblem(warning)) });

    // Other unfinished runs in the store are not what this command was asked to do.
    const meshOptions = await visitor();
    const mesh = new Mesh(meshOptions);
    const hasOthers = isClustered(resolveSettings());
    if (options.agents !== undefined) {
      await addModule(mesh, options.agents);
      if (!hasOthers) spec.checkAgents(mesh);
    }
    if (options['dry-run']) {
      // A mesh of its own looks for the others, so that no agent is set up.
      if (hasOthers) await withMesh((scout) => awaitAgents(spec, scout, mesh.agents), { options: meshOptions });
      const unchecked =
        options.agents === undefined && !hasOthers ? ' Add --agents MODULE to check the agents too.' : '';
      out.printAll([...describePlan(spec), `Dry run: nothing was run.${unchecked}`]);
      return EXIT.success;
    }
    if (options.agents === undefined && !hasOthers) throw noAgents(file, spec);
    if (options.output !== undefined) {
      prepareOutput(options.output, [file, options.agents, options.input?.replace(/^@/, '')]);
    }

    await mesh.start();
    try {
      if (hasOthers) await awaitAgents(spec, mesh, mesh.agents);
      const id = options.id ?? (await chooseRunId(mesh.runs, file, input));
      return await runToEnd(mesh, spec, { id, input, timeoutMs }, options);
    } finally {
      await mesh.stop();
    }
  },
});

async function runToEnd(
  mesh: Mesh,
  spec: WorkflowSpec,
  execution: Execution,
  { output, verbose = false }: { output?: string; verbose?: boolean },
): Promise<ExitCode> {
  const { id } = execution;
  const startedAt = Date.now();
  out.print(...describeStart(spec, id, await mesh.runs.get(id)));
  const steps = spec.phases.map(({ name, assign }) => ({ id: name, agent: assign }));
  const results = await watchRun(mesh, {
    id,
    steps,
    isVerbose: verbose,
    execute: () => attending(mesh, id, () => execute(mesh, spec, execution)),
  });
  if (!results) return reportInterruption(spec, id);

  const status = statusOf(results);
  out.printAll(describeOutputs(spec, results, verbose));
  out.print(...describeEnd(id, status, results, Date.now() - startedAt));
  // A script that keeps only standard error should still learn why.
  const failure = results.find((result) => !isDone(result) && result.status !== 'blocked');
  if (failure && !out.isTerminal)
    err.print([red('error: '), `The phase "${failure.stepId}" did not succeed: ${failure.error}`]);
  if (output !== undefined) writeOutput(output, { id, status, steps: results });
  return status === 'completed' ? EXIT.success : EXIT.failure;
}

function statusOf(results: readonly StepResult[]): RunStatus {
  if (results.every(isDone)) return 'completed';
  return results.some(({ errorCode }) => errorCode === 'RUN_CANCELLED') ? 'cancelled' : 'failed';
}

async function reportInterruption(spec: WorkflowSpec, id: string): Promise<ExitCode> {
  // A mesh with no agents reads what was stored without setting any up again.
  const reader = new Mesh(ONLOOKER);
  await reader.start();
  const run = await reader.runs.get(id).finally(() => reader.stop());
  err.print(run ? `Stopped with ${doneOf(spec, run)}. The same command goes on from there.` : 'Stopped.');
  return EXIT.failure;
}

function noAgents(file: string, { phases }: WorkflowSpec): JarvisError {
  const names = [...new Set(phases.map(({ assign }) => `"${assign}"`))].join(', ');
  const message = `${file} needs agents for ${names}. Name the file that exports them with --agents MODULE.`;
  return new JarvisError('AGENT_NOT_FOUND', message);
}
