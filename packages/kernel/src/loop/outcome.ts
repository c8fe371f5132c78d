import type { Observation } from '../context/exchange.ts';
import type { Action, Phase } from '../tools/kernel-tool.ts';
import type { Setback } from './setbacks.ts';

/** What came of one turn. */
export interface Outcome {
  /** Set if the task is finished. */
  answer?: { output: unknown; summary?: string };
  phase: Phase;
  actions: Action[];
  observations: Observation[];
  setbacks: Setback[];
}

export function emptyOutcome(): Outcome {
  return { phase: 'thinking', actions: [], observations: [], setbacks: [] };
}
