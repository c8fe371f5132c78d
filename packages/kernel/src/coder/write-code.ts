import type { Settings, Task } from '@jarvis/core';
import { encode, fingerprint, isName, messageOf, truncate } from '@jarvis/core/internal';
import type { CodeFailure, RunOutcome, Sandbox } from '@jarvis/sandbox/internal';
import { ownContext } from '../context/task-message.ts';
import type { KernelTool, ToolResult } from '../tools/kernel-tool.ts';

export const WRITE_CODE = 'write_code';

const LONGEST_PRINTOUT = 4000;
const LONGEST_QUOTED_LINE = 200;
// Models fence their code even inside a tool's argument.
const FENCED = /^```\w*[ \t]*\r?\n([\s\S]*)\n```$/;

/** The tool that runs a program on the inputs of `task`. */
export function writeCode(task: Task, sandbox: Sandbox, { maxRepairAttempts }: Settings): KernelTool {
  const { previousStepResults = {}, ...context } = task.context ?? {};
  const globals = { params: task.params ?? {}, context: { ...context, previousStepResults } };
  return {
    name: WRITE_CODE,
    description: 'Runs a JavaScript program in the sandbox. If it assigns `result`, that value ends the task.',
    inputSchema: {
      type: 'object',
      properties: { code: { type: 'string', description: 'The whole program.' } },
      required: ['code'],
    },
    phase: 'action',
    // The model sees only previews, so it may well write the same code for other data.
    dependsOn: fingerprint([globals.params, previousStepResults, ownContext(task)], 'The input of the task'),
    objectTo: ({ code }) => (isName(code) ? undefined : '"code" must be a string that holds the program'),

    async execute(input, signal): Promise<ToolResult> {
      const written = input.code as string;
      const code = FENCED.exec(written.trim())?.[1] ?? written;
      return toResult(await sandbox.run(code, { globals, signal }), code);
    },

    setbackFor: (error) => ({
      code: 'REPAIRS_EXHAUSTED',
      tolerated: maxRepairAttempts,
      isCumulative: true,
      message:
        `The model's code failed, and it has no repairs left. The last error: ${error}\n` +
        'Describe the inputs and the shape of `result` in the system prompt, or raise MAX_REPAIR_ATTEMPTS.',
    }),
  };
}

function toResult(outcome: RunOutcome, code: string): ToolResult {
  const printed = truncate(outcome.printed.trimEnd(), LONGEST_PRINTOUT);
  const printout = printed ? `It printed:\n${printed}` : 'It printed nothing.';
  const failed = (error: string): ToolResult => ({
    status: 'error',
    error,
    text: `The program failed.\n${error}\n${printout}\n\nMend it, and send the whole program again.`,
  });

  if (outcome.ok) {
    const problem = whyUnfit(outcome.value);
    return problem ? failed(problem) : { status: 'final', output: outcome.value };
  }
  if (outcome.failure.code !== 'SANDBOX_NO_RESULT') return failed(describeFailure(outcome.failure, code));
  const text = `The program ran and did not assign \`result\`. ${printout}\n\nTo finish, assign the answer to \`result\`.`;
  return { status: 'success', text };
}

function whyUnfit(value: unknown): string | undefined {
  // Nearly always a misspelt field or a missing `return`.
  if (value === undefined) return '`result` was assigned undefined. If there is no answer, assign null.';
  try {
    // Found here, the model can mend it. Found by the journal, it would fail the step.
    encode(value, 'The result');
    return undefined;
  } catch (error) {
    return messageOf(error);
  }
}

function describeFailure({ type, message, line }: CodeFailure, code: string): string {
  const source = line && code.split('\n')[line - 1]?.trim();
  return `${type}: ${message}${source ? `\n  at line ${line}: ${truncate(source, LONGEST_QUOTED_LINE)}` : ''}`;
}
