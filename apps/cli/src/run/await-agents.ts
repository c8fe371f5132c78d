import { setTimeout as pause } from 'node:timers/promises';
import type { Agent } from '@jarvis/core';
import { resolveSettings } from '@jarvis/core/internal';
import type { Mesh } from '@jarvis/mesh';
import type { WorkflowSpec } from '@jarvis/workflow';
import { err } from '../terminal/output.ts';
import { yellow } from '../terminal/text.ts';

const LOOK_AGAIN_MS = 50;
const QUIET_MS = 1000;

/** Checks the assignments against `agents` and those of other nodes, which get as long to turn up as a step gives them. */
export async function awaitAgents(spec: WorkflowSpec, mesh: Mesh, agents: readonly Agent[]): Promise<void> {
  const { nodeWaitMs } = resolveSettings();
  const startedAt = performance.now();
  const missing = (): string[] => {
    const everyone = [...agents, ...mesh.getDiagnostics().knownPeers];
    const known = new Set(everyone.flatMap(({ agentId, role, capabilities }) => [agentId, role, ...capabilities]));
    return [...new Set(spec.phases.map(({ assign }) => assign))].filter((name) => !known.has(name));
  };
  const waitUntil = async (limitMs: number): Promise<void> => {
    while (missing().length > 0 && performance.now() - startedAt < limitMs) await pause(LOOK_AGAIN_MS);
  };

  await waitUntil(Math.min(QUIET_MS, nodeWaitMs));
  const names = missing().map((name) => `"${name}"`);
  if (names.length > 0)
    err.print(yellow(`Waiting up to ${nodeWaitMs / 1000} s for a node that has ${names.join(', ')}.`));
  await waitUntil(nodeWaitMs);
  spec.checkAgents({ agents, getDiagnostics: () => mesh.getDiagnostics() });
}
