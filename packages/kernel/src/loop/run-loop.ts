import type { AgentReply } from '@jarvis/core';
import { currentScope, journaled } from '@jarvis/core/internal';
import { systemMessage } from '../context/system-message.ts';
import { taskMessage } from '../context/task-message.ts';
import { readMove } from '../replies/read-move.ts';
import { type BaseSubAgent, CALL_FROM_BLOCKS, STATE } from '../sub-agents/base-sub-agent.ts';
import { type Assignment, stateOf } from '../sub-agents/state.ts';
import type { Action } from '../tools/kernel-tool.ts';
import { gatherTools } from '../tools/toolbox.ts';
import { act } from './act.ts';
import { Allowances } from './allowances.ts';
import { Conversation } from './conversation.ts';
import { traceOnce } from './trace.ts';

/** Lets a sub-agent work on a task until it has an answer or has used up an allowance. */
export async function runLoop(subAgent: BaseSubAgent, assignment: Assignment): Promise<AgentReply> {
  const { task, agent, llm, settings, note } = assignment;
  const scope = currentScope();
  const actions: Action[] = [];
  const state = stateOf(assignment, actions);
  subAgent[STATE] = state;
  const tools = await gatherTools(subAgent, []);
  const allowances = new Allowances(settings.kernelMaxTurns, scope?.earlierFailures ?? 0);
  scope?.emit('kernel_delegate', { subagent: subAgent.role });
  try {
    await subAgent.preRunHook(state);
    const section = subAgent.getContext && (await journaled({ name: 'context' }, () => subAgent.getContext?.(state)));
    const opening = [taskMessage(task), note, section].filter(Boolean).join('\n\n');
    const system = systemMessage(agent.systemPrompt, subAgent.getSystemPrompt(), tools);
    const conversation = new Conversation(llm, { tier: subAgent.tier, tools }, system, opening);
    for (let turn = 1; ; turn++) {
      scope?.signal.throwIfAborted();
      const reply = await conversation.ask();
      const move = readMove(reply, subAgent[CALL_FROM_BLOCKS]);
      if (move.thought) await traceOnce('thinking', { turn, thought: move.thought });

      const outcome = await act(move, turn, subAgent, tools);
      actions.push(...outcome.actions);
      if (outcome.answer) await subAgent.onSuccess(outcome.answer.output, state);
      const metadata = { ...subAgent.getMetadata(state), turns: turn };
      if (outcome.answer) return { status: 'success', ...outcome.answer, metadata };

      const stop = allowances.charge(turn, outcome.setbacks, outcome.actions.length > 0);
      if (stop)
        return { status: 'failure', errorCode: stop.code, error: stop.message, summary: stop.message, metadata };

      for (const { code } of outcome.setbacks) await traceOnce('error_recovery', { turn, reason: code });
      conversation.add(reply, outcome.observations);
    }
  } finally {
    await subAgent.postRunHook(state);
  }
}
