import { conform, isRecord, messageOf, type Schema, toText } from '@jarvis/core/internal';
import { jsonSchemaOf } from './json-schema.ts';
import type { KernelTool, Phase, ToolResult } from './kernel-tool.ts';

export const FINAL = Symbol.for('jarvis.kernel.final');

export interface SubAgentToolOptions<Input = Record<string, unknown>> {
  /** Describes the arguments to the model, and checks them. */
  input?: Schema<Input>;
  /** Default `action`. A turn's tokens count against that part of the lease. */
  phase?: Phase;
}

/** A function that a sub-agent has registered, for the model to call. */
export async function functionTool<Input>(
  name: string,
  run: (input: Input) => unknown,
  description: string,
  { input, phase = 'action' }: SubAgentToolOptions<Input>,
): Promise<KernelTool> {
  return {
    name,
    description,
    inputSchema: { type: 'object', ...(input && (await jsonSchemaOf(input))) },
    phase,
    reportsThrown: true,
    execute: async (given) => readReturned(await run(await conform(input, given, `The input of the tool "${name}"`))),
  };
}

/** Reads what a sub-agent's tool, or its `preExecuteHook`, returned. */
export function readReturned(output: unknown): ToolResult {
  if (!isRecord(output)) return { status: 'success', output };
  if (FINAL in output) return { status: 'final', output: output[FINAL] };
  if (output.status !== 'error') return { status: 'success', output };
  const text = toText(output);
  return { status: 'error', error: messageOf(output.error ?? output.message ?? text), output, text };
}
