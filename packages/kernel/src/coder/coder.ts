import type { ModelTier } from '@jarvis/llm';
import { filesReport } from '../program/run-program.ts';
import type { Workshop } from '../program/workshop.ts';
import type { ToolCall } from '../replies/move.ts';
import type { CodeBlock } from '../replies/sections.ts';
import { BaseSubAgent, CALL_FROM_BLOCKS, type Completion, REMINDER, TOOLS } from '../sub-agents/base-sub-agent.ts';
import type { SubAgentState } from '../sub-agents/state.ts';
import { docsTool } from './docs-tool.ts';
import { ANSWER_DIRECTLY, CODER_REMINDER, coderInstructions } from './instructions.ts';
import { LOOKS_AT_CODE, programRunOf, programTools, WRITE_CODE } from './program-tools.ts';
import { registryTools } from './registry-tools.ts';

const JAVASCRIPT = /^(javascript|typescript|[cm]?[jt]s|node(js)?)$/;
const ASSIGNS_RESULT = /\bresult\s*(:[^=\n]{1,200})?=(?!=)/;

/** The sub-agent that solves a task by writing code. */
export class Coder extends BaseSubAgent {
  role = 'coder';
  override description = 'Computes, transforms data and calls tools, by writing and running JavaScript.';
  override tier: ModelTier = 'coding';
  override [REMINDER] = CODER_REMINDER;
  override [CALL_FROM_BLOCKS] = callFromBlocks;
  readonly #workshop: Workshop;

  constructor(workshop: Workshop) {
    super();
    this.#workshop = workshop;
  }

  getSystemPrompt(): string {
    const instructions = coderInstructions(this.#workshop.workspace.instructions, this.state.agent.tools ?? []);
    return this.#needsNoCode ? `${instructions}\n\n${ANSWER_DIRECTLY}` : instructions;
  }

  override setupTools(): void {
    const [workshop, { state }] = [this.#workshop, this];
    this[TOOLS].push(...programTools(workshop, state), ...registryTools(workshop, state), docsTool(workshop));
    if (this.#needsNoCode) this[REMINDER] = 'Call a tool, or give your answer with DONE: and RESULT:.';
  }

  /** The model may report what its code printed or a peer said. An answer that rests on nothing is a guess. */
  override canComplete({ actions }: SubAgentState, { result }: Completion): true | string {
    const lastWork = actions.findLast(({ tool }) => !LOOKS_AT_CODE.has(tool));
    const hasLearned = lastWork?.result.status === 'success';
    if (!lastWork || !programRunOf(lastWork)) return this.#needsNoCode || hasLearned || 'no code has run';
    if (lastWork.result.status === 'error') return 'the last program failed';
    return result !== undefined || 'there is no result';
  }

  override getMetadata({ actions }: SubAgentState): Record<string, unknown> {
    const runs = actions.filter(programRunOf);
    const programs = runs.flatMap((action) => programRunOf(action) ?? []);
    const repairs = runs.slice(0, -1).filter(({ result }) => result.status === 'error').length;
    return { ...(runs.length > 0 && { code: programs.at(-1)?.code }), repairs, ...filesReport(programs) };
  }

  get #needsNoCode(): boolean {
    const { tools = [], outputSchema } = this.state.agent;
    return tools.length > 0 || outputSchema !== undefined;
  }
}

/** Models put drafts before their program, and examples of its use or output after it. */
export function callFromBlocks(blocks: readonly CodeBlock[]): ToolCall | undefined {
  const tagged = blocks.filter(({ language }) => JAVASCRIPT.test(language));
  const candidates = tagged.length > 0 ? tagged : blocks.filter(({ language }) => language === '');
  const block = candidates.findLast(({ code }) => ASSIGNS_RESULT.test(code)) ?? candidates[0];
  return block && { name: WRITE_CODE, input: { code: block.code } };
}
