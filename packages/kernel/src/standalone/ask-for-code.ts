import {
  checkValue,
  currentScope,
  type ErrorCode,
  isName,
  JarvisError,
  type Rule,
  resolveSettings,
  rules,
} from '@jarvis/core/internal';
import type { LlmClient, LlmMessage, LlmReply } from '@jarvis/llm';
import { Sandbox } from '@jarvis/sandbox/internal';
import { callFromBlocks } from '../coder/code-blocks.ts';
import { SINGLE_PROGRAM_INSTRUCTIONS } from '../coder/instructions.ts';
import { syntaxErrorOf, unfenced } from '../coder/program-tools.ts';
import { preview } from '../context/preview.ts';
import { readMove, spokenText } from '../replies/read-move.ts';
import { SEARCH_INSTRUCTIONS } from '../search/in-code.ts';

export interface GenerateOptions {
  /** What the model should know, such as the functions that your executor offers. */
  systemPrompt?: string;
  /** What the code will be run with. The model sees previews. */
  context?: Record<string, unknown>;
  params?: Record<string, unknown>;
  /** Whether the model is told that its code has `search`. By default, if the generator has a search client. */
  enableSearch?: boolean;
  signal?: AbortSignal;
}

interface CodeRequest extends GenerateOptions {
  task?: string;
  /** A program that is to be mended, and how it failed. */
  broken?: { code: string; failure: string };
}

/** Why a reply will not do, and what to tell the caller if no later one does. */
interface Flaw {
  code: ErrorCode;
  problem: string;
  remedy: string;
}

export const GENERATE_FIELDS: Record<keyof GenerateOptions, Rule> = {
  systemPrompt: rules.text,
  context: rules.object,
  params: rules.object,
  enableSearch: rules.flag,
  signal: { expected: 'an AbortSignal', accepts: (signal) => signal instanceof AbortSignal },
};
export const DEFAULT_ATTEMPTS = 3;

const LONGEST_PREVIEW = 6000;
// Prose can parse as JavaScript too, so a reply with no fence counts only if it has this.
const ASSIGNS_RESULT = /\bresult\s*=(?!=)/;
const SAY_MORE = 'Say more about the task and its inputs, or use a stronger model.';

export function checkClient(caller: string, llm: unknown): void {
  checkValue(`The first argument of ${caller}`, llm, {
    expected: 'a client from createLlmClient()',
    accepts: (client) => rules.callback.accepts(Object(client).generate),
  });
}

/** Asks until a reply holds a program that parses. None is run. */
export async function askForCode(llm: LlmClient, request: CodeRequest, maxAttempts: number): Promise<string> {
  const { systemPrompt, signal, broken, enableSearch } = request;
  const system = [systemPrompt, enableSearch && SEARCH_INSTRUCTIONS, SINGLE_PROGRAM_INSTRUCTIONS]
    .filter(isName)
    .join('\n\n');
  const messages: LlmMessage[] = [{ role: 'user', content: describeRequest(request) }];
  const sandbox = new Sandbox(currentScope()?.settings ?? resolveSettings());
  const flawIn = async (code: string): Promise<Flaw | undefined> => {
    const isUnchanged = code === broken?.code.trim();
    const problem = isUnchanged ? 'The program is unchanged' : await syntaxErrorOf({ sandbox }, code, signal);
    return problem === undefined ? undefined : { code: 'REPAIRS_EXHAUSTED', problem, remedy: SAY_MORE };
  };

  try {
    for (let attempt = 1; ; attempt++) {
      const reply = await llm.generate({ system, messages: [...messages], tier: 'coding', signal });
      const code = codeIn(reply);
      const flaw = code === undefined ? whyNoCode(reply) : await flawIn(code);
      if (!flaw) return code as string;
      if (attempt === maxAttempts || flaw.code === 'REPLY_FILTERED') {
        const message = `The model gave no usable program. In attempt ${attempt}: ${flaw.problem}\n${flaw.remedy}`;
        throw new JarvisError(flaw.code, message, { retryable: false });
      }
      messages.push(
        { role: 'assistant', content: code === undefined ? spokenText(reply) : fenced(code) },
        { role: 'user', content: `${flaw.problem}\n\nSend the whole program again, mended, in one fenced block.` },
      );
    }
  } finally {
    await sandbox.close();
  }
}

function describeRequest({ task, context, params, broken }: CodeRequest): string {
  const inputs = Object.entries({ params, context })
    .filter(([, value]) => Object.keys(value ?? {}).length > 0)
    .map(([name, value]) => `# Preview of \`${name}\`\n\n${preview(value, LONGEST_PREVIEW)}`);
  const mending = broken && `# The program to mend\n\n${fenced(broken.code)}\n\n# How it failed\n\n${broken.failure}`;
  return [task && `# Task\n\n${task}`, ...inputs, mending].filter(Boolean).join('\n\n');
}

function codeIn(reply: LlmReply): string | undefined {
  const move = readMove(reply, callFromBlocks);
  if (move.kind === 'unreadable') return ASSIGNS_RESULT.test(move.text) ? spokenText(reply) : undefined;
  const code = move.kind === 'calls' ? move.calls.map(({ input }) => input.code).find(isName) : undefined;
  return code && unfenced(code).trim();
}

function whyNoCode({ finishReason }: LlmReply): Flaw {
  if (finishReason === 'length') {
    return { code: 'REPLY_TRUNCATED', problem: 'The reply was too long, and cut off', remedy: 'Raise LLM_MAX_TOKENS.' };
  }
  if (finishReason === 'content-filter') {
    return { code: 'REPLY_FILTERED', problem: 'A content filter stopped the reply', remedy: 'Reword the task.' };
  }
  return { code: 'PROTOCOL_VIOLATION', problem: 'The reply holds no JavaScript program', remedy: SAY_MORE };
}

function fenced(code: string): string {
  const longestRun = (code.match(/`+/g) ?? []).reduce((longest, run) => Math.max(longest, run.length), 2);
  const fence = '`'.repeat(longestRun + 1);
  return `${fence}js\n${code}\n${fence}`;
}
