export { AutoAgent, type AutoAgentOptions } from './auto-agent.ts';
export type { Lease } from './guards/lease.ts';
export { BaseSubAgent, type Completion } from './sub-agents/base-sub-agent.ts';
export type { SubAgentState } from './sub-agents/state.ts';
