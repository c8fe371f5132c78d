import { JarvisError, messageOf, type Settings } from '@jarvis/core/internal';
import type { WebSocket } from 'ws';
import { type HostMessage, OUT_OF_MEMORY } from '../boundary/protocol.ts';
import { Worker } from '../pool/worker.ts';
import { CLOSED_BY, keyOf, LARGEST_FRAME_BYTES, RUN_PATH } from './connection.ts';

const HANDSHAKE_TIMEOUT_MS = 10_000;
const PROBE_AFTER_MS = 30_000;

export interface ServerAddress {
  url: URL;
  key: string;
}

export function serverOf(settings: Settings): ServerAddress {
  if (settings.sandboxServiceUrl === undefined) {
    const message = 'SANDBOX_MODE is "remote", so set SANDBOX_SERVICE_URL to the address of `jarvis sandbox serve`.';
    throw new JarvisError('INVALID_SETTING', message, { retryable: false });
  }
  const { origin, pathname } = new URL(settings.sandboxServiceUrl);
  return { url: new URL(origin + pathname.replace(/\/$/, '') + RUN_PATH), key: keyOf(settings) };
}

/** A process on a sandbox server, for one execution. */
export class RemoteWorker extends Worker {
  readonly mode = 'remote';
  readonly #origin: string;
  #socket: WebSocket | undefined;
  #refusal: number | undefined;

  constructor(server: ServerAddress) {
    super();
    this.#origin = server.url.origin;
    this.#connect(server).catch((error) => this.died(messageOf(error), ''));
  }

  send(message: HostMessage): void {
    this.#socket?.send(JSON.stringify(message));
  }

  /** It is never idle. */
  keepHostAlive(): void {}

  protected stop(): void {
    this.#socket?.terminate();
  }

  protected notStarted(reason: string): JarvisError {
    const status = this.#refusal;
    const isOurFault = status !== undefined && status < 500 && status !== 429;
    let problem = `cannot be reached (${reason}). Check SANDBOX_SERVICE_URL, and that \`jarvis sandbox serve\` is running`;
    if (isOurFault) problem = `answered ${status}. Set SANDBOX_SERVICE_URL to a sandbox server of this version`;
    if (status === 401) problem = 'refused the key. Give both sides the same SANDBOX_API_KEY';
    if (status === 503) problem = 'is full or stopping. Try again, or raise its --max-connections';
    return new JarvisError('SANDBOX_UNAVAILABLE', `The sandbox server at ${this.#origin} ${problem}.`, {
      retryable: isOurFault ? false : undefined,
    });
  }

  async #connect({ url, key }: ServerAddress): Promise<void> {
    const { WebSocket } = await import('ws');
    if (!this.alive) throw new Error('it is no longer needed');
    const socket = new WebSocket(url, {
      headers: { authorization: `Bearer ${key}` },
      handshakeTimeout: HANDSHAKE_TIMEOUT_MS,
      maxPayload: LARGEST_FRAME_BYTES,
      perMessageDeflate: false,
    });
    this.#socket = socket;
    socket.on('upgrade', (response) => response.socket.setKeepAlive(true, PROBE_AFTER_MS));
    socket.on('unexpected-response', (_request, { statusCode }) => {
      this.#refusal = statusCode;
      this.kill(`it answered ${statusCode}`);
    });
    socket.on('error', (error) => this.kill(messageOf(error instanceof AggregateError ? error.errors[0] : error)));
    socket.on('message', (frame) => this.receive(String(frame)));
    socket.on('close', (code, reason) =>
      this.died(
        String(reason) || 'the connection to the sandbox server was lost',
        code === CLOSED_BY.memory ? OUT_OF_MEMORY : '',
      ),
    );
  }
}
