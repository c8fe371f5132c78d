import { existsSync } from 'node:fs';
import { mkdir, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join, relative } from 'node:path';
import { type Clock, type Settings, truncate } from '@jarvis/core/internal';
import { unavailable } from '../errors.ts';
import type { FileChanges } from '../files-written.ts';
import { isInside } from '../paths.ts';
import type { Protection } from '../protection.ts';
import { CONFINED_PATH, confinement, findBubblewrap } from './bubblewrap.ts';
import { findProgram } from './programs.ts';
import { type CommandResult, runProcess } from './run-process.ts';
import { changesBetween, MOST_SURVEYED, type Survey, survey, undoProtected } from './survey.ts';

const KEPT_CHARS = 1_000_000;
// Without bubblewrap, this is what ends a command whose host was killed.
const WITH_LIFELINE = '{ read -r _ <&3; kill -KILL 0; } >/dev/null 2>&1 & exec "$@" 3<&-';

export type ShellStatus =
  { mode: 'confined' | 'unconfined'; program: string; searchPath: string } | { mode: 'unavailable'; problem: string };

export interface CommandOptions {
  input?: string;
  env?: Record<string, string>;
  network?: boolean;
  /** Shows the repository, with its settings and hooks read-only. Only for arguments that code did not write. */
  withGit?: boolean;
}

export type Run = (argv: string[], options?: CommandOptions) => Promise<CommandResult>;

/** Runs commands in a workspace. */
export class Shell {
  readonly status: ShellStatus;
  readonly #protection: Protection;
  readonly #settings: Settings;
  readonly #clock: Clock;

  constructor(protection: Protection, settings: Settings, clock: Clock) {
    this.status = statusOf(protection.root, settings);
    this.#protection = protection;
    this.#settings = settings;
    this.#clock = clock;
  }

  /** Lets `work` run commands, and adds to its result which files they changed. */
  async watch<T extends CommandResult>(
    signal: AbortSignal,
    work: (run: Run, before: Survey) => Promise<T>,
  ): Promise<T & { files: FileChanges }> {
    const { status } = this;
    if (status.mode === 'unavailable') throw unavailable(`bash and git are not available: ${status.problem}.`);
    const protection = this.#protection;
    const before = await this.#prepare();
    const run: Run = (argv, { input = '', env, network = this.#settings.coderShellNetwork, withGit } = {}) => {
      const isConfined = status.mode === 'confined';
      const wrapper = isConfined
        ? confinement(protection, withGit ? showingGit(protection.root, before) : before, network)
        : ['-c', WITH_LIFELINE, 'bash'];
      return runProcess({
        argv: [status.program, ...wrapper, ...argv],
        cwd: protection.root,
        env: { PATH: status.searchPath, HOME: isConfined ? '/tmp' : tmpdir(), LANG: 'C.UTF-8', ...env },
        input,
        lifeline: !isConfined,
        keptChars: KEPT_CHARS,
        timeoutMs: this.#settings.coderShellTimeoutMs,
        clock: this.#clock,
        signal,
      });
    };

    const [outcome] = await Promise.allSettled([work(run, before)]);
    const after = await survey(protection);
    const undone = await undoProtected(protection, before, after);
    signal.throwIfAborted();
    if (outcome.status === 'rejected') throw outcome.reason;
    const result = { ...outcome.value, files: changesBetween(before, after) };
    if (undone.length === 0) return result;
    const names = truncate(undone.map((path) => relative(protection.root, path)).join(', '), 1000);
    const stderr = `${result.stderr}\nThese paths are protected, so what was done to them is undone: ${names}`;
    return { ...result, success: false, returncode: result.returncode || 1, stderr };
  }

  async #prepare(): Promise<Survey> {
    const protection = this.#protection;
    // Only what exists can be hidden, and a command must not be the one to make the inbox.
    for (const folder of protection.dataFolders.filter((path) => isInside(protection.root, path))) {
      if (await mkdir(folder, { recursive: true })) await writeFile(join(folder, '.gitignore'), '*\n');
    }
    const found = await survey(protection, MOST_SURVEYED);
    return protection.followLinks(found.links.keys()) ? survey(protection, MOST_SURVEYED) : found;
  }
}

function statusOf(root: string, { coderShell }: Settings): ShellStatus {
  if (coderShell === 'off') return { mode: 'unavailable', problem: 'CODER_SHELL is "off"' };
  const bubblewrap = findBubblewrap(root);
  if ('program' in bubblewrap) return { mode: 'confined', program: bubblewrap.program, searchPath: CONFINED_PATH };
  if (coderShell === 'confined') {
    const remedy = 'To run commands without it, with all the rights of this program, set CODER_SHELL=allow-unconfined';
    return { mode: 'unavailable', problem: `${bubblewrap.problem}. ${remedy}` };
  }
  const program = findProgram('bash', root);
  if (!program) return { mode: 'unavailable', problem: 'bash is not on the PATH' };
  return { mode: 'unconfined', program, searchPath: process.env.PATH ?? '' };
}

function showingGit(root: string, found: Survey): Survey {
  const guarded = new Map(found.guarded);
  guarded.delete(join(root, '.git'));
  for (const name of ['config', 'hooks']) {
    const path = join(root, '.git', name);
    if (existsSync(path)) guarded.set(path, { access: 'read-only', isFolder: name === 'hooks' });
  }
  return { ...found, guarded };
}
