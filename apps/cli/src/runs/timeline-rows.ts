import type { RunDetails, Runs, StepDetails } from '@jarvis/workflow';

/** A step, or a number of steps that are left out. */
export type Row = { depth: number; step: StepDetails } | { depth: number; leftOut: number };

const ABOUT_ATTEMPTS = ['step_claimed', 'step_complete', 'step_failed', 'step_yielded', 'error_recovery'];
const MOST_SIBLINGS = 30;
const KEPT_AT_EACH_END = 10;

/** A run's steps from top to bottom, with each child's steps under the step that it is. */
export async function rowsOf(runs: Runs, run: RunDetails, all: boolean, depth = 0): Promise<Row[]> {
  const rows: Row[] = [];
  const add = async (steps: readonly StepDetails[], level: number): Promise<void> => {
    const shown = all ? new Set(steps) : chooseAmong(steps);
    for (const step of steps) {
      const last = rows.at(-1);
      if (shown.has(step)) {
        const child = step.childId === undefined ? undefined : await runs.get(step.childId);
        rows.push({ depth: level, step: child ? { ...step, costUsd: child.costUsd } : step });
        for (const row of child ? await rowsOf(runs, child, all, level + 1) : []) rows.push(row);
        await add(all ? step.steps : step.steps.filter(({ isInternal }) => !isInternal), level + 1);
      } else if (last && 'leftOut' in last && last.depth === level) last.leftOut++;
      else rows.push({ depth: level, leftOut: 1 });
    }
  };
  await add(run.status === 'running' ? await withStepsAtWork(runs, run) : run.steps, depth);
  return rows;
}

/** Of many steps, the first, the last, and some of those that have not succeeded. */
function chooseAmong(steps: readonly StepDetails[]): Set<StepDetails> {
  if (steps.length <= MOST_SIBLINGS) return new Set(steps);
  const unusual = steps.filter(({ status }) => status !== 'success' && status !== 'skipped').slice(0, MOST_SIBLINGS);
  return new Set([...steps.slice(0, KEPT_AT_EACH_END), ...unusual, ...steps.slice(-KEPT_AT_EACH_END)]);
}

/** A step that has recorded nothing yet is known only from the event of its start. */
async function withStepsAtWork(runs: Runs, { id, steps }: RunDetails): Promise<StepDetails[]> {
  let open: StepDetails[] = [];
  for await (const { type, step_id: stepId, timestamp, data } of runs.events(id, { follow: false })) {
    // No step is at work at these, and one that was cut short or parked starts anew afterwards.
    if (type === 'workflow_retried' || type === 'workflow_waiting' || 'after_crash' in data) open = [];
    if (stepId === null || data.name !== stepId || !ABOUT_ATTEMPTS.includes(type)) continue;
    const index = open.findIndex((step) => step.stepId === stepId);
    if (type === 'step_claimed') {
      const startedAt = new Date(timestamp);
      const [attempt, agent, elapsedMs] = [Number(data.attempt), data.agent as string, Date.now() - Number(startedAt)];
      open.push({ stepId, agent, status: 'running', attempt, startedAt, elapsedMs, costUsd: 0, steps: [] });
    } else if (index >= 0) open.splice(index, 1);
  }

  const merged = new Set(steps);
  const unended = new Set(steps.filter(({ status }) => status !== 'success' && status !== 'skipped'));
  for (const step of open) {
    const known = [...unended].find(({ stepId }) => stepId.replace(/#\d+$/, '') === step.stepId);
    if (known) unended.delete(known);
    if (known?.status === 'running' || known?.status === 'waiting') continue;
    if (known) merged.delete(known);
    merged.add(known ? { ...step, stepId: known.stepId, costUsd: known.costUsd, steps: known.steps } : step);
  }
  return [...merged].sort((a, b) => Number(a.startedAt) - Number(b.startedAt));
}
