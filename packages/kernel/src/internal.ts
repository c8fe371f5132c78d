// For the other @jarvis packages. Nothing here is promised to users.
export { runLoop } from './loop/run-loop.ts';
export type { SubAgent, Tool } from './loop/sub-agent.ts';
