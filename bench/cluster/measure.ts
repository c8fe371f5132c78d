// Starts a Redis, times the kinds of round trip named as arguments in turns, and prints each one's times as JSON.
import { type ChildProcess, fork, spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { type AddressInfo, createServer } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { Addresses } from './ends.ts';

const WARM_UP_ROUNDS = 8;
const TIMED_ROUNDS = 10;
const TRIPS_PER_ROUND = 500;

const folder = mkdtempSync(join(tmpdir(), 'jarvis-bench-'));
const children: ChildProcess[] = [];

async function freePort(): Promise<number> {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address() as AddressInfo;
  await once(server.close(), 'close');
  return port;
}

async function startRedis(): Promise<number> {
  const port = await freePort();
  const redis = spawn('redis-server', [
    '--port',
    String(port),
    '--bind',
    '127.0.0.1',
    '--dir',
    folder,
    '--save',
    '',
    '--appendonly',
    'yes',
  ]);
  children.push(redis);
  await new Promise((resolve, reject) => {
    redis.on('error', (cause) => reject(new Error('This suite needs redis-server on the PATH.', { cause })));
    redis.stdout.on('data', (text) => /ready to accept/i.test(String(text)) && resolve(port));
  });
  return port;
}

async function answerOf<Answer>(child: ChildProcess): Promise<Answer> {
  const stop = new AbortController();
  const died = once(child, 'exit', stop).then(() => Promise.reject(new Error('A process of the benchmark has ended.')));
  const [answer] = await Promise.race([once(child, 'message'), died]).finally(() => stop.abort());
  return answer;
}

async function startEnd(kind: string, side: string, addresses: Omit<Addresses, 'dataDir'>): Promise<ChildProcess> {
  const given = JSON.stringify({ ...addresses, dataDir: join(folder, `${kind}-${side}`) });
  const child = fork(join(import.meta.dirname, 'end.ts'), [kind, side, given], { stdio: ['ignore', 2, 2, 'ipc'] });
  children.push(child);
  await answerOf(child);
  return child;
}

try {
  const redisPort = await startRedis();
  const pairs: { kind: string; near: ChildProcess; times: number[] }[] = [];
  for (const kind of process.argv.slice(2)) {
    const addresses = { redisPort, port: await freePort() };
    await startEnd(kind, 'far', addresses);
    pairs.push({ kind, near: await startEnd(kind, 'near', addresses), times: [] });
  }
  for (let round = -WARM_UP_ROUNDS; round < TIMED_ROUNDS; round++) {
    for (const { near, times } of pairs) {
      near.send(TRIPS_PER_ROUND);
      const measured = await answerOf<number[]>(near);
      if (round >= 0) times.push(...measured);
    }
  }
  console.log(JSON.stringify(pairs.map(({ times }) => times)));
} finally {
  const running = children.filter(({ exitCode, pid }) => pid !== undefined && exitCode === null);
  await Promise.all(running.reverse().map((child) => child.kill('SIGKILL') && once(child, 'exit')));
  rmSync(folder, { recursive: true });
}
