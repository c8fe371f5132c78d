import type { LlmTool } from '@jarvis/llm';

const TEXT_FORM = `If you cannot make tool calls, write one as text instead:

THOUGHT: what you will do, in a sentence
TOOL: the name of the tool
PARAMS: its arguments, as one JSON object

To give an answer that you have read in a tool's output, write:

DONE: a summary, in one line
RESULT: the answer, as JSON`;

/** The agent's own prompt comes first, then how the sub-agent works. It is the same for every task, so it caches. */
export function systemMessage(systemPrompt: string, instructions: string, tools: readonly LlmTool[]): string {
  const toolLines = tools.map(
    ({ name, description, inputSchema }) => `- ${name}: ${description} Arguments: ${JSON.stringify(inputSchema)}`,
  );
  return [systemPrompt, instructions, '# Tools', toolLines.join('\n'), TEXT_FORM].join('\n\n');
}
