import type { Settings, Task } from '@jarvis/core';
import type { Sandbox } from '@jarvis/sandbox/internal';
import type { Action, SubAgent } from '../loop/sub-agent.ts';
import type { Done, ToolCall } from '../replies/move.ts';
import type { CodeBlock } from '../replies/sections.ts';
import { CODER_INSTRUCTIONS, CODER_REMINDER } from './instructions.ts';
import { WRITE_CODE, writeCode } from './write-code.ts';

const JAVASCRIPT = /^(javascript|typescript|[cm]?[jt]s|node(js)?)$/;
const ASSIGNS_RESULT = /\bresult\s*(:[^=\n]{1,200})?=(?!=)/;

/** The sub-agent that solves a task by writing code. */
export function coder(task: Task, sandbox: Sandbox, settings: Settings): SubAgent {
  return {
    role: 'coder',
    tier: 'coding',
    instructions: CODER_INSTRUCTIONS,
    reminder: CODER_REMINDER,
    tools: [writeCode(task, sandbox, settings)],
    callFromBlocks,
    objectToDone,
    report,
  };
}

/** Models put drafts before their program, and examples of its use or output after it. */
export function callFromBlocks(blocks: readonly CodeBlock[]): ToolCall | undefined {
  const tagged = blocks.filter(({ language }) => JAVASCRIPT.test(language));
  const candidates = tagged.length > 0 ? tagged : blocks.filter(({ language }) => language === '');
  const block = candidates.findLast(({ code }) => ASSIGNS_RESULT.test(code)) ?? candidates[0];
  return block && { name: WRITE_CODE, input: { code: block.code } };
}

/** The model may report what its code printed. An answer that rests on no working code is a guess. */
function objectToDone({ result }: Done, actions: readonly Action[]): string | undefined {
  const lastRun = runsAmong(actions).at(-1);
  if (!lastRun) return 'no code has run';
  if (lastRun.result.status === 'error') return 'the last program failed';
  return result === undefined ? 'there is no result' : undefined;
}

function report(actions: readonly Action[]): Record<string, unknown> {
  const runs = runsAmong(actions);
  const repairs = runs.slice(0, -1).filter(({ result }) => result.status === 'error').length;
  return { ...(runs.length > 0 && { code: runs.at(-1)?.input.code }), repairs };
}

function runsAmong(actions: readonly Action[]): Action[] {
  return actions.filter(({ tool }) => tool === WRITE_CODE);
}
