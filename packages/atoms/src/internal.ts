// For the other @jarvis packages. Nothing here is promised to users.
export { FunctionRegistry, type NewFunction, type RegisteredFunction, sha256 } from './registry/function-registry.ts';
export type { FunctionInfo, SearchOptions } from './registry/search.ts';
export { type FunctionStage, isProven } from './registry/stages.ts';
