import { type ChildProcess, spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { createServer } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Redis } from 'ioredis';
import { inject, onTestFinished } from 'vitest';

/** For `describe.skipIf(!hasRedis)`. */
export const hasRedis = inject('hasRedis');

/** Arguments with which Redis keeps every write that it has acknowledged. */
export const DURABLE = ['--appendonly', 'yes', '--appendfsync', 'always'];

/** A real Redis on loopback, which ends with the test. It keeps nothing on disk unless `args` say so. */
export async function startRedis(args: string[] = []) {
  const redis = await launchRedis(args);
  onTestFinished(redis.end);
  return redis;
}

/** For `beforeAll`: the caller calls `end`. */
export async function launchRedis(args: string[] = []) {
  const folder = mkdtempSync(join(tmpdir(), 'jarvis-redis-'));
  const clients: Redis[] = [];
  let port = await freePort();
  let server: ChildProcess;

  function start() {
    const fixed = ['--port', String(port), '--bind', '127.0.0.1', '--dir', folder, '--save', ''];
    server = spawn('redis-server', [...fixed, ...args], { stdio: ['ignore', 'pipe', 'pipe'] });
    return new Promise<void>((resolve, reject) => {
      let output = '';
      for (const stream of [server.stdout, server.stderr]) {
        stream.on('data', (text) => {
          output += text;
          if (/ready to accept connections/i.test(output)) resolve();
        });
      }
      server.on('error', reject).on('close', () => reject(new Error(`Redis did not start:\n${output}`)));
    });
  }

  async function signal(name: NodeJS.Signals) {
    if (server.exitCode !== null || server.signalCode !== null) return;
    server.kill(name);
    await once(server, 'close');
  }

  // Another test may take the port between the look and the start.
  for (let tries = 1; ; tries++) {
    try {
      await start();
      break;
    } catch (error) {
      if (tries === 5) throw error;
      port = await freePort();
    }
  }

  const url = `redis://127.0.0.1:${port}`;
  return {
    url,
    port,
    folder,
    /** Again, on the same port and folder. */
    start,
    stop: () => signal('SIGTERM'),
    kill: () => signal('SIGKILL'),
    /** Its connections stay open, and nothing answers. */
    freeze: () => server.kill('SIGSTOP'),
    thaw: () => server.kill('SIGCONT'),
    /** To look at it as `redis-cli` would. */
    client() {
      const client = new Redis(url, { protocol: 2, maxRetriesPerRequest: null, retryStrategy: () => 20 });
      clients.push(client.on('error', () => {}));
      return client;
    },
    async end() {
      for (const client of clients) client.disconnect();
      await signal('SIGKILL');
      rmSync(folder, { recursive: true, force: true });
    },
  };
}

export async function freePort() {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address() as { port: number };
  await once(server.close(), 'close');
  return port;
}
