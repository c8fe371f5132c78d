import { writes } from '../kernel/helpers.ts';

export const step = (step_id: string, depends_on?: string[], more = {}) => ({
  step_id,
  task: `Do ${step_id}`,
  success_criterion: 'It gives a number',
  depends_on,
  ...more,
});

export const verdict = (word: string, confidence = 0.9, more = {}) =>
  JSON.stringify({ verdict: word, confidence, evaluator_note: `It is a ${word}`, ...more });

/** What a request is for: `triage`, `plan`, `route`, `work a` or `judge a`. */
export function kindOf({ system, messages }): string {
  const id = /Do (\w+)\n/.exec(messages[0].content)?.[1] ?? 'goal';
  if (system.includes('Say how much work')) return 'triage';
  if (system.includes('Break it into')) return 'plan';
  if (system.includes('Choose the worker')) return 'route';
  return system.includes('Judge from the result') ? `judge ${id}` : `work ${id}`;
}

/** A model that gives these plans in turn. Unless `replies` say otherwise, each step adds one to its inputs and passes. */
export function planning(plans: unknown[], replies = {}) {
  const left = [...plans];
  return (request) => {
    const kind = kindOf(request);
    const given = Array.isArray(replies[kind]) ? replies[kind].shift() : replies[kind];
    const reply = typeof given === 'function' ? given(request) : given;
    if (reply !== undefined) return reply;
    if (kind === 'triage') return '{"level": "complex", "reason": "It has parts"}';
    if (kind === 'plan') return Array.isArray(left[0]) ? JSON.stringify({ steps: left.shift() }) : left.shift();
    return kind.startsWith('judge') ? verdict('pass') : ADDS_ONE;
  };
}

export const ADDS_ONE = writes('result = Object.values(context.previousStepResults).reduce((a, b) => a + b, 1)');
export const GOAL = { goalOriented: true };
