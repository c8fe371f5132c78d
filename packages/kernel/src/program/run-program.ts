import type { JarvisContext, Tool } from '@jarvis/core';
import { currentScope, encode, JarvisError, journaled, messageOf, truncate } from '@jarvis/core/internal';
import {
  type CodeFailure,
  type FilesWritten,
  filesWritten,
  type HostFunction,
  type HostReply,
  hostFetch,
  type Recorder,
  type RunOutcome,
} from '@jarvis/sandbox/internal';
import { type Rejection, rejectionsIn, upholdRejections } from '../guards/rejections.ts';
import { searchFunctions } from '../search/in-code.ts';
import { describeCall, describeReply, hasFailed, type OutsideCall, TOOL_PREFIX } from './calls.ts';
import type { Inputs } from './inputs.ts';
import type { Workshop } from './workshop.ts';

export interface Program {
  code: string;
  inputs: Inputs;
  tools: readonly Tool[];
  ctx: JarvisContext | undefined;
  /** The program has `search`. */
  enableSearch?: boolean;
  /** The program is stopped before any call that would change something outside. */
  mayOnlyRead?: boolean;
  /** Calls that a person has turned down already. They fail at once. */
  standing?: readonly Rejection[];
}

/** How a program ran. With neither `result` nor `error`, it ran cleanly and assigned nothing. */
export interface ProgramRun {
  result?: { value: unknown };
  error?: string;
  /** A person rejected one of its calls, or it was stopped before one. That is no fault of the code. */
  wasStopped?: boolean;
  /** Those of its calls that a person turned down, now or before, if there are any. */
  rejections?: Rejection[];
  printed: string;
  /** The fields of the inputs that it read, if it gave a result. */
  read: string[];
  calls: OutsideCall[];
  files: FilesWritten;
}

interface Made extends OutsideCall {
  name: string;
  args: unknown[];
  reply?: HostReply;
}

const TIMER = 'setTimeout';
const LONGEST_QUOTED_LINE = 200;

/**
 * Runs generated code. Call it in a step of its own: each call that the code makes is then a step inside that one, and
 * its clock and random numbers follow from the journal. So after a restart the same code runs again from its first
 * line, gets the recorded replies, and is back where it was without having repeated a call.
 */
export async function runProgram(
  workshop: Workshop,
  { code, inputs, tools, ctx, enableSearch, mayOnlyRead, standing = [] }: Program,
): Promise<ProgramRun> {
  const { sandbox, workspace } = workshop;
  const scope = currentScope();
  const made: Made[] = [];
  const rejections: Rejection[] = [];
  const stop = new Error('The program was stopped before a call that would change something outside.');

  const record: Recorder = async ({ name, args }, perform) => {
    const call: Made = { name, args, ...describeCall(name, args, tools, workspace) };
    if (mayOnlyRead && call.changesOutside) throw stop;
    if (name !== TIMER) made.push(call);
    call.reply = await journaled({ name, input: args }, perform);
    const [input = {}] = args;
    if ('error' in call.reply)
      rejections.push(...rejectionsIn(call.reply.error, name.slice(TOOL_PREFIX.length), input));
    return call.reply;
  };
  const report = (ending: Pick<ProgramRun, 'printed'> & Partial<ProgramRun>): ProgramRun => ({
    read: [],
    ...ending,
    ...(rejections.length > 0 && { rejections }),
    calls: made.map(({ name, reply, target, changesOutside, text }) => ({
      target,
      changesOutside,
      failed: hasFailed(name, reply),
      text: `${text} ${describeReply(name, reply)}`,
    })),
    files: filesWritten(made.flatMap(({ name, args, reply }) => (reply ? { name, args, reply } : []))),
  });

  try {
    const outcome = await sandbox.run(code, {
      globals: { ...workspace.globals, ...inputs.globals },
      functions: {
        ...workspace.functions,
        fetch: hostFetch(workshop.fetch),
        ...(enableSearch && searchFunctions(workshop.web)),
        ...toolFunctions(tools, ctx, () => [...standing, ...rejections]),
      },
      watch: Object.keys(inputs.fields).map((path) => JSON.parse(path)),
      record,
      seed: scope?.idempotencyKey,
      startTime: scope?.note('started', () => scope.clock.now()),
      signal: scope?.signal,
    });
    const isRejected = made.some(({ reply }) => reply && 'error' in reply && reply.error.code === 'APPROVAL_REJECTED');
    return report({ printed: outcome.printed, wasStopped: isRejected, ...endingOf(outcome, code) });
  } catch (error) {
    if (error !== stop) throw error;
    return report({ printed: '', error: stop.message, wasStopped: true });
  }
}

/** The time that a tool takes, or waits for a person, does not count against the code's own. */
function toolFunctions(
  tools: readonly Tool[],
  ctx: JarvisContext | undefined,
  rejected: () => Rejection[],
): Record<string, HostFunction> {
  const functionOf =
    (tool: Tool): HostFunction =>
    ([input = {}], { pause }) => {
      upholdRejections(rejected(), tool.name, input);
      if (ctx) return pause(ctx.callTool(tool, input));
      throw new JarvisError(
        'INVALID_ARGUMENT',
        'Tools need a step to run in. Call ask() or mesh.workflow(), not executeTask().',
      );
    };
  return Object.fromEntries(tools.map((tool) => [TOOL_PREFIX + tool.name, functionOf(tool)]));
}

function endingOf(outcome: RunOutcome, code: string): Partial<ProgramRun> {
  if (!outcome.ok)
    return outcome.failure.code === 'SANDBOX_NO_RESULT' ? {} : { error: describeFailure(outcome.failure, code) };
  const error = whyUnfit(outcome.value);
  return error
    ? { error }
    : { result: { value: outcome.value }, read: outcome.read?.map((path) => JSON.stringify(path)) ?? [] };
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

export function describeFailure({ type, message, line }: Omit<CodeFailure, 'code'>, code: string): string {
  const source = line && code.split('\n')[line - 1]?.trim();
  return `${type}: ${message}${source ? `\n  at line ${line}: ${truncate(source, LONGEST_QUOTED_LINE)}` : ''}`;
}

/** What several programs left in the workspace, for a step's metadata. Empty if they left nothing. */
export function filesReport(runs: readonly Pick<ProgramRun, 'files'>[]): Record<string, unknown> {
  const filesCreated = [...new Set(runs.flatMap(({ files }) => files.created))];
  const filesModified = [...new Set(runs.flatMap(({ files }) => files.modified))].filter(
    (path) => !filesCreated.includes(path),
  );
  const gitBranch = runs.findLast(({ files }) => files.gitBranch)?.files.gitBranch ?? null;
  return filesCreated.length + filesModified.length > 0 || gitBranch ? { filesCreated, filesModified, gitBranch } : {};
}
