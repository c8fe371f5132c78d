import { copy, journaled, withoutSecrets } from '@jarvis/core/internal';
import type { ToolCall } from '../replies/move.ts';
import { readReturned } from '../tools/function-tool.ts';
import type { KernelTool, ToolResult } from '../tools/kernel-tool.ts';
import { findTool, useTool } from '../tools/use-tool.ts';
import { checkOutput } from './check-output.ts';
import { emptyOutcome, type Outcome } from './outcome.ts';
import type { Session } from './session.ts';
import { invalidCall, type Setback, unfitOutput } from './setbacks.ts';
import { traceOnce } from './trace.ts';

/** What came of one call. It has no `tool` if there is none that can take it. */
interface Handled {
  call: ToolCall;
  result: ToolResult;
  tool?: KernelTool;
  setback?: Setback;
  isRefused?: boolean;
}

/** In the order given, and no further than the call that finishes the task. */
export async function makeCalls(calls: readonly ToolCall[], turn: number, session: Session): Promise<Outcome> {
  const outcome = emptyOutcome();
  for (const batch of batchesOf(calls, session.tools)) {
    const handled = await Promise.all(batch.map((call) => handle(call, turn, session)));
    for (const { call, result, tool, setback, isRefused } of handled) {
      outcome.observations.push({ callId: call.id, result });
      if (setback) outcome.setbacks.push(setback);
      if (!tool) continue;
      const action = { turn, tool: tool.name, input: call.input, result, isNative: call.id !== undefined };
      outcome.actions.push(action);
      session.actions.push(action);
      if (!isRefused) session.guards.record(tool, action);
      if (tool.phase === 'action') outcome.phase = 'action';
      if (result.status === 'final') outcome.answer ??= { output: result.output };
    }
    if (outcome.answer) break;
  }
  return outcome;
}

/** Calls that run side by side are together, so that a person sees all the approvals of a turn at once. */
function batchesOf(calls: readonly ToolCall[], tools: readonly KernelTool[]): ToolCall[][] {
  const isConcurrent = (call?: ToolCall): boolean =>
    tools.some((tool) => tool.name === call?.name && tool.isConcurrent);
  const batches: ToolCall[][] = [];
  for (const [index, call] of calls.entries()) {
    if (isConcurrent(call) && isConcurrent(calls[index - 1])) batches.at(-1)?.push(call);
    else batches.push([call]);
  }
  return batches;
}

async function handle(call: ToolCall, turn: number, session: Session): Promise<Handled> {
  const { outputSchema, settings } = session.subAgent.state;
  const failure = (error: string): ToolResult => ({ status: 'error', error, text: error });

  const { tool, problem } = findTool(call, session.tools);
  if (!tool) return { call, result: failure(problem), setback: invalidCall(problem) };
  const refusal = session.guards.refusalOf(tool, call.input);
  if (refusal) {
    await traceOnce('tool_refused', { turn, tool: tool.name, reason: refusal });
    return { call, tool, result: failure(refusal), isRefused: true };
  }

  // Copies, since the input is also in the conversation, which must not depend on whether the call was replayed.
  const substitute = await askHook(call, turn, session);
  const result = substitute ?? (await useTool(tool, copy(call.input)));
  const handled = { call, tool, result, isRefused: substitute !== undefined };
  // What a person stopped was no mistake of the model's.
  if (result.status === 'error')
    return result.rejections ? handled : { ...handled, setback: tool.setbackFor?.(result.error) };
  if (result.status === 'success') return handled;
  const { output, problem: misfit } = await checkOutput(outputSchema, result.output);
  if (!misfit) return { ...handled, result: { ...result, output } };
  const { data, rejections, repairNote } = result;
  const text = repairNote ? `${misfit}\n\n${repairNote}` : misfit;
  return { ...handled, result: { ...failure(misfit), text, data, rejections }, setback: unfitOutput(misfit, settings) };
}

function askHook(
  { name, input }: ToolCall,
  turn: number,
  { subAgent }: Session,
): Promise<ToolResult | undefined> | undefined {
  if (!subAgent.preExecuteHook) return undefined;
  return journaled({ name: 'preExecuteHook', input: [turn, name, input] }, () =>
    withoutSecrets(subAgent.state.settings, async () => {
      const returned = await subAgent.preExecuteHook?.(name, copy(input), subAgent.state);
      return returned === undefined || returned === null ? undefined : readReturned(returned);
    }),
  );
}
