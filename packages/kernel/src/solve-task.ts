import type { AgentReply } from '@jarvis/core';
import { Coder } from './coder/coder.ts';
import type { FunctionVersion } from './coder/program-tools.ts';
import { creditedBy } from './coder/registry-tools.ts';
import { runLoop } from './loop/run-loop.ts';
import type { Workshop } from './program/workshop.ts';
import { Recall } from './recall/recall.ts';
import { disprove, Reuse } from './reuse/reuse.ts';
import type { Candidate } from './routing/candidates.ts';
import { route } from './routing/route.ts';
import type { Assignment } from './sub-agents/state.ts';

/** A task that has been done, and from which nothing is learned until one of the two methods is called. */
export interface Solution {
  reply: AgentReply;
  /** Keeps the code and the memory of a success. Gives the reply with what was kept. */
  accept(): Promise<AgentReply>;
  /** Keeps neither, and takes back what its functions were credited with. */
  reject(note: string): Promise<AgentReply>;
}

const NOT_PASSED = 'The code was not kept, as its result did not pass.';

/** Does one task: with its proven function if there is one, and otherwise through a sub-agent. */
export async function solveTask(
  assignment: Assignment,
  candidates: ReadonlyMap<string, Candidate>,
  workshop: Workshop,
): Promise<Solution> {
  const reuse = await Reuse.of(workshop, assignment);
  const reused = await reuse?.attempt();
  if (reused) {
    const reject = (): Promise<AgentReply> =>
      disprove(workshop, [reused.metadata?.function as FunctionVersion]).then(() => reused);
    return { reply: reused, accept: async () => reused, reject };
  }

  const subAgent = (await route(candidates, assignment)).create();
  const isCoder = subAgent instanceof Coder;
  const memory = await Recall.of(assignment);
  const reply = await runLoop(subAgent, {
    ...assignment,
    memory,
    note: reuse?.noteFor(isCoder),
    rejections: reuse?.rejections,
  });
  const actions = isCoder ? subAgent.state.actions : [];
  const replyWith = (more: object | undefined): AgentReply => ({
    ...reply,
    metadata: { ...reply.metadata, reused: false, ...more },
  });
  return {
    reply,
    async accept(): Promise<AgentReply> {
      const learned = await reuse?.learn(reply.status === 'success' ? actions : [], memory);
      await memory?.remember(reply);
      return replyWith(learned);
    },
    async reject(note: string): Promise<AgentReply> {
      await disprove(
        workshop,
        actions.flatMap((action) => creditedBy(action) ?? []),
      );
      await memory?.logDoubt(note);
      return replyWith(reuse && { notReusedBecause: NOT_PASSED });
    },
  };
}
