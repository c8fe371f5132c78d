import { isRecord } from '@jarvis/core/internal';
import type { LlmMessage, ModelTier } from '@jarvis/llm';
import type { Assignment } from '../sub-agents/state.ts';
import { valuesIn } from './loose-json.ts';
import { isCutShort, spokenText } from './read-move.ts';

export interface JsonQuestion<T> {
  /** What the model is to do in place of the task, and the form of its reply. */
  job: string;
  prompt: string;
  tier: ModelTier;
  /** How often the model is told what was wrong, and asked again. */
  repairs?: number;
  /** Gives the answer, or says what is wrong with the reply. */
  read(reply: Record<string, unknown>): Reading<T>;
}

export type Reading<T> = { answer: T; problem?: undefined } | { answer?: undefined; problem: string };

/** Puts a question about the task to the model, as the agent, and reads one JSON object from its reply. */
export async function askForJson<T>(
  { agentPrompt, llm }: Assignment,
  { job, prompt, tier, repairs = 0, read }: JsonQuestion<T>,
): Promise<Reading<T>> {
  const system = `${agentPrompt}\n\n# Your job now\n\n${job}`;
  let correction: LlmMessage[] = [];
  for (let round = 0; ; round++) {
    const messages: LlmMessage[] = [{ role: 'user', content: prompt }, ...correction];
    const reply = await llm.generate({ system, messages, tier, temperature: 0 });
    const text = spokenText(reply);
    const object = valuesIn(text).find(isRecord);
    const unread = isCutShort(reply) ? 'it was cut off, so be briefer' : 'it holds no JSON object';
    const reading = object ? read(object) : { problem: unread };
    if (reading.problem === undefined || round >= repairs) return reading;
    correction = [
      { role: 'assistant', content: text.trim() || '[no reply]' },
      { role: 'user', content: `That reply cannot be used: ${reading.problem}. Send the whole JSON object again.` },
    ];
  }
}

/** A number from 0 to 1, which models also give as text or as a percentage. */
export function fractionIn(value: unknown): number | undefined {
  const number = Number.parseFloat(String(value));
  if (!(number >= 0 && number <= 100)) return undefined;
  return number > 1 || String(value).endsWith('%') ? number / 100 : number;
}

/** A word of a fixed list, however the model has cased or padded it. */
export function wordIn<const Word extends string>(value: unknown, words: readonly Word[]): Word | undefined {
  return words.find((word) => word.toLowerCase() === String(value).trim().toLowerCase());
}
