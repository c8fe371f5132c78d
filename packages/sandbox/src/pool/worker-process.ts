import { type ChildProcessWithoutNullStreams, spawn } from 'node:child_process';
import type { Socket } from 'node:net';
import { extname, parse } from 'node:path';
import { fileURLToPath } from 'node:url';
import { JarvisError, messageOf, type Settings } from '@jarvis/core/internal';
import { readLines } from '../boundary/lines.ts';
import type { HostMessage } from '../boundary/protocol.ts';
import { Worker } from './worker.ts';

// `.ts` when running from source, `.js` when built.
const WORKER_FILE = fileURLToPath(
  new URL(`../worker/main${extname(new URL(import.meta.url).pathname)}`, import.meta.url),
);
// isolated-vm needs the first. The second lets QuickJS recurse about as deeply as V8.
const NODE_FLAGS = ['--no-node-snapshot', '--stack-size=6000'];
const START_TIMEOUT_MS = 60_000;
const STDERR_KEPT = 8000;

/** One child process. It runs one execution at a time, so that killing it harms no other. */
export class WorkerProcess extends Worker {
  readonly mode = 'local';
  readonly #child: ChildProcessWithoutNullStreams;
  #stderr = '';

  constructor(engine: Settings['sandboxEngine']) {
    super();
    this.#child = spawn(process.execPath, [...NODE_FLAGS, WORKER_FILE, engine, String(process.pid)], {
      env: {},
      cwd: parse(process.execPath).root,
      windowsHide: true,
    });
    this.#child.on('error', (error) => this.died(messageOf(error), this.#stderr));
    this.#child.on('close', (code, signal) =>
      this.died(signal ? `it got ${signal}` : `it exited with code ${code}`, this.#stderr),
    );
    // With no file descriptors left there are no pipes, and the error event follows.
    if (!this.#child.stdin) return;
    this.#child.stdin.on('error', () => {});
    this.#child.stderr.setEncoding('utf8').on('data', (text: string) => {
      if (this.#stderr.length < STDERR_KEPT) this.#stderr += text;
    });
    readLines(this.#child.stdout, {
      onLine: (line) => this.receive(line),
      onPartial: (length) => {
        if (length > (this.listener?.longestMessage ?? STDERR_KEPT)) this.kill('it sent too long a message');
      },
    });
    const timer = setTimeout(() => this.kill('it did not start in time'), START_TIMEOUT_MS).unref();
    const stopTimer = (): void => clearTimeout(timer);
    this.ready.then(stopTimer, stopTimer);
  }

  send(message: HostMessage): void {
    this.#child.stdin.write(`${JSON.stringify(message)}\n`);
  }

  keepHostAlive(keep: boolean): void {
    const { stdin, stdout, stderr } = this.#child;
    for (const handle of [this.#child, stdin as Socket, stdout as Socket, stderr as Socket])
      handle?.[keep ? 'ref' : 'unref']();
  }

  protected stop(): void {
    this.#child.kill('SIGKILL');
  }

  protected notStarted(reason: string): JarvisError {
    return unavailable(this.#child.spawnargs.includes('isolated-vm'), reason, this.#stderr);
  }
}

function unavailable(choseIsolatedVm: boolean, reason: string, stderr: string): JarvisError {
  const message = choseIsolatedVm
    ? `The sandbox engine "isolated-vm" was chosen, but does not load on Node ${process.versions.node} (${reason}). ` +
      'Install the isolated-vm package on Node 22 or later, or set SANDBOX_ENGINE to "auto" or "quickjs".'
    : `The sandbox could not start its process (${reason}). ` +
      `Check that this program may start processes, and that ${WORKER_FILE} and its dependencies are installed.`;
  return new JarvisError('SANDBOX_UNAVAILABLE', message, {
    details: { stderr },
    retryable: choseIsolatedVm ? false : undefined,
  });
}
