import { type Script, ScriptedModel, type ScriptedModelOptions } from '@jarvis/testing';
import { onTestFinished } from 'vitest';

export const PROVIDERS = ['compatible', 'openai', 'azure', 'claude', 'gemini'] as const;

export const weather = {
  name: 'weather',
  description: 'The weather at a place',
  inputSchema: { type: 'object', properties: { location: { type: 'string' } }, required: ['location'] },
};

/** A scripted model that is closed, and so checked for surprise calls, when the test ends. */
export async function serve(script: Script, options?: ScriptedModelOptions) {
  const model = await ScriptedModel.start(script, options);
  onTestFinished(() => model.close());
  return model;
}

/** Settings that try the servers in this order. */
export function inOrder(...models: ScriptedModel[]) {
  const all = models.map((model) => model.settings);
  return Object.assign({}, ...all, { llmProviders: all.flatMap((each) => each.llmProviders ?? []) });
}

export function failureOf(call: Promise<unknown>) {
  return call.then(
    () => Promise.reject(new Error('The call succeeded')),
    (error) => error,
  );
}
