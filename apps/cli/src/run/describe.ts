import type { RunStatus, StepResult } from '@jarvis/core';
import { isFinished, toJson, truncate } from '@jarvis/core/internal';
import type { RunDetails, WorkflowSpec } from '@jarvis/workflow';
import { inOrder, stepOf } from '@jarvis/workflow/internal';
import { count, duration } from '../terminal/format.ts';
import { bold, dim, green, type Line, paragraph, red, table } from '../terminal/text.ts';

const LONGEST_OUTPUT = 4000;

/** A phase's stage is one more than the latest among its dependencies. */
export function describePlan(spec: WorkflowSpec): Line[] {
  const stages = new Map<string, number>();
  const steps = inOrder(spec.phases.map((phase) => stepOf(phase)));
  for (const { id, dependsOn } of steps) {
    stages.set(id, dependsOn.reduce((latest, other) => Math.max(latest, stages.get(other) ?? 0), 0) + 1);
  }
  const rows = steps.map(({ id, agent, dependsOn }) => [
    dim(String(stages.get(id))),
    id,
    agent,
    dim(dependsOn.join(', ') || '-'),
  ]);
  return [
    [bold(spec.name), dim(`  ${count(steps.length, 'phase')}`)],
    ...table([['Stage', 'Phase', 'Agent', 'After'].map(bold), ...rows]),
  ];
}

export function describeStart(spec: WorkflowSpec, id: string, earlier: RunDetails | undefined): Line[] {
  const heading = [bold(spec.name), dim(`  run ${id}`)];
  if (!earlier) return [heading];
  const began = earlier.createdAt.toLocaleString();
  const news = isFinished(earlier.status)
    ? `This run exists (${earlier.status}, begun ${began}). Only what failed or changed runs again.`
    : `Resuming this unfinished run, begun ${began}: ${doneOf(spec, earlier)}.`;
  return [heading, `${news} For a fresh run, give a new --id.`];
}

export function doneOf(spec: WorkflowSpec, { steps }: RunDetails): string {
  return `${steps.filter(isDone).length.toLocaleString('en')} of ${count(spec.phases.length, 'phase')} done`;
}

/** The outputs of the phases that nothing depends on are the workflow's answer. */
export function describeOutputs(spec: WorkflowSpec, results: readonly StepResult[], showsAll: boolean): Line[] {
  const needed = new Set(spec.phases.flatMap(({ dependsOn }) => dependsOn));
  return results
    .filter(({ stepId, output }) => output !== undefined && (showsAll || !needed.has(stepId)))
    .flatMap(({ stepId, output }) => {
      const text = typeof output === 'string' ? output : toJson(output, 2);
      return ['', bold(stepId), ...paragraph(showsAll ? text : truncate(text, LONGEST_OUTPUT), '  ')];
    });
}

export function describeEnd(id: string, status: RunStatus, results: readonly StepResult[], elapsedMs: number): Line[] {
  const costUsd = results.reduce((sum, { metadata }) => sum + metadata.costUsd, 0);
  const cost = costUsd > 0 ? `, for $${costUsd.toFixed(4)}` : '';
  const facts = `: ${results.filter(isDone).length.toLocaleString('en')} of ${count(results.length, 'phase')} done in ${duration(elapsedMs)}${cost}.`;
  if (status === 'completed') return ['', [green('Completed'), facts]];
  return [
    '',
    [red(status.charAt(0).toUpperCase() + status.slice(1)), facts],
    `To try the rest again, add --id ${shellWord(id)}`,
  ];
}

export function isDone({ status }: { status: string }): boolean {
  return status === 'success' || status === 'skipped';
}

function shellWord(text: string): string {
  return /^[\w.:-]+$/.test(text) ? text : `'${text.replaceAll("'", `'\\''`)}'`;
}
