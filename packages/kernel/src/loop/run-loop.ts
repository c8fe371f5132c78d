import type { AgentReply } from '@jarvis/core';
import { currentScope } from '@jarvis/core/internal';
import { Shelf } from '../context/shelf.ts';
import type { Stop } from '../guards/stop.ts';
import { readMove, spokenText } from '../replies/read-move.ts';
import { type BaseSubAgent, CALL_FROM_BLOCKS, REREAD, STATE } from '../sub-agents/base-sub-agent.ts';
import { type Assignment, stateOf } from '../sub-agents/state.ts';
import type { Action } from '../tools/kernel-tool.ts';
import { READ_TURN_RESULT } from '../tools/read-turn-result.ts';
import { act } from './act.ts';
import { openSession, type Session } from './session.ts';
import { trace, traceOnce } from './trace.ts';

/**
 * Lets a new sub-agent work on a task until it has an answer or a guard stops it.
 *
 * Model calls and tool calls are journaled, and all else here follows from their results. So the loop saves no state:
 * after a crash it runs from the top, and is back at the turn it was in without having repeated a call. For that to
 * hold, no message may contain a time, a random id, or how much of an allowance is left, unless that is journaled too.
 *
 * What is not the model's doing is thrown: a cancelled step, a spent budget, a provider that cannot be reached.
 */
export async function runLoop(subAgent: BaseSubAgent, assignment: Assignment): Promise<AgentReply> {
  const actions: Action[] = [];
  const state = stateOf(assignment, actions);
  subAgent[STATE] = state;
  currentScope()?.emit('kernel_delegate', { subagent: subAgent.role });
  await subAgent.setupTools();
  const shelf = new Shelf();
  try {
    await subAgent.preRunHook(state);
    return await takeTurns(await openSession(subAgent, assignment, actions), shelf, assignment);
  } finally {
    await cleanUp(subAgent);
    shelf.close();
  }
}

async function takeTurns(session: Session, shelf: Shelf, { memory }: Assignment): Promise<AgentReply> {
  const { subAgent, model, conversation, guards } = session;
  for (let turn = 1; ; turn++) {
    const reply = await model.ask(conversation, turn);
    const move = subAgent[REREAD](readMove(reply, subAgent[CALL_FROM_BLOCKS]), spokenText(reply));
    if (move.thought) await traceOnce('thinking', { turn, thought: move.thought });

    const outcome = await act(move, turn, session);
    memory?.logTurn(turn, move.thought, outcome, reply.tokens.total);
    if (outcome.answer) {
      await subAgent.onSuccess(outcome.answer.output, subAgent.state);
      return { status: 'success', ...outcome.answer, metadata: metadataOf(subAgent, turn) };
    }
    const { stop, advice } = guards.review(turn, reply.tokens.total, outcome);
    if (stop) return stopped(stop, turn, session);

    for (const { code } of outcome.setbacks) await traceOnce('error_recovery', { turn, reason: code });
    conversation.add(reply, outcome.observations, advice);
    for (const { result } of outcome.observations) shelf.put(result);
  }
}

function stopped(
  { code, message, typedOutcome }: Stop,
  turn: number,
  { subAgent, actions, guards }: Session,
): AgentReply {
  const ending = { errorCode: code, error: message, summary: message };
  const metadata = metadataOf(subAgent, turn);
  if (!typedOutcome) return { status: 'failure', ...ending, metadata };

  const status = typedOutcome.startsWith('YIELD') ? 'yield' : 'failure';
  if (status === 'yield') trace(currentScope(), 'subagent_yield', { subagent: subAgent.role, reason: typedOutcome });
  const last = actions.findLast(({ tool, result }) => result.status === 'success' && tool !== READ_TURN_RESULT)?.result;
  const output = last?.output ?? last?.text;
  return { status, output, ...ending, metadata: { ...metadata, typedOutcome, leaseUsed: guards.used } };
}

function metadataOf(subAgent: BaseSubAgent, turns: number): Record<string, unknown> {
  return { ...subAgent.getMetadata(subAgent.state), subAgent: subAgent.role, turns };
}

/** A connection that will not close must not cost the answer, or hide why the task failed. */
async function cleanUp(subAgent: BaseSubAgent): Promise<void> {
  try {
    await subAgent.postRunHook(subAgent.state);
  } catch (err) {
    subAgent.state.agent.logger.error({ err }, `The postRunHook of the sub-agent "${subAgent.role}" threw`);
  }
}
