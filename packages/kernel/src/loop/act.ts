import type { Settings } from '@jarvis/core';
import type { Move, ToolCall } from '../replies/move.ts';
import type { Observation } from './conversation.ts';
import { filtered, invalidCall, refusedDone, type Setback, truncated, unreadable } from './setbacks.ts';
import type { Action, SubAgent, Tool } from './sub-agent.ts';
import { findTool, useTool } from './use-tool.ts';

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
  subAgent: SubAgent,
  earlier: readonly Action[],
  settings: Settings,
): Promise<Outcome> {
  const correct = (problem: string, setback: Setback): Outcome => ({
    actions: [],
    observations: [{ text: `${problem} ${subAgent.reminder}` }],
    setbacks: [setback],
  });

  switch (move.kind) {
    case 'calls':
      return makeCalls(move.calls, subAgent.tools);
    case 'done': {
      const objection = subAgent.objectToDone?.(move, earlier);
      if (objection) return correct(`The task is not done: ${objection}.`, refusedDone(move.summary, objection));
      return { answer: { output: move.result, summary: move.summary }, actions: [], observations: [], setbacks: [] };
    }
    case 'truncated':
      return correct('Your reply hit the length limit, and nothing was run. Be much briefer.', truncated(settings));
    case 'filtered':
      return correct('Your reply was stopped by a content filter, and nothing was run.', filtered());
    case 'unreadable':
      return correct('Your reply held no tool call, so nothing was run.', unreadable(move.text));
  }
}

/** In the order given, and no further than the call that finishes the task. */
async function makeCalls(calls: readonly ToolCall[], tools: readonly Tool[]): Promise<Outcome> {
  const outcome: Outcome = { actions: [], observations: [], setbacks: [] };
  for (const call of calls) {
    const { tool, problem } = findTool(call, tools);
    if (!tool) {
      outcome.observations.push({ callId: call.id, text: problem, isError: true });
      outcome.setbacks.push(invalidCall(problem));
      continue;
    }
    const result = await useTool(tool, call.input);
    outcome.actions.push({ tool: tool.name, input: call.input, result });
    if (result.status === 'final') return { ...outcome, answer: { output: result.output } };
    outcome.observations.push({ callId: call.id, text: result.text, isError: result.status === 'error' });
    if (result.status === 'error' && tool.setbackFor) outcome.setbacks.push(tool.setbackFor(result.error));
  }
  return outcome;
}
