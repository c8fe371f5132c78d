// For the other @jarvis packages. Nothing here is promised to users.
export type { AgentRouter } from './agents/agent-router.ts';
export { checkTarget } from './agents/agent-step.ts';
export { defineSteps } from './graph/definition.ts';
export { Workflows } from './workflows.ts';
