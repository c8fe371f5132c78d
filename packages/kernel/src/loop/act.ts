import { conform, hasCode } from '@jarvis/core/internal';
import type { Move, ToolCall } from '../replies/move.ts';
import { type BaseSubAgent, type Completion, REMINDER } from '../sub-agents/base-sub-agent.ts';
import type { Action, KernelTool } from '../tools/kernel-tool.ts';
import { findTool, textOf, useTool } from '../tools/use-tool.ts';
import type { Observation } from './conversation.ts';
import { filtered, invalidCall, refusedDone, type Setback, truncated, unreadable } from './setbacks.ts';

/** What came of one turn. */
export interface Outcome {
  /** Set if the task is finished. */
  answer?: { output: unknown; summary?: string };
  actions: Action[];
  observations: Observation[];
  setbacks: Setback[];
}

/** Does what the model asked for, or says why not. */
export async function act(
  move: Move,
  turn: number,
  subAgent: BaseSubAgent,
  tools: readonly KernelTool[],
): Promise<Outcome> {
  const correct = (problem: string, setback: Setback): Outcome => ({
    actions: [],
    observations: [{ text: `${problem} ${subAgent[REMINDER]}` }],
    setbacks: [setback],
  });

  switch (move.kind) {
    case 'calls':
      return makeCalls(move.calls, turn, subAgent, tools);
    case 'done': {
      const objection = await objectionTo(move, subAgent);
      if (objection) return correct(`The task is not done: ${objection}.`, refusedDone(move.summary, objection));
      const output = await conform(subAgent.state.agent.outputSchema, move.result ?? move.summary, 'The answer');
      return { answer: { output, summary: move.summary }, actions: [], observations: [], setbacks: [] };
    }
    case 'truncated':
      return correct(
        'Your reply hit the length limit, and nothing was run. Be much briefer.',
        truncated(subAgent.state.settings),
      );
    case 'filtered':
      return correct('Your reply was stopped by a content filter, and nothing was run.', filtered());
    case 'unreadable':
      return correct('Your reply held no tool call, so nothing was run.', unreadable(move.text));
  }
}

async function objectionTo({ summary, result }: Completion, subAgent: BaseSubAgent): Promise<string | undefined> {
  const verdict = await subAgent.canComplete(subAgent.state, { summary, result });
  const [isAllowed, reason] = Array.isArray(verdict) ? verdict : [verdict === true, verdict];
  return isAllowed ? undefined : String(reason || 'more work is needed').replace(/\.$/, '');
}

/** In the order given, and no further than the call that finishes the task. */
async function makeCalls(
  calls: readonly ToolCall[],
  turn: number,
  subAgent: BaseSubAgent,
  tools: readonly KernelTool[],
): Promise<Outcome> {
  const outcome: Outcome = { actions: [], observations: [], setbacks: [] };
  for (const call of calls) {
    const { tool, problem } = findTool(call, tools);
    if (!tool) {
      outcome.observations.push({ callId: call.id, text: problem, isError: true });
      outcome.setbacks.push(invalidCall(problem));
      continue;
    }
    let result = await useTool(tool, call.input);
    try {
      if (result.status === 'final')
        result.output = await conform(subAgent.state.agent.outputSchema, result.output, 'The answer');
    } catch (error) {
      if (!hasCode(error, 'SCHEMA_MISMATCH')) throw error;
      result = { status: 'error', error: error.message, data: result.data };
    }
    outcome.actions.push({ turn, tool: tool.name, input: call.input, result });
    if (result.status === 'final') return { ...outcome, answer: { output: result.output } };
    outcome.observations.push({ callId: call.id, text: textOf(result), isError: result.status === 'error' });
    if (result.status === 'error' && tool.setbackFor) outcome.setbacks.push(tool.setbackFor(result.error));
  }
  return outcome;
}
