import type { AgentReply } from '@jarvis/core';
import { Coder } from './coder/coder.ts';
import { runLoop } from './loop/run-loop.ts';
import type { Workshop } from './program/workshop.ts';
import { Recall } from './recall/recall.ts';
import { Reuse } from './reuse/reuse.ts';
import type { Candidate } from './routing/candidates.ts';
import { route } from './routing/route.ts';
import type { Assignment } from './sub-agents/state.ts';

/** Does one task: with its proven function if there is one, and otherwise through a sub-agent. */
export async function solveTask(
  assignment: Assignment,
  candidates: ReadonlyMap<string, Candidate>,
  workshop: Workshop,
): Promise<AgentReply> {
  const reuse = await Reuse.of(workshop, assignment);
  const reused = await reuse?.attempt();
  if (reused) return reused;

  const subAgent = (await route(candidates, assignment)).create();
  const isCoder = subAgent instanceof Coder;
  const memory = await Recall.of(assignment);
  const reply = await runLoop(subAgent, {
    ...assignment,
    memory,
    note: reuse?.noteFor(isCoder),
    rejections: reuse?.rejections,
  });
  const learned = await reuse?.learn(isCoder && reply.status === 'success' ? subAgent.state.actions : [], memory);
  await memory?.remember(reply);
  return { ...reply, metadata: { ...reply.metadata, reused: false, ...learned } };
}
