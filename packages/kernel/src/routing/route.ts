import { checkValue, isRecord, rules, truncate } from '@jarvis/core/internal';
import { firstObject, parseLooseJson } from '../replies/loose-json.ts';
import { spokenText } from '../replies/read-move.ts';
import type { Assignment } from '../sub-agents/state.ts';
import type { Candidate } from './candidates.ts';

const FALLBACK_ROLE = 'coder';
const LEAST_CONFIDENCE = 0.55;
const LONGEST_TASK = 4000;

/** Chooses the sub-agent for a task. A model is asked only if there is a choice that the user has not made. */
export async function route(candidates: ReadonlyMap<string, Candidate>, assignment: Assignment): Promise<Candidate> {
  const { task, defaultKernelRole } = assignment;
  const named = task.context?.kernelRole ?? defaultKernelRole;
  if (named !== undefined) checkValue('The "kernelRole" in the context', named, rules.oneOf(...candidates.keys()));
  const role = named ?? (candidates.size > 1 ? await askModel([...candidates.values()], assignment) : undefined);
  return (candidates.get(role as string) ?? candidates.get(FALLBACK_ROLE)) as Candidate;
}

/** The role that the model is sure enough of, if any. */
async function askModel(
  candidates: readonly Candidate[],
  { task, agentPrompt, llm }: Assignment,
): Promise<string | undefined> {
  const system = [
    agentPrompt,
    '# Your job now\n\nDo not do the task. Choose the worker that suits it best:',
    candidates.map(({ role, description }) => `- ${role}${description && `: ${description}`}`).join('\n'),
    'Reply with one JSON object and nothing else: {"role": "<the worker>", "confidence": <from 0 to 1>}',
  ].join('\n\n');
  const prompt = `# Task\n\n${truncate(task.task, LONGEST_TASK)}`;
  const text = spokenText(await llm.generate({ system, prompt, tier: 'nano', temperature: 0 }));

  const span = firstObject(text);
  const choice = span && parseLooseJson(text.slice(span.start, span.end));
  // Only a number can speak against the choice: models leave the confidence out, or give it as a word.
  if (!isRecord(choice) || Number.parseFloat(String(choice.confidence)) < LEAST_CONFIDENCE) return undefined;
  return candidates.find(({ role }) => role.toLowerCase() === String(choice.role).trim().toLowerCase())?.role;
}
