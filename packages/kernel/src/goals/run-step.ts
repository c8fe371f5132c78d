import type { Task } from '@jarvis/core';
import { journaled } from '@jarvis/core/internal';
import { trace } from '../loop/trace.ts';
import { approveIfRisky, reviewIfDoubtful } from './escalation.ts';
import { type Evaluation, evaluate } from './evaluator.ts';
import { factsOf } from './facts.ts';
import type { Goal } from './goal.ts';
import type { PlannedStep } from './plan.ts';

export interface StepOutcome {
  step: PlannedStep;
  output: unknown;
  summary: string | undefined;
  /** As the sub-agent gave it. */
  metadata: Record<string, unknown>;
  evaluation: Evaluation;
}

export function hasPassed({ evaluation }: StepOutcome): boolean {
  return evaluation.verdict === 'pass' || evaluation.verdict === 'partial';
}

export function outputsOf(outcomes: readonly StepOutcome[]): Record<string, unknown> {
  return Object.fromEntries(outcomes.filter(hasPassed).map(({ step, output }) => [step.id, output]));
}

/**
 * Does one step of a plan and judges it, as one step of the journal. `before` must not depend on which of the steps
 * beside it ended first, or a replay would not find its record.
 */
export function runStep(
  { assignment, solve }: Goal,
  step: PlannedStep,
  before: readonly StepOutcome[],
  isLast: boolean,
): Promise<StepOutcome> {
  const task = taskFor(step, assignment.task, before);
  const own = {
    ...assignment,
    task,
    outputSchema: isLast ? assignment.outputSchema : undefined,
    defaultKernelRole: assignment.defaultKernelRole ?? step.role,
  };
  return journaled({ name: step.id, input: [step, task] }, async (scope) => {
    await approveIfRisky(assignment, step);
    const solution = await solve(own);
    const judged = await evaluate(own, solution.reply, factsOf(before.filter(hasPassed)), isLast);
    const evaluation = await reviewIfDoubtful(assignment, step, solution.reply, judged);
    const { verdict, confidence, note } = evaluation;
    const reply = await (verdict === 'pass' ? solution.accept() : solution.reject(note));
    trace(scope, 'goal_step_evaluated', { step: step.id, verdict, confidence, note });
    return { step, output: reply.output, summary: reply.summary, metadata: reply.metadata ?? {}, evaluation };
  });
}

/** The goal is in the text and all else in the inputs, since those are what proven code is looked up by. */
function taskFor(step: PlannedStep, goal: Task, before: readonly StepOutcome[]): Task {
  const { task, successCriterion, expectedFindings } = step;
  const text = [
    task,
    `It has worked if: ${successCriterion}`,
    expectedFindings.length > 0 && `It is expected to find: ${expectedFindings.join(', ')}`,
    `Do only that. It is one step towards this goal: ${goal.task}`,
  ];
  const earlierSteps = before.map(({ step: { id }, summary, evaluation: { verdict, note, findings } }) => ({
    id,
    verdict,
    summary,
    note,
    findings,
  }));
  return {
    task: text.filter(Boolean).join('\n\n'),
    params: goal.params,
    context: {
      ...goal.context,
      previousStepResults: { ...goal.context?.previousStepResults, ...outputsOf(before) },
      ...(before.length > 0 && { earlierSteps }),
    },
  };
}
