import type { Goal } from './goal.ts';
import { ancestorsOf, lastStepsOf, type PlannedStep } from './plan.ts';
import { hasPassed, runStep, type StepOutcome } from './run-step.ts';

/**
 * Starts each step once those that it depends on have passed, and adds what comes of it to `outcomes`. After a failure
 * no more are started. Those in flight finish, since what they have begun cannot be taken back.
 */
export async function runPlan(
  goal: Goal,
  plan: readonly PlannedStep[],
  outcomes: StepOutcome[],
  mostSteps: number,
): Promise<void> {
  const ofEarlierPlans = [...outcomes];
  const [last, ...alsoLast] = lastStepsOf(plan);
  const waiting = new Set(plan);
  const working = new Set<Promise<unknown>>();
  const passed = new Map<string, StepOutcome>();
  const errors: unknown[] = [];
  let hasFailed = false;

  const work = async (step: PlannedStep): Promise<void> => {
    const ancestors = ancestorsOf(step, plan);
    const own = plan.flatMap(({ id }) => (ancestors.has(id) ? (passed.get(id) ?? []) : []));
    const outcome = await runStep(goal, step, [...ofEarlierPlans, ...own], step === last && alsoLast.length === 0);
    if (hasPassed(outcome)) passed.set(step.id, outcome);
    else hasFailed = true;
    outcomes.push(outcome);
  };
  const mayStart = ({ dependsOn }: PlannedStep): boolean =>
    !hasFailed &&
    errors.length === 0 &&
    working.size < goal.assignment.settings.maxParallelSteps &&
    outcomes.length + working.size < mostSteps &&
    dependsOn.every((id) => passed.has(id));

  do {
    for (const step of waiting) {
      if (!mayStart(step)) continue;
      waiting.delete(step);
      const ended: Promise<unknown> = work(step)
        .catch((error: unknown) => errors.push(error))
        .finally(() => working.delete(ended));
      working.add(ended);
    }
    if (working.size > 0) await Promise.race(working);
  } while (working.size > 0 || [...waiting].some(mayStart));

  // In the order of the plan, which is the same however the steps' ends fell.
  const ofThisPlan = outcomes.splice(ofEarlierPlans.length);
  outcomes.push(...plan.flatMap(({ id }) => ofThisPlan.filter(({ step }) => step.id === id)));
  if (errors.length > 0) throw errors[0];
}
