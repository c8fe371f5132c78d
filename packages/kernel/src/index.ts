export { AutoAgent, type AutoAgentOptions } from './auto-agent.ts';
export type { Lease } from './guards/lease.ts';
export type { GenerateOptions } from './standalone/ask-for-code.ts';
export { type AutoRepair, createAutoRepair, type RepairOptions } from './standalone/auto-repair.ts';
export { type CodeGenerator, createCodeGenerator } from './standalone/code-generator.ts';
export { type CodeInfo, type CodeRegistry, createCodeRegistry } from './standalone/code-registry.ts';
export { createResultHandler, type ResultHandler, type StoredResult } from './standalone/result-handler.ts';
export { BaseSubAgent, type Completion } from './sub-agents/base-sub-agent.ts';
export type { SubAgentState } from './sub-agents/state.ts';
