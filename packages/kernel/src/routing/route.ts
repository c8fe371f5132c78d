import { checkValue, rules, truncate } from '@jarvis/core/internal';
import { requireBrowser } from '../browser/browser.ts';
import { askForJson, fractionIn, wordIn } from '../replies/ask-for-json.ts';
import type { Assignment } from '../sub-agents/state.ts';
import type { Candidate } from './candidates.ts';

const FALLBACK_ROLE = 'coder';
const LEAST_CONFIDENCE = 0.55;
const LONGEST_TASK = 4000;

/** Chooses the sub-agent for a task. A model is asked only if the user has not chosen. */
export async function route(candidates: ReadonlyMap<string, Candidate>, assignment: Assignment): Promise<Candidate> {
  const { task, defaultKernelRole } = assignment;
  const named = task.context?.kernelRole ?? defaultKernelRole;
  requireBrowser(named, candidates, 'The "kernelRole" in the context');
  if (named !== undefined) checkValue('The "kernelRole" in the context', named, rules.oneOf(...candidates.keys()));
  const role = named ?? (candidates.size > 1 ? await askModel(candidates, assignment) : undefined);
  return (candidates.get(role as string) ?? candidates.get(FALLBACK_ROLE)) as Candidate;
}

export function listWorkers(candidates: ReadonlyMap<string, Candidate>): string {
  return [...candidates.values()]
    .map(({ role, description }) => `- ${role}${description && `: ${description}`}`)
    .join('\n');
}

/** The role that the model is sure enough of, if any. */
async function askModel(
  candidates: ReadonlyMap<string, Candidate>,
  assignment: Assignment,
): Promise<string | undefined> {
  const { answer } = await askForJson(assignment, {
    job: [
      'Do not do the task. Choose the worker that suits it best:',
      listWorkers(candidates),
      'Reply with one JSON object and nothing else: {"role": "<the worker>", "confidence": <from 0 to 1>}',
    ].join('\n\n'),
    prompt: `# Task\n\n${truncate(assignment.task.task, LONGEST_TASK)}`,
    tier: 'nano',
    // Only a number can speak against the choice: models leave the confidence out, or give it as a word.
    read: ({ role, confidence }) => ({
      answer: (fractionIn(confidence) ?? 1) < LEAST_CONFIDENCE ? undefined : wordIn(role, [...candidates.keys()]),
    }),
  });
  return answer;
}
