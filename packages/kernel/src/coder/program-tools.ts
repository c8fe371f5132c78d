import { isName, truncate } from '@jarvis/core/internal';
import { codePrefixOf, maySee } from '@jarvis/memory/internal';
import { callsAlreadyMade } from '../program/calls.ts';
import { inputsOf } from '../program/inputs.ts';
import { describeFailure, type ProgramRun, runProgram } from '../program/run-program.ts';
import type { Workshop } from '../program/workshop.ts';
import { REJECTIONS, type SubAgentState } from '../sub-agents/state.ts';
import type { Action, KernelTool, ToolResult } from '../tools/kernel-tool.ts';
import { userOf } from '../user.ts';

export const WRITE_CODE = 'write_code';
const EXECUTE_CODE = 'execute_code';

/** What they find may end up pasted into a program. */
export const RESEARCHING: readonly string[] = ['read_api_docs', 'quick_api_search', 'delegate_research'];

/** They tell the model about code and about the conversation, and nothing that an answer could be made of. */
export const LOOKS_AT_CODE: ReadonlySet<string> = new Set([
  'check_registry',
  'validate_code',
  'register_function',
  ...RESEARCHING,
  'read_turn_result',
  'list_peers',
]);

export interface FunctionVersion {
  name: string;
  version: number;
}

/** What the result of a tool that ran a program carries as its `data`. */
export interface RanProgram extends Pick<ProgramRun, 'read' | 'calls' | 'files'> {
  code: string;
  hasPrinted: boolean;
  /** Where in the registry it came from, if it did. */
  source?: FunctionVersion;
  /** It was a block in a reply's text, and was stopped before it changed anything. */
  wasHeldBack?: boolean;
}

const HELD_BACK =
  'The code in your reply would change something, so it was stopped before that. If you meant it to run, call write_code. If you only quoted it, give your answer with DONE: and RESULT:, and put any code after RESULT:.';
const LONGEST_PRINTOUT = 4000;
// Models fence their code even inside a tool's argument.
const FENCED = /^```\w*[ \t]*\r?\n([\s\S]*)\n```$/;
const CODE_INPUT = {
  type: 'object',
  properties: { code: { type: 'string', description: 'The whole program.' } },
  required: ['code'],
};

export function programRunOf({ tool, result }: Action): RanProgram | undefined {
  return tool === WRITE_CODE || tool === EXECUTE_CODE ? (result.data as RanProgram | undefined) : undefined;
}

/** The tools that run and check programs on the inputs of a task. */
export function programTools(workshop: Workshop, state: SubAgentState): KernelTool[] {
  const { task, agent, settings } = state;
  const { tools = [] } = agent;
  const inputs = inputsOf(task);
  const user = userOf(task);
  const find = async (name: string, version?: number): ReturnType<Workshop['registry']['get']> =>
    maySee(user, name) ? workshop.registry.get(name, version).catch(() => undefined) : undefined;
  const run = (code: string, mayOnlyRead = false): Promise<ProgramRun> =>
    runProgram(workshop, {
      code,
      inputs,
      tools,
      ctx: tools.length > 0 ? state.ctx : undefined,
      enableSearch: agent.enableSearch,
      mayOnlyRead,
      standing: state[REJECTIONS],
    });
  const running: Pick<KernelTool, 'phase' | 'dependsOn' | 'setbackFor'> = {
    phase: 'action',
    // The model sees only previews, so it may well write the same code for other data.
    dependsOn: inputs.hash,
    setbackFor: (error) => ({
      code: 'REPAIRS_EXHAUSTED',
      tolerated: settings.maxRepairAttempts,
      isCumulative: true,
      message:
        `The model's code failed, and it has no repairs left. The last error: ${error}\n` +
        'Describe the inputs and the shape of `result` in the system prompt, or raise MAX_REPAIR_ATTEMPTS.',
    }),
  };
  const needsCode: KernelTool['objectTo'] = ({ code }) =>
    isName(code) ? undefined : '"code" must be a string that holds the program';

  return [
    {
      ...running,
      name: WRITE_CODE,
      description: 'Runs a JavaScript program in the sandbox. If it assigns `result`, that value ends the task.',
      inputSchema: CODE_INPUT,
      objectTo: needsCode,
      async execute(input): Promise<ToolResult> {
        const code = unfenced(input.code as string);
        const mayOnlyRead = input.mayOnlyRead === true;
        const ran = await run(code, mayOnlyRead);
        const result = toResult(ran, code);
        if (!mayOnlyRead || !ran.wasStopped || ran.rejections) return result;
        return { ...result, text: HELD_BACK, data: { ...(result.data as RanProgram), wasHeldBack: true } };
      },
    },
    {
      ...running,
      name: EXECUTE_CODE,
      description: 'Runs a function of the registry, unchanged, as write_code would.',
      inputSchema: {
        type: 'object',
        properties: { name: { type: 'string' }, version: { type: 'integer' } },
        required: ['name'],
      },
      objectTo: ({ name }) =>
        isName(name) ? undefined : '"name" must be the name of a function. For new code, call write_code',
      async execute(input): Promise<ToolResult> {
        const wanted = Number(input.version) || undefined;
        const found =
          (await find(codePrefixOf(user) + input.name, wanted)) ?? (await find(input.name as string, wanted));
        if (!found || found.stage === 'forgotten')
          return { status: 'error', error: 'The registry has no sound function of that name and version.' };
        const { name, version, code } = found;
        const ran = await run(code);
        if (ran.result || (ran.error && !ran.wasStopped)) await workshop.registry.recordRun(name, version, !ran.error);
        return toResult(ran, code, { name, version });
      },
    },
    {
      name: 'validate_code',
      description: 'Checks the syntax of a program without running it. write_code does so too.',
      inputSchema: CODE_INPUT,
      phase: 'thinking',
      objectTo: needsCode,
      async execute(input, signal): Promise<ToolResult> {
        const error = await syntaxErrorOf(workshop, unfenced(input.code as string), signal);
        return error ? { status: 'error', error } : { status: 'success', text: 'The syntax is sound.' };
      },
    },
  ];
}

export function unfenced(code: string): string {
  return FENCED.exec(code.trim())?.[1] ?? code;
}

/** Even parsing is left to the sandbox, where it has limits. */
export async function syntaxErrorOf(
  { sandbox }: Pick<Workshop, 'sandbox'>,
  code: string,
  signal?: AbortSignal,
): Promise<string | undefined> {
  const outcome = await sandbox.run(`return true; ${code}`, { signal });
  return outcome.ok ? undefined : describeFailure(outcome.failure, code);
}

function toResult(
  { result, error, printed, read, calls, files, rejections }: ProgramRun,
  code: string,
  source?: RanProgram['source'],
): ToolResult {
  const data: RanProgram = { code, source, hasPrinted: printed !== '', read, calls, files };
  const paragraphs = (...parts: string[]): string => parts.filter(Boolean).join('\n\n');
  const repairNote = paragraphs(callsAlreadyMade(calls), whatNext(calls, rejections !== undefined));
  if (result) return { status: 'final', output: result.value, data, rejections, repairNote };
  const shown = truncate(printed.trimEnd(), LONGEST_PRINTOUT);
  const printout = shown ? `It printed:\n${shown}` : 'It printed nothing.';
  if (error !== undefined) {
    const text = paragraphs(`The program failed.\n${error}\n${printout}`, repairNote);
    return { status: 'error', error, text, data, rejections };
  }
  const changes = callsAlreadyMade(calls.filter((call) => call.changesOutside));
  const text = paragraphs(
    `The program ran and did not assign \`result\`. ${printout}`,
    changes,
    'To finish, assign the answer to `result`.',
  );
  return { status: 'success', text, data, rejections };
}

function whatNext(calls: ProgramRun['calls'], wasRejected: boolean): string {
  if (wasRejected)
    return "A person's rejection stands, so do not make that call again. Do only what is left without it, or say what happened with DONE: and RESULT:.";
  return calls.some((call) => call.changesOutside)
    ? 'Send a new program that does only what is left. Do not repeat a call that has changed something: use what it gave, as shown above.'
    : 'Mend it, and send the whole program again.';
}
