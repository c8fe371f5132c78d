import type { AgentReply, Settings, Task } from '@jarvis/core';
import { currentScope } from '@jarvis/core/internal';
import type { LlmClient } from '@jarvis/llm';
import { systemMessage } from '../context/system-message.ts';
import { taskMessage } from '../context/task-message.ts';
import { readMove } from '../replies/read-move.ts';
import { act } from './act.ts';
import { Allowances } from './allowances.ts';
import { Conversation } from './conversation.ts';
import type { Action, SubAgent } from './sub-agent.ts';
import { traceOnce } from './trace.ts';

export interface Assignment {
  task: Task;
  /** The agent's own, which every sub-agent is given. */
  systemPrompt: string;
  subAgent: SubAgent;
  llm: LlmClient;
  settings: Settings;
}

/**
 * Lets a sub-agent work on a task until it has an answer or has used up an allowance.
 *
 * Model calls and tool calls are journaled, and all else here follows from their results. So the loop saves no state:
 * after a crash it runs from the top, and is back at the turn it was in without having repeated a call. For that to
 * hold, no message may contain a time, a random id, or how much of an allowance is left.
 *
 * What is not the model's doing is thrown: a cancelled step, a spent budget, a provider that cannot be reached.
 */
export async function runLoop({ task, systemPrompt, subAgent, llm, settings }: Assignment): Promise<AgentReply> {
  const scope = currentScope();
  const conversation = new Conversation(llm, subAgent, systemMessage(systemPrompt, subAgent), taskMessage(task));
  const allowances = new Allowances(settings.kernelMaxTurns, scope?.earlierFailures ?? 0);
  const actions: Action[] = [];
  scope?.emit('kernel_delegate', { subagent: subAgent.role });

  for (let turn = 1; ; turn++) {
    scope?.signal.throwIfAborted();
    const reply = await conversation.ask();
    const move = readMove(reply, subAgent.callFromBlocks);
    if (move.thought) await traceOnce('thinking', { turn, thought: move.thought });

    const outcome = await act(move, subAgent, actions, settings);
    actions.push(...outcome.actions);
    const metadata = { ...subAgent.report?.(actions), turns: turn };
    if (outcome.answer) return { status: 'success', ...outcome.answer, metadata };

    const stop = allowances.charge(turn, outcome.setbacks, outcome.actions.length > 0);
    if (stop) return { status: 'failure', errorCode: stop.code, error: stop.message, summary: stop.message, metadata };

    for (const { code } of outcome.setbacks) await traceOnce('error_recovery', { turn, reason: code });
    conversation.add(reply, outcome.observations);
  }
}
