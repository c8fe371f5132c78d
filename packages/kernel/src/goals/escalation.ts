import type { AgentReply, Resolution } from '@jarvis/core';
import { JarvisError, truncate } from '@jarvis/core/internal';
import { preview } from '../context/preview.ts';
import { type Assignment, contextOf } from '../sub-agents/state.ts';
import type { Evaluation } from './evaluator.ts';
import type { PlannedStep } from './plan.ts';

// A request's content holds 2,000 characters.
const LONGEST_PART = 450;

/** Waits for a person's leave to do a risky step. A refusal ends the goal: a new plan could do the same by another name. */
export async function approveIfRisky(assignment: Assignment, step: PlannedStep): Promise<void> {
  const { settings, agent } = assignment;
  if (!settings.hitlEnabled || step.risk < settings.hitlMinRiskScore) return;
  const { isApproved, resolvedBy, reason } = await askPerson(assignment, step, 'critical_action', {
    // The title is never cut, so all that is approved is seen.
    title: `Allow ${agent.role} to do this? ${step.task}`,
    parts: { 'Risk, as the planner sees it': String(step.risk) },
  });
  if (isApproved) return;
  const message = `The step "${step.id}" was rejected by ${resolvedBy}${reason ? `: ${reason}` : '.'}`;
  throw new JarvisError('APPROVAL_REJECTED', message, { retryable: false });
}

/** The evaluation that stands. Where nobody may be asked, a step that only a person could judge has failed. */
export async function reviewIfDoubtful(
  assignment: Assignment,
  step: PlannedStep,
  reply: AgentReply,
  evaluation: Evaluation,
): Promise<Evaluation> {
  const { hitlEnabled, hitlMaxConfidence } = assignment.settings;
  const { verdict, confidence, note } = evaluation;
  if (!hitlEnabled) return verdict === 'hitl' ? { ...evaluation, verdict: 'fail' } : evaluation;
  if (verdict !== 'hitl' && confidence >= hitlMaxConfidence) return evaluation;

  const { isApproved, reason } = await askPerson(assignment, step, 'data_required', {
    title: `Accept the result of the step "${step.id}" of ${assignment.agent.role}?`,
    parts: {
      Step: step.task,
      Result: preview(reply.output, LONGEST_PART),
      Evaluator: `${verdict}, with a confidence of ${confidence}. ${note}`,
    },
  });
  return {
    verdict: isApproved ? 'pass' : 'fail',
    confidence: 1,
    note: `A person ${isApproved ? 'accepted' : 'rejected'} the result${reason ? `: ${reason}` : '.'}`,
    findings: {},
  };
}

async function askPerson(
  assignment: Assignment,
  { id }: PlannedStep,
  category: 'critical_action' | 'data_required',
  { title, parts }: { title: string; parts: Record<string, string> },
): Promise<Resolution> {
  const { hitl } = contextOf(assignment);
  // Indented, so that what a model wrote is shown as text and not as Markdown.
  const content = Object.entries({ Goal: assignment.task.task, ...parts })
    .map(([name, text]) => `${name}:\n\n    ${truncate(text.replace(/\s+/g, ' '), LONGEST_PART)}`)
    .join('\n\n');
  return hitl.wait(await hitl.request({ title, content, category, context: { goalStep: id } }));
}
