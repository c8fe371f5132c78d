import { deferred, type JarvisError, messageOf } from '@jarvis/core/internal';
import type { EngineName, HostMessage, Limits, WorkerMessage } from '../boundary/protocol.ts';

export interface WorkerListener {
  /** The longest message that the worker has reason to send. */
  longestMessage: number;
  /** May throw, if the message makes no sense. The worker is then killed. */
  onMessage(message: WorkerMessage): void;
  onDeath(how: string, stderr: string): void;
}

/** What runs one execution at a time: a child process, or a connection to a server that has one. */
export abstract class Worker {
  abstract readonly mode: 'local' | 'remote';
  readonly #ready = deferred<EngineName>();
  readonly #gone = deferred();
  #fault: string | undefined;
  alive = true;
  listener: WorkerListener | undefined;
  /** The most that a server allows. */
  ceiling: Limits | undefined;

  get ready(): Promise<EngineName> {
    return this.#ready.promise;
  }

  get gone(): Promise<void> {
    return this.#gone.promise;
  }

  abstract send(message: HostMessage): void;
  abstract keepHostAlive(keep: boolean): void;
  /** Must lead to `died`. */
  protected abstract stop(): void;
  protected abstract notStarted(reason: string): JarvisError;

  kill(fault?: string): void {
    this.#fault ??= fault;
    this.alive = false;
    this.stop();
  }

  protected receive(line: string): void {
    if (!this.alive) return;
    try {
      const message: WorkerMessage = JSON.parse(line);
      if (this.listener) this.listener.onMessage(message);
      else if (message.type === 'unavailable') this.kill(message.reason);
      else if (message.type === 'ready') {
        this.ceiling = message.ceiling;
        this.#ready.resolve(message.engine);
      }
    } catch (error) {
      this.kill(`it sent a bad message: ${messageOf(error)}`);
    }
  }

  protected died(how: string, stderr: string): void {
    this.alive = false;
    const reason = this.#fault ?? how;
    this.#ready.reject(this.notStarted(reason));
    this.listener?.onDeath(reason, stderr);
    this.#gone.resolve();
  }
}
