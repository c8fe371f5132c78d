import { createLlmClient } from '@jarvis/llm';
import { serve } from '../llm/helpers.ts';

/** A token of output costs a cent, and input is free. */
export const PRICES = { llmPrices: { cents: { input: 0, output: 10_000 } } };
export const OVER = { code: 'BUDGET_EXCEEDED' };

/** A model that uses all the tokens it is allowed, and the settings that lead to it. */
export async function centsModel(reply = {}) {
  const model = await serve(({ maxTokens }) => ({ text: 'Done', usage: { input: 1, output: maxTokens }, ...reply }), {
    model: 'cents',
  });
  return { model, settings: { ...model.settings, ...PRICES } };
}

export async function askFor(cents: number) {
  return (await createLlmClient().generate('Go', { maxTokens: cents })).content;
}

export const stepsOf = (count: number, agent: string) =>
  Array.from({ length: count }, (_, index) => ({ id: `s${index}`, agent, task: `${index}` }));

export const countOf = (results, field: string, value: string) =>
  results.filter((each) => each[field] === value).length;
