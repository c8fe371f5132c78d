import { isName, isRecord } from '@jarvis/core/internal';
import { fractionIn, type Reading, wordIn } from '../replies/ask-for-json.ts';

export interface PlannedStep {
  id: string;
  task: string;
  successCriterion: string;
  expectedFindings: string[];
  /** Steps of the same plan. */
  dependsOn: string[];
  /** The sub-agent that the planner has in mind. */
  role: string | undefined;
  /** From 0 to 1: the harm that it could do. */
  risk: number;
}

const RISK_WORDS: Record<string, number> = { none: 0, low: 0.2, medium: 0.5, moderate: 0.5 };

/** Reads a model's plan. `finished` are the steps of earlier plans, which are neither done again nor overwritten. */
export function readPlan(
  { steps: given }: Record<string, unknown>,
  roles: readonly string[],
  finished: readonly PlannedStep[],
): Reading<PlannedStep[]> {
  if (!Array.isArray(given) || !given.every(isRecord)) return { problem: '"steps" must be a list of objects' };
  // A model that says nothing of dependencies has written its steps in the order in which they must run.
  const isSequence = given.every((step) => step.depends_on == null);
  const steps: PlannedStep[] = [];
  for (const [index, each] of given.entries()) {
    const { answer: step, problem } = readStep(each, index, roles);
    if (!step) return { problem };
    if (steps.some(({ id }) => id === step.id)) return { problem: `two steps have the id "${step.id}"` };
    steps.push(isSequence ? { ...step, dependsOn: steps.slice(-1).map(({ id }) => id) } : step);
  }

  const plan = besides(finished, steps);
  if (plan.length === 0) return { problem: 'it has no step that is still to do' };
  const circular = plan.find((step) => ancestorsOf(step, plan).has(step.id));
  return circular ? { problem: `the step "${circular.id}" depends on itself, through others` } : { answer: plan };
}

/** The ids of the steps that a step waits for, directly or not. */
export function ancestorsOf({ dependsOn }: PlannedStep, plan: readonly PlannedStep[]): Set<string> {
  const ids = new Set(dependsOn);
  for (const id of ids) for (const further of plan.find((step) => step.id === id)?.dependsOn ?? []) ids.add(further);
  return ids;
}

/** The steps that no other waits for. Their outputs are the answer. */
export function lastStepsOf(plan: readonly PlannedStep[]): PlannedStep[] {
  return plan.filter(({ id }) => !plan.some(({ dependsOn }) => dependsOn.includes(id)));
}

export function unusedId(wanted: string, taken: readonly Pick<PlannedStep, 'id'>[]): string {
  for (let count = 1; ; count++) {
    const id = count === 1 ? wanted : `${wanted}_${count}`;
    if (!taken.some((step) => step.id === id)) return id;
  }
}

function readStep(given: Record<string, unknown>, index: number, roles: readonly string[]): Reading<PlannedStep> {
  const { task, success_criterion: successCriterion, subagent_hint: hint } = given;
  const id = String(given.step_id ?? given.id ?? '').trim() || `step_${index + 1}`;
  if (!isName(task) || !isName(successCriterion))
    return { problem: `the step "${id}" needs a "task" and a "success_criterion", both as text` };
  const role = wordIn(hint, roles);
  if (!role && isName(hint) && !wordIn(hint, ['none', 'null']))
    return { problem: `the "subagent_hint" of the step "${id}" must be one of ${roles.join(', ')}` };
  const [expectedFindings, dependsOn] = [textsIn(given.expected_findings), textsIn(given.depends_on)];
  return { answer: { id, task, successCriterion, expectedFindings, dependsOn, role, risk: riskIn(given.risk) } };
}

/** A risk that is stated and cannot be read, such as "high", counts as the highest. */
function riskIn(given: unknown): number {
  if (!given) return 0;
  const word = wordIn(given, Object.keys(RISK_WORDS));
  // On a scale of ten, a 9 is no 9%.
  const number = Number(given) > 1 && Number(given) <= 10 ? Number(given) / 10 : fractionIn(given);
  return number ?? (word ? (RISK_WORDS[word] as number) : 1);
}

function textsIn(value: unknown): string[] {
  return [value ?? []].flat().map((each) => String(each).trim());
}

/** Models repeat finished steps in a new plan, or number the new ones from 1 again. */
function besides(finished: readonly PlannedStep[], steps: readonly PlannedStep[]): PlannedStep[] {
  const fresh = steps.filter((step) => !finished.some(({ id, task }) => id === step.id && task === step.task));
  const ids = new Map<string, string>();
  for (const step of fresh) {
    const others = [...fresh.filter((other) => other !== step), ...[...ids.values()].map((id) => ({ id }))];
    ids.set(step.id, unusedId(step.id, [...finished, ...others]));
  }
  return fresh.map((step) => ({
    ...step,
    id: ids.get(step.id) as string,
    dependsOn: step.dependsOn.flatMap((id) => (id === step.id ? [] : (ids.get(id) ?? []))),
  }));
}
