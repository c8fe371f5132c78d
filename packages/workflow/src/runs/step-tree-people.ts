import type { Resolution } from '@jarvis/core';
import type { StepDetails } from './step-tree.ts';

/** What sets apart the steps that put a request to people. They are known by their keys and by what is inside them. */
export function humanDetailsOf(prefix: string, step: StepDetails): Partial<StepDetails> {
  const name = /(?:^|\/)(requestInput|request|decision)@[^/]*\/$/.exec(prefix)?.[1];
  if (name === 'decision' && step.isWait) return { decided: decidedIn(step) };
  const { steps } = step;
  const isFiling = name === 'request' && steps[0]?.stepId === 'store';
  const isQuestion = name === 'requestInput' && steps[0]?.stepId === 'request';
  if (!isFiling && !isQuestion) return {};

  const internal = { steps: steps.map((inner) => ({ ...inner, isInternal: true })) };
  if (isFiling) return internal;
  const last = steps.at(-1) as StepDetails;
  return { ...internal, isWait: true, until: step.until ?? last.until, decided: decidedIn(last) };
}

function decidedIn({ output }: StepDetails): StepDetails['decided'] {
  const { decision, resolvedBy } = (output ?? {}) as Partial<Resolution>;
  return decision && resolvedBy ? { decision, resolvedBy } : undefined;
}
