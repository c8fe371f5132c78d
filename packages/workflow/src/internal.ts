// For the other @jarvis packages. Nothing here is promised to users.
export type { AgentRouter } from './agents/agent-router.ts';
export { checkTarget } from './agents/agent-step.ts';
export { codeOfWorkflow } from './code/definition.ts';
export { Registry } from './code/registry.ts';
export { defineSteps, inOrder } from './graph/definition.ts';
export { fieldOf, takesYesOrNo, verdictOf } from './hitl/answers.ts';
export { describeReplaced } from './hitl/replacement.ts';
export { checkPersonas, PersonaFolder } from './personas/persona-folder.ts';
export { checkRunId } from './runs/run-id.ts';
export { KEPT_STEPS } from './runs/runs.ts';
export { Workflows } from './workflows.ts';
export { stepOf } from './yaml/phases.ts';
export { noSuchPath, readTextFile } from './yaml/read-file.ts';
export { describeProblem } from './yaml/source.ts';
