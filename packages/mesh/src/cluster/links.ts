import type { Logger } from '@jarvis/core';
import { decode, encode, inScope, isRecord, JarvisError, messageOf, type Transport } from '@jarvis/core/internal';

type Handler = (argument: never, from: string) => unknown;
type Frame = { id: number; method: string; argument: unknown } | { id: number; result?: unknown; error?: unknown };

interface Pending {
  nodeId: string;
  bootId: string | undefined;
  timer: NodeJS.Timeout | undefined;
  resolve(result: unknown): void;
  reject(error: unknown): void;
}

const PATIENCE_MS = 10_000;

/** Calls between nodes, over a transport's frames. */
export class Links {
  /** Frames that were no call and no answer. */
  unreadableFrames = 0;
  readonly #transport: Transport;
  readonly #logger: Logger;
  readonly #handlers = new Map<string, Handler>();
  readonly #pending = new Map<number, Pending>();
  // A late answer to the process that had this address before must not be taken for one to this.
  #lastId = Math.floor(Math.random() * 2 ** 50);

  constructor(transport: Transport, logger: Logger) {
    this.#transport = transport;
    this.#logger = logger;
  }

  handle(method: string, handler: Handler): void {
    this.#handlers.set(method, handler);
  }

  /** With `patienceMs` infinite, it waits for as long as the node is there. */
  call<Result>(nodeId: string, method: string, argument: unknown, patienceMs = PATIENCE_MS): Promise<Result> {
    if (nodeId === this.#transport.nodeId) return this.#invoke(method, argument, nodeId) as Promise<Result>;
    return new Promise((resolve, reject) => {
      const id = ++this.#lastId;
      const frame = encode({ id, method, argument }, 'The message for another node');
      const giveUp = (): void => this.#take(id)?.reject(unavailable(nodeId, `did not answer within ${patienceMs} ms`));
      const timer = Number.isFinite(patienceMs) ? setTimeout(giveUp, Math.min(patienceMs, 2 ** 31 - 1)) : undefined;
      this.#pending.set(id, { nodeId, bootId: this.#bootOf(nodeId), timer, resolve, reject });
      this.#transport.send(nodeId, frame).catch((error: unknown) => this.#take(id)?.reject(error));
    });
  }

  receive(from: string, text: string): void {
    const frame = readFrame(text);
    if (!frame) this.unreadableFrames++;
    else if ('method' in frame) void this.#answer(from, frame.id, this.#invoke(frame.method, frame.argument, from));
    else if ('error' in frame) this.#take(frame.id)?.reject(frame.error);
    else this.#take(frame.id)?.resolve(frame.result);
  }

  /** Ends the calls to nodes that have gone or restarted since. */
  dropGone(): void {
    for (const [id, { nodeId, bootId }] of this.#pending) {
      if (bootId !== undefined && this.#bootOf(nodeId) !== bootId)
        this.#take(id)?.reject(unavailable(nodeId, 'has gone'));
    }
  }

  close(): void {
    for (const [id, { nodeId }] of this.#pending)
      this.#take(id)?.reject(unavailable(nodeId, 'had not answered when this one stopped'));
  }

  async #invoke(method: string, argument: unknown, from: string): Promise<unknown> {
    const handler = this.#handlers.get(method);
    if (handler) return inScope(undefined, () => handler(argument as never, from));
    throw unavailable(this.#transport.nodeId, `is still starting, or is of a release that does not know "${method}"`);
  }

  async #answer(to: string, id: number, outcome: Promise<unknown>): Promise<void> {
    const send = (fields: object): Promise<void> => this.#transport.send(to, encode({ id, ...fields }, 'The answer'));
    try {
      await send(await outcome.then((result) => (result === undefined ? {} : { result })));
    } catch (thrown) {
      const error = thrown instanceof JarvisError ? thrown : new Error(messageOf(thrown));
      await (async () => send({ error }))().catch((err: unknown) =>
        this.#logger.debug({ err }, `The node ${to} got no answer`),
      );
    }
  }

  #take(id: number): Pending | undefined {
    const pending = this.#pending.get(id);
    this.#pending.delete(id);
    clearTimeout(pending?.timer);
    return pending;
  }

  #bootOf(nodeId: string): string | undefined {
    return this.#transport.nodes.find((node) => node.nodeId === nodeId)?.bootId;
  }
}

function readFrame(text: string): Frame | undefined {
  try {
    const frame = decode(text);
    return isRecord(frame) && typeof frame.id === 'number' ? (frame as Frame) : undefined;
  } catch {
    return undefined;
  }
}

function unavailable(nodeId: string, problem: string): JarvisError {
  return new JarvisError('NODE_UNAVAILABLE', `The node ${nodeId} ${problem}. See mesh.getDiagnostics().`);
}
