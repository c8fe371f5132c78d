import { spawn } from 'node:child_process';
import { constants } from 'node:os';
import type { Readable } from 'node:stream';
import { type Clock, messageOf } from '@jarvis/core/internal';
import { unavailable } from '../errors.ts';

// What `timeout` gives.
const TIMED_OUT = 124;
// How long a process that has left its group may hold the pipes open.
const LINGER_MS = 1000;

export interface CommandResult {
  success: boolean;
  stdout: string;
  stderr: string;
  returncode: number;
}

export interface Launch {
  argv: string[];
  cwd: string;
  env: Record<string, string>;
  input: string;
  /** Whether descriptor 3 is a pipe that closes when the host dies. */
  lifeline: boolean;
  keptChars: number;
  timeoutMs: number;
  clock: Clock;
  signal: AbortSignal;
}

/** Runs a process in a group of its own, which ends with it, with the signal, or at the time limit. */
export function runProcess(launch: Launch): Promise<CommandResult> {
  const { argv, cwd, env, timeoutMs, clock, signal } = launch;
  return new Promise((resolve, reject) => {
    signal.throwIfAborted();
    const stdio = Array<'pipe'>(launch.lifeline ? 4 : 3).fill('pipe');
    const child = spawn(argv[0] as string, argv.slice(1), { cwd, env, stdio, detached: true });
    child.on('error', (error) => reject(unavailable(`The command could not be started: ${messageOf(error)}.`)));
    const { pid } = child;
    if (pid === undefined) return;

    let timedOut = false;
    const kill = (): void => {
      try {
        process.kill(-pid, 'SIGKILL');
      } catch {
        // Nothing of the group is left.
      }
    };
    const stopTimer = clock.after(timeoutMs, () => {
      timedOut = true;
      kill();
    });
    signal.addEventListener('abort', kill);
    child.stdin.on('error', () => {}).end(launch.input);
    const stdout = collect(child.stdout, launch.keptChars);
    const stderr = collect(child.stderr, launch.keptChars);

    child.on('exit', () => {
      stopTimer();
      signal.removeEventListener('abort', kill);
      kill();
      setTimeout(() => {
        for (const stream of child.stdio) stream?.destroy();
      }, LINGER_MS).unref();
    });
    child.on('close', (code, killedBy) => {
      const returncode = timedOut ? TIMED_OUT : (code ?? 128 + constants.signals[killedBy ?? 'SIGKILL']);
      const note = `\nThe command was stopped after ${timeoutMs} ms. Do less at once, or raise CODER_SHELL_TIMEOUT.`;
      resolve({ success: returncode === 0, stdout: stdout(), stderr: stderr() + (timedOut ? note : ''), returncode });
    });
  });
}

function collect(stream: Readable, limit: number): () => string {
  let kept = '';
  let length = 0;
  stream.setEncoding('utf8').on('data', (text: string) => {
    length += text.length;
    if (kept.length < limit) kept += text;
  });
  return () => {
    if (length <= limit) return kept;
    const shown = kept.slice(0, limit).replace(/[\ud800-\udbff]$/, '');
    return `${shown}… [truncated: ${shown.length} of ${length} characters shown]`;
  };
}
