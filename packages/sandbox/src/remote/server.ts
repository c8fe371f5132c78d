import { createHash, timingSafeEqual } from 'node:crypto';
import { once } from 'node:events';
import type { IncomingMessage, ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { type Clock, JarvisError, messageOf, type Settings, settlesWithin, systemClock } from '@jarvis/core/internal';
import type { WebSocket } from 'ws';
import type { EngineName } from '../boundary/protocol.ts';
import { limitsOf } from '../execution/run-options.ts';
import { Pool } from '../pool/pool.ts';
import { WorkerProcess } from '../pool/worker-process.ts';
import { keyOf, LARGEST_FRAME_BYTES, RUN_PATH } from './connection.ts';
import { hangUp, relay } from './relay.ts';

// Proxies close a connection that is silent while code waits for a person.
const PING_MS = 25_000;
// Sockets that have not shown the key, beyond those that have.
const MOST_STRANGERS = 1000;
const STOPPING = 'the sandbox server is stopping';

export interface ServerOptions {
  port: number;
  host?: string;
  /** How many executions may be running, waiting for their callers or queued. Each may hold a process. */
  maxConnections?: number;
  clock?: Clock;
}

export interface SandboxServer {
  url: string;
  engine: EngineName;
  /** Takes no more work, and gives what has begun `drainTimeoutMs` to finish. */
  close(): Promise<void>;
}

/** Runs code for sandboxes in remote mode. The limits in `settings` are the most that a caller can have. */
export async function serveSandbox(settings: Settings, options: ServerOptions): Promise<SandboxServer> {
  const { port, host = '127.0.0.1', maxConnections = 64, clock = systemClock } = options;
  const expected = digest(`Bearer ${keyOf(settings)}`);
  const [{ createServer, STATUS_CODES }, { WebSocketServer }] = await Promise.all([import('node:http'), import('ws')]);
  const pool = new Pool(() => new WorkerProcess(settings.sandboxEngine), settings.sandboxPoolSize);
  const limits = { ceiling: limitsOf(settings), timeoutMs: settings.sandboxTimeoutMs, clock };
  const sockets = new WebSocketServer({ noServer: true, maxPayload: LARGEST_FRAME_BYTES });
  const queued = new Set<AbortController>();
  let closing: Promise<void> | undefined;

  // An engine that does not load should stop the start, and not each caller.
  const first = await pool.acquire(new AbortController().signal);
  const { engine } = first;
  first.release();

  function refusalOf({ url, headers }: IncomingMessage): number | undefined {
    if (!timingSafeEqual(digest(headers.authorization ?? ''), expected)) return 401;
    if (url !== RUN_PATH) return 404;
    return closing || sockets.clients.size >= maxConnections ? 503 : undefined;
  }

  async function accept(socket: WebSocket): Promise<void> {
    const waiting = new AbortController();
    const ping = setInterval(() => socket.ping(), PING_MS);
    socket.on('error', () => socket.terminate());
    socket.on('close', () => {
      clearInterval(ping);
      waiting.abort();
    });
    queued.add(waiting);
    try {
      const lease = await pool.acquire(waiting.signal);
      if (waiting.signal.aborted) lease.release();
      waiting.signal.throwIfAborted();
      relay(socket, lease, limits);
    } catch (error) {
      hangUp(socket, messageOf(error));
    } finally {
      queued.delete(waiting);
    }
  }

  const server = createServer({ headersTimeout: 10_000, requestTimeout: 10_000, keepAlive: true }, answer);
  server.maxConnections = maxConnections + MOST_STRANGERS;
  server.on('upgrade', (request, socket, head) => {
    const status = refusalOf(request);
    socket.on('error', () => {});
    if (!status) sockets.handleUpgrade(request, socket, head, (opened) => void accept(opened));
    else socket.end(`HTTP/1.1 ${status} ${STATUS_CODES[status]}\r\nConnection: close\r\n\r\n`, () => socket.destroy());
  });
  try {
    await once(server.listen(port, host), 'listening');
  } catch (cause) {
    await pool.close();
    const message = `The sandbox server cannot listen (${messageOf(cause)}). Choose another --port or --host.`;
    throw new JarvisError('SANDBOX_UNAVAILABLE', message, { cause });
  }

  async function close(): Promise<void> {
    const stopped = new Promise((resolve) => server.close(resolve));
    server.closeAllConnections();
    for (const waiting of queued) waiting.abort(STOPPING);
    await settlesWithin(clock, settings.drainTimeoutMs, stopped);
    for (const socket of sockets.clients) hangUp(socket, STOPPING);
    await pool.close();
    for (const socket of sockets.clients) socket.terminate();
    await stopped;
  }

  const { address, family, port: bound } = server.address() as AddressInfo;
  return {
    url: `http://${family === 'IPv6' ? `[${address}]` : address}:${bound}`,
    engine,
    close(): Promise<void> {
      closing ??= close();
      return closing;
    },
  };
}

function answer({ url }: IncomingMessage, response: ServerResponse): void {
  const isHealth = url?.split('?')[0] === '/health';
  const error = `This server has only /health, and a WebSocket at ${RUN_PATH}. A proxy must pass upgrades on.`;
  response.writeHead(isHealth ? 200 : 404, { 'content-type': 'application/json' });
  response.end(JSON.stringify(isHealth ? { status: 'ok' } : { error }));
}

/** Digests are of one length, so comparing them tells nothing of the key's. */
function digest(text: string): Buffer {
  return createHash('sha256').update(text).digest();
}
