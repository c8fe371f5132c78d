import { type ChildProcessWithoutNullStreams, spawn } from 'node:child_process';
import type { Socket } from 'node:net';
import { extname, parse } from 'node:path';
import { fileURLToPath } from 'node:url';
import { deferred, JarvisError, messageOf, type Settings } from '@jarvis/core/internal';
import { readLines } from '../boundary/lines.ts';
import type { EngineName, HostMessage, WorkerMessage } from '../boundary/protocol.ts';

// `.ts` when running from source, `.js` when built.
const WORKER_FILE = fileURLToPath(
  new URL(`../worker/main${extname(new URL(import.meta.url).pathname)}`, import.meta.url),
);
// isolated-vm needs the first. The second lets QuickJS recurse about as deeply as V8.
const NODE_FLAGS = ['--no-node-snapshot', '--stack-size=6000'];
const START_TIMEOUT_MS = 60_000;
const STDERR_KEPT = 8000;

export interface WorkerListener {
  /** The longest message that the worker has reason to send. */
  longestMessage: number;
  /** May throw, if the message makes no sense. The worker is then killed. */
  onMessage(message: WorkerMessage): void;
  onDeath(how: string, stderr: string): void;
}

/** One child process. It runs one execution at a time, so that killing it harms no other. */
export class WorkerProcess {
  readonly #ready = deferred<EngineName>();
  readonly #gone = deferred();
  readonly #child: ChildProcessWithoutNullStreams;
  #stderr = '';
  #fault: string | undefined;
  alive = true;
  listener: WorkerListener | undefined;

  constructor(engine: Settings['sandboxEngine']) {
    this.#child = spawn(process.execPath, [...NODE_FLAGS, WORKER_FILE, engine, String(process.pid)], {
      env: {},
      cwd: parse(process.execPath).root,
      windowsHide: true,
    });
    this.#child.on('error', (error) => this.#died(messageOf(error)));
    this.#child.on('close', (code, signal) => this.#died(signal ? `it got ${signal}` : `it exited with code ${code}`));
    // With no file descriptors left there are no pipes, and the error event follows.
    if (!this.#child.stdin) return;
    this.#child.stdin.on('error', () => {});
    this.#child.stderr.setEncoding('utf8').on('data', (text: string) => {
      if (this.#stderr.length < STDERR_KEPT) this.#stderr += text;
    });
    readLines(this.#child.stdout, {
      onLine: (line) => this.#receive(line),
      onPartial: (length) => {
        if (length > (this.listener?.longestMessage ?? STDERR_KEPT)) this.kill('it sent too long a message');
      },
    });
    const timer = setTimeout(() => this.kill('it did not start in time'), START_TIMEOUT_MS).unref();
    const stopTimer = (): void => clearTimeout(timer);
    this.ready.then(stopTimer, stopTimer);
  }

  get ready(): Promise<EngineName> {
    return this.#ready.promise;
  }

  get gone(): Promise<void> {
    return this.#gone.promise;
  }

  send(message: HostMessage): void {
    this.#child.stdin.write(`${JSON.stringify(message)}\n`);
  }

  keepHostAlive(keep: boolean): void {
    const { stdin, stdout, stderr } = this.#child;
    for (const handle of [this.#child, stdin as Socket, stdout as Socket, stderr as Socket])
      handle?.[keep ? 'ref' : 'unref']();
  }

  kill(fault?: string): void {
    this.#fault ??= fault;
    this.alive = false;
    this.#child.kill('SIGKILL');
  }

  #receive(line: string): void {
    if (!this.alive) return;
    try {
      const message: WorkerMessage = JSON.parse(line);
      if (this.listener) this.listener.onMessage(message);
      else if (message.type === 'ready') this.#ready.resolve(message.engine);
      else if (message.type === 'unavailable') this.kill(message.reason);
    } catch (error) {
      this.kill(`it sent a bad message: ${messageOf(error)}`);
    }
  }

  #died(how: string): void {
    this.alive = false;
    const reason = this.#fault ?? how;
    this.#ready.reject(unavailable(this.#child.spawnargs.includes('isolated-vm'), reason, this.#stderr));
    this.listener?.onDeath(reason, this.#stderr);
    this.#gone.resolve();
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
