import { COMPLEXITIES } from '@jarvis/core/internal';
import { Conversation } from '../context/conversation.ts';
import { systemMessage } from '../context/system-message.ts';
import { openingSections } from '../context/task-message.ts';
import { Guards } from '../guards/guards.ts';
import { leaseOf } from '../guards/lease.ts';
import type { BaseSubAgent } from '../sub-agents/base-sub-agent.ts';
import type { Assignment } from '../sub-agents/state.ts';
import type { Action, KernelTool } from '../tools/kernel-tool.ts';
import { peerTools } from '../tools/peer-tools.ts';
import { readTurnResult } from '../tools/read-turn-result.ts';
import { gatherTools } from '../tools/toolbox.ts';
import { ModelLine } from './model-line.ts';

/** What one sub-agent's work on one task is made of. */
export interface Session {
  subAgent: BaseSubAgent;
  tools: readonly KernelTool[];
  /** The list that the sub-agent sees as `state.actions`. */
  actions: Action[];
  conversation: Conversation;
  model: ModelLine;
  guards: Guards;
}

export async function openSession(subAgent: BaseSubAgent, assignment: Assignment, actions: Action[]): Promise<Session> {
  const { task, agent, llm, settings } = assignment;
  const limit = settings.subagentObservationLimit;
  const conversation = new Conversation(await openingSections(assignment, subAgent), actions, limit);
  const tools = await gatherTools(subAgent, [...peerTools(agent), readTurnResult(conversation, limit)]);
  const system = await systemMessage(assignment, subAgent.getSystemPrompt(), tools);
  const tier = COMPLEXITIES.find((each) => each === task.context?.complexity) ?? subAgent.tier;
  const { contextWindow } = await llm.modelInfo({ tier });
  const model = new ModelLine({ assignment, tier, system, tools, contextWindow });
  return { subAgent, tools, actions, conversation, model, guards: new Guards(leaseOf(subAgent), settings) };
}
