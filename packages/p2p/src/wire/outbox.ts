import { JarvisError, messageOf } from '@jarvis/core/internal';

/** How many frames ZeroMQ queues for one node. While that is full, senders wait. */
export const QUEUED_FRAMES = 1000;
/** Beyond these, a sender is refused instead. */
export const MOST_WAITING_FRAMES = 100_000;
export const MOST_WAITING_BYTES = 512 * 1024 * 1024;

export interface SendingSocket {
  send(bytes: Buffer): Promise<void>;
  close(): void;
}

interface Waiting {
  bytes: Buffer;
  resolve(): void;
  reject(error: unknown): void;
  next?: Waiting;
}

/** The line for one node's socket, which takes one send at a time. */
export class Outbox {
  readonly #address: string;
  readonly #socket: SendingSocket;
  #first: Waiting | undefined;
  #last: Waiting | undefined;
  #frames = 0;
  #bytes = 0;

  constructor(address: string, socket: SendingSocket) {
    this.#address = address;
    this.#socket = socket;
  }

  get waiting(): number {
    return this.#frames;
  }

  send(bytes: Buffer): Promise<void> {
    if (this.#frames >= MOST_WAITING_FRAMES || this.#bytes + bytes.length > MOST_WAITING_BYTES)
      return Promise.reject(unavailable(this.#address, 'has too many messages waiting for it. Send fewer at once'));
    return new Promise((resolve, reject) => {
      const waiting = { bytes, resolve, reject };
      const before = this.#last;
      this.#last = waiting;
      this.#frames++;
      this.#bytes += bytes.length;
      if (before) before.next = waiting;
      else void this.#drain(waiting);
    });
  }

  /** Drops what has not left yet. */
  close(problem: string): void {
    const error = this.#first && unavailable(this.#address, problem);
    for (let waiting = this.#first; waiting; waiting = waiting.next) waiting.reject(error);
    if (this.#first) this.#first.next = undefined;
    this.#socket.close();
  }

  async #drain(first: Waiting): Promise<void> {
    for (this.#first = first; this.#first; this.#first = this.#first.next) {
      const { bytes, resolve, reject } = this.#first;
      try {
        await this.#socket.send(bytes);
        resolve();
      } catch (error) {
        reject(unavailable(this.#address, `cannot be sent to: ${messageOf(error)}`));
      }
      this.#frames--;
      this.#bytes -= bytes.length;
    }
    this.#last = undefined;
  }
}

export function unavailable(nodeId: string, problem: string): JarvisError {
  return new JarvisError('NODE_UNAVAILABLE', `The node ${nodeId} ${problem}. See mesh.getDiagnostics().`);
}
