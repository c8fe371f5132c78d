import { lstatSync, statSync } from 'node:fs';
import { mkdir } from 'node:fs/promises';
import { homedir } from 'node:os';
import { dirname, join, resolve } from 'node:path';
import { type Clock, checkValue, type Settings, systemClock } from '@jarvis/core/internal';
import type { HostFunction } from '../execution/run-options.ts';
import { canPush, gitOperations } from './commands/git.ts';
import { findProgram } from './commands/programs.ts';
import { Shell, type ShellStatus } from './commands/shell.ts';
import { fileError, unavailable } from './errors.ts';
import { fileOperations, type Operation } from './files/files.ts';
import { CHANGING } from './files-written.ts';
import { instructionsFor } from './instructions.ts';
import { isInside, realPathOrSame } from './paths.ts';
import { Protection } from './protection.ts';
import { inTurn } from './turns.ts';

// Linux takes 128 KB in one argument.
const COMMAND = {
  expected: 'a command of up to 100,000 bytes (write a longer script to a file)',
  accepts: (text: unknown) => typeof text === 'string' && !text.includes('\0') && Buffer.byteLength(text) <= 100_000,
};

/** The folder that generated code works in. Nothing is made on disk until code uses it. */
export class Workspace {
  readonly globals: { workspace: string; outputDir: string };
  /** All of them, always: one that is not available throws the reason and the remedy. */
  readonly functions: Record<string, HostFunction>;
  /** For the model's prompt. It names only what is available, and is empty if nothing is. */
  readonly instructions: string;
  /** How commands run, or why they do not. */
  readonly shell: ShellStatus;

  constructor(settings: Settings, clock: Clock = systemClock) {
    const root = realPathOrSame(resolve(settings.coderWorkspace.replace(/^~(?=$|[\\/])/, homedir)));
    const outputDir = join(root, 'output');
    const protection = new Protection(root, settings);
    const shell = new Shell(protection, settings, clock);
    const problem = whyUnfit(protection);
    const operations: Record<string, Operation> = {
      ...fileOperations(protection, outputDir),
      ...gitOperations(shell, protection, settings),
      async bash([command], signal): Promise<unknown> {
        checkValue('The argument of bash', command, COMMAND);
        // A command will not make the folder that it was told to write to.
        if (/\boutput\b/.test(command as string)) await mkdir(outputDir).catch(() => {});
        return shell.watch(signal, (run) => run(['bash', '--norc', '-c', command as string]));
      },
    };

    const offered = (operation: Operation): HostFunction => {
      return (args, call) =>
        inTurn(root, call, async () => {
          if (problem) throw unavailable(`Code has no workspace: ${problem}.`);
          await mkdir(root, { recursive: true }).catch((error) => Promise.reject(fileError(root, error)));
          return operation(args, call.signal);
        });
    };
    this.globals = { workspace: root, outputDir };
    this.functions = Object.fromEntries(Object.entries(operations).map(([name, work]) => [name, offered(work)]));
    this.shell = problem ? { mode: 'unavailable', problem } : shell.status;
    this.instructions = problem ? '' : describe(root, shell.status, settings);
  }

  /** Whether making this call again could do harm. Any command may, whatever it looks like. */
  changesOutside(name: string, _args?: unknown[]): boolean {
    return CHANGING.has(name);
  }
}

function whyUnfit({ root, dataFolders }: Protection): string | undefined {
  const remedy = 'Set CODER_WORKSPACE to a folder for this purpose';
  // These hold more secrets and start-up files than any list could name.
  if (dirname(root) === root) return `${root} is the whole file system. ${remedy}`;
  if (isInside(root, realPathOrSame(homedir()))) return `${root} holds the whole home folder. ${remedy}`;
  if (dataFolders.includes(root)) return `${root} is where the runtime keeps its data. ${remedy}`;
  try {
    if (statSync(root, { throwIfNoEntry: false })?.isDirectory() !== false) return undefined;
  } catch {
    // A file is in the way, or a folder that may not be entered.
  }
  return `${root} is not a folder that can be used. ${remedy}`;
}

function describe(root: string, status: ShellStatus, settings: Settings): string {
  const bash = status.mode !== 'unavailable';
  const isClone = lstatSync(join(root, '.git'), { throwIfNoEntry: false })?.isDirectory() ?? false;
  return instructionsFor({
    bash,
    network: status.mode === 'unconfined' || settings.coderShellNetwork,
    git: bash && isClone && findProgram('git', root, status.searchPath) !== undefined,
    push: canPush(settings),
  });
}
