import type { ModelTier } from '@jarvis/llm';
import { filesReport } from '../program/run-program.ts';
import type { Workshop } from '../program/workshop.ts';
import type { CallFromBlocks } from '../replies/move.ts';
import { sourcesOf } from '../researcher/sources.ts';
import {
  BaseSubAgent,
  BUILT_IN_TOOLS,
  CALL_FROM_BLOCKS,
  type Completion,
  REMINDER,
} from '../sub-agents/base-sub-agent.ts';
import type { SubAgentState } from '../sub-agents/state.ts';
import { isAgentsTool } from '../tools/toolbox.ts';
import { callFromBlocks } from './code-blocks.ts';
import { ANSWER_DIRECTLY, CODER_REMINDER, coderInstructions } from './instructions.ts';
import { LOOKS_AT_CODE, programRunOf, programTools } from './program-tools.ts';
import { registryTools } from './registry-tools.ts';
import { researchTools } from './research-tools.ts';

/** The sub-agent that solves a task by writing code. */
export class Coder extends BaseSubAgent {
  role = 'coder';
  override description = 'Computes, transforms data and calls tools, by writing and running JavaScript.';
  override tier: ModelTier = 'coding';
  override [REMINDER] = CODER_REMINDER;
  override [CALL_FROM_BLOCKS]: CallFromBlocks = (blocks, isNamed) => {
    const call = callFromBlocks(blocks, isNamed);
    // The agent's own tool of that name may do anything, so it runs only when the model names it.
    if (call && !isNamed && isAgentsTool(call.name, this.state)) return undefined;
    // A model that makes native calls would have made one, if it wanted this to run.
    return call?.input.mayOnlyRead && this.state.actions.some(({ isNative }) => isNative) ? undefined : call;
  };
  readonly #workshop: Workshop;

  constructor(workshop: Workshop) {
    super();
    this.#workshop = workshop;
  }

  getSystemPrompt(): string {
    const instructions = coderInstructions(this.#workshop.workspace.instructions, this.state.agent);
    return this.#needsNoCode ? `${instructions}\n\n${ANSWER_DIRECTLY}` : instructions;
  }

  override setupTools(): void {
    const [workshop, { state }] = [this.#workshop, this];
    this[BUILT_IN_TOOLS].push(
      ...programTools(workshop, state),
      ...registryTools(workshop, state),
      ...researchTools(workshop, state),
    );
    if (this.#needsNoCode) this[REMINDER] = 'Call a tool, or give your answer with DONE: and RESULT:.';
  }

  /** The model may report what its code printed or a peer said. An answer that rests on nothing is a guess. */
  override canComplete({ actions }: SubAgentState, { result }: Completion): true | string {
    const lastWork = actions.findLast(
      (action) => !LOOKS_AT_CODE.has(action.tool) && !programRunOf(action)?.wasHeldBack,
    );
    const hasLearned = lastWork?.result.status === 'success';
    if (!lastWork || !programRunOf(lastWork)) return this.#needsNoCode || hasLearned || 'no code has run';
    if (lastWork.result.status === 'error')
      return lastWork.result.rejections !== undefined || 'the last program failed';
    return result !== undefined || 'there is no result';
  }

  override getMetadata({ actions }: SubAgentState): Record<string, unknown> {
    const runs = actions.filter(programRunOf);
    const programs = runs.flatMap((action) => programRunOf(action) ?? []);
    const repairs = runs.slice(0, -1).filter(({ result }) => result.status === 'error').length;
    const sources = sourcesOf(actions.filter((action) => !programRunOf(action)));
    return {
      ...(runs.length > 0 && { code: programs.at(-1)?.code }),
      repairs,
      ...filesReport(programs),
      ...(sources.length > 0 && { sources }),
    };
  }

  get #needsNoCode(): boolean {
    const { agent, outputSchema } = this.state;
    return Boolean(agent.tools?.length) || outputSchema !== undefined;
  }
}
