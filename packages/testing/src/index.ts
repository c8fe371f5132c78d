export type { Script, ScriptedReply, ScriptedRequest } from './scripted-model/script.ts';
export { ScriptedModel, type ScriptedModelOptions } from './scripted-model/scripted-model.ts';
export { TestClock } from './test-clock.ts';
