import type { AgentReply } from '@jarvis/core';
import { checkValue, currentScope, isRecord, JarvisError, rules } from '@jarvis/core/internal';
import { filtered, truncated } from '../loop/setbacks.ts';
import { traceOnce } from '../loop/trace.ts';
import { Recall } from '../recall/recall.ts';
import { isCutShort, spokenText } from '../replies/read-move.ts';
import type { Candidate } from '../routing/candidates.ts';
import type { Solution } from '../solve-task.ts';
import type { Assignment } from '../sub-agents/state.ts';
import { describeTask, makePlan, needsPlan } from './planner.ts';
import { reached, stoppedEarly } from './replies.ts';
import { runPlan } from './run-plan.ts';
import { hasPassed, type StepOutcome } from './run-step.ts';

export interface Goal {
  assignment: Assignment;
  candidates: ReadonlyMap<string, Candidate>;
  /** Does one task, as an agent with no goal would. */
  solve(assignment: Assignment): Promise<Solution>;
  /** A retry replays all that was recorded, and would stop where the last attempt did. So each has its own allowances. */
  attempts: number;
}

const SHAPES = rules.oneOf('single_artifact', 'single_response', 'multi_step');

/** Does a task in the way that its size calls for: as one reply, as one task, or by a plan. */
export async function pursueGoal(given: Omit<Goal, 'attempts'>): Promise<AgentReply> {
  const shape = await shapeOf(given.assignment);
  const isOneReply = shape === 'single_response' && !given.assignment.outputSchema;
  if (shape !== 'multi_step' && !isOneReply) return (await given.solve(given.assignment)).accept();

  const memory = await Recall.of(given.assignment);
  const assignment = { ...given.assignment, memory };
  const attempts = (currentScope()?.earlierFailures ?? 0) + 1;
  const reply = await (isOneReply ? respond(assignment) : followPlans({ ...given, assignment, attempts }));
  await memory?.remember(reply);
  return reply;
}

/** Plans, runs the plan, and plans again after a failure. Like the kernel's loop it saves no state, but is replayed. */
async function followPlans(goal: Goal): Promise<AgentReply> {
  const scope = currentScope();
  const { assignment, attempts } = goal;
  const { maxGoalSteps, maxReplanAttempts } = assignment.settings;
  const progress = {
    outcomes: [] as StepOutcome[],
    replans: 0,
    startedAt: scope?.note('goal', () => scope.clock.now()),
  };
  const { outcomes } = progress;
  try {
    for (; ; progress.replans++) {
      const plan = await makePlan(goal, outcomes);
      const steps = plan.map(({ id, task, dependsOn, risk }) => ({ id, task, depends_on: dependsOn, risk }));
      await traceOnce('goal_planned', { replans: progress.replans, steps });

      const earlier = outcomes.length;
      await runPlan(goal, plan, outcomes, maxGoalSteps * attempts);
      const failed = outcomes.slice(earlier).find((outcome) => !hasPassed(outcome));
      if (!failed && outcomes.length - earlier === plan.length) return reached(plan, progress);
      if (outcomes.length >= maxGoalSteps * attempts) throw tooManySteps(outcomes.length);
      if (failed && progress.replans >= (maxReplanAttempts + 1) * attempts - 1) throw noReplansLeft(failed);
    }
  } catch (error) {
    if (scope?.signal.aborted || !(error instanceof JarvisError)) throw error;
    return stoppedEarly(error, progress);
  }
}

async function shapeOf(assignment: Assignment): Promise<unknown> {
  const contract = assignment.task.context?.executionContract;
  const shape = isRecord(contract) ? contract.executionShape : undefined;
  if (shape === undefined) return (await needsPlan(assignment)) ? 'multi_step' : 'single_artifact';
  checkValue('The "executionShape" in the context', shape, SHAPES);
  return shape;
}

async function respond(assignment: Assignment): Promise<AgentReply> {
  const { llm, agentPrompt, settings } = assignment;
  const reply = await llm.generate({ system: agentPrompt, prompt: describeTask(assignment) });
  if (!isCutShort(reply)) return { status: 'success', output: spokenText(reply).trim() };
  const { code, message } = reply.finishReason === 'length' ? truncated(settings) : filtered();
  return { status: 'failure', error: message, errorCode: code };
}

function tooManySteps(count: number): JarvisError {
  const message = `The goal was not reached in ${count} ${count === 1 ? 'step' : 'steps'}. Narrow it, or raise MAX_GOAL_STEPS.`;
  return new JarvisError('GOAL_STEP_LIMIT', message);
}

function noReplansLeft({ step, evaluation }: StepOutcome): JarvisError {
  const message = `The step "${step.id}" failed, and the goal has no new plans left. Mend the cause, or raise MAX_REPLAN_ATTEMPTS. ${evaluation.note}`;
  return new JarvisError('REPLANS_EXHAUSTED', message.trimEnd());
}
