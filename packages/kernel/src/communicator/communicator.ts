import type { ModelTier } from '@jarvis/llm';
import { filesReport } from '../program/run-program.ts';
import type { Workshop } from '../program/workshop.ts';
import type { Move } from '../replies/move.ts';
import { BaseSubAgent, BUILT_IN_TOOLS, REREAD } from '../sub-agents/base-sub-agent.ts';
import type { SubAgentState } from '../sub-agents/state.ts';
import { isAgentsTool } from '../tools/toolbox.ts';
import { deliveriesOf, deliveryReport, outstanding } from './deliveries.ts';
import { filesWrittenBy, fileTools } from './file-tools.ts';
import { draftingTools, sendingTools } from './message-tools.ts';
import { asTextAnswer } from './text-answer.ts';

const INSTRUCTIONS = `# How you work

You write messages, summaries and reports from the task and its inputs, and deliver them when you are asked to.

- Write for the reader that the task names. Keep names and figures exact, and add no fact of your own.
- Send or save only what the task asks you to, and each thing once. Only a tool can do either.
- Say that something was sent or saved only after the tool has confirmed it. If a delivery fails, correct the call or take another way to the same reader.
- File paths are relative to the workspace. Put a new file under output/ unless the task names a place.`;

const TEXT_ALONE = `- If the task only asks for a text, call no tool: reply with the finished text and nothing else, not even DONE.
- Any reply that calls no tool is taken as your answer, so never just announce what you will do.`;

/** The sub-agent that writes texts and delivers them. */
export class Communicator extends BaseSubAgent {
  role = 'communicator';
  override description =
    'Writes, summarises, translates and formats text from what it is given, saves it as a file, and sends messages. It cannot compute or search.';
  override tier: ModelTier = 'nano';
  override [REREAD] = (move: Move, text: string): Move => (this.state.outputSchema ? move : asTextAnswer(move, text));
  readonly #workshop: Workshop;

  constructor(workshop: Workshop) {
    super();
    this.#workshop = workshop;
  }

  getSystemPrompt(): string {
    return this.state.outputSchema ? INSTRUCTIONS : `${INSTRUCTIONS}\n${TEXT_ALONE}`;
  }

  override setupTools(): void {
    const { agent } = this.state;
    this[BUILT_IN_TOOLS].push(...draftingTools(), ...sendingTools(agent), ...fileTools(this.#workshop.workspace));
  }

  override canComplete(state: SubAgentState): true | string {
    const failures = outstanding(deliveriesOf(state)).map(
      ({ tool, to, error }) => `${tool}${to ? ` to "${to}"` : ''} did not deliver (${error})`,
    );
    return failures.length === 0 || failures.join(', and ');
  }

  override getMetadata(state: SubAgentState): Record<string, unknown> {
    const files = filesWrittenBy(state.actions.filter(({ tool }) => !isAgentsTool(tool, state)));
    return { ...deliveryReport(deliveriesOf(state)), ...filesReport([{ files }]) };
  }
}
