export type { AthenaContext, AthenaEvent, AthenaHit, AthenaMemory } from './athena/athena-memory.ts';
export { eraseMemories } from './erase.ts';
export type { Recollection } from './search/memory-index.ts';
export { RedisMemoryAccessor } from './step-outputs.ts';
export type { EpisodicLedger } from './tiers/episodic-ledger.ts';
export type { LongTermMemory } from './tiers/long-term-memory.ts';
export type { WorkingScratchpad } from './tiers/working-scratchpad.ts';
export { type LoggedTurn, type MemoryBundle, UnifiedMemory, type UnifiedMemoryOptions } from './unified-memory.ts';
