import type { AgentReply, JarvisError } from '@jarvis/core';
import { currentScope } from '@jarvis/core/internal';
import { factsOf } from './facts.ts';
import { lastStepsOf, type PlannedStep } from './plan.ts';
import { hasPassed, outputsOf, type StepOutcome } from './run-step.ts';

interface Progress {
  outcomes: readonly StepOutcome[];
  replans: number;
  startedAt: number | undefined;
}

/** The answer is the output of the plan's last step, or of each by its id if it has several. */
export function reached(plan: readonly PlannedStep[], progress: Progress): AgentReply {
  const ids = lastStepsOf(plan).map(({ id }) => id);
  const last = progress.outcomes.filter((outcome) => hasPassed(outcome) && ids.includes(outcome.step.id));
  return {
    status: 'success',
    output: last.length === 1 ? last[0]?.output : outputsOf(last),
    summary: last.map(({ summary, evaluation }) => summary || evaluation.note).join('\n'),
    metadata: metadataOf('complete', progress),
  };
}

export function stoppedEarly({ code, message }: JarvisError, progress: Progress): AgentReply {
  const output = outputsOf(progress.outcomes);
  const finished = Object.keys(output).join(', ') || 'none';
  return {
    status: 'failure',
    output,
    summary: `[PARTIAL RESULT] ${message} Finished steps: ${finished}.`,
    error: message,
    errorCode: code,
    metadata: { partial: true, ...metadataOf(code === 'GOAL_STEP_LIMIT' ? 'blocked' : 'failed', progress) },
  };
}

function metadataOf(status: string, { outcomes, replans, startedAt }: Progress): Record<string, unknown> {
  const passed = outcomes.filter(hasPassed);
  const facts = factsOf(passed);
  const history = outcomes.map(({ step, metadata, evaluation: { verdict, confidence, note } }) => ({
    id: step.id,
    task: step.task,
    verdict,
    confidence,
    note,
    metadata,
  }));
  const elapsedMs = (currentScope()?.clock.now() ?? 0) - (startedAt ?? 0);
  const counts = { steps: outcomes.length, replans, facts: Object.keys(facts).length, elapsedMs };
  return { goalExecution: { status, ...counts, history }, facts };
}
