import { randomInt } from 'node:crypto';
import { createSocket } from 'node:dgram';
import { once } from 'node:events';
import { type AddressInfo, connect, createServer } from 'node:net';
import type { Settings } from '@jarvis/core';
import { resolveSettings, systemClock } from '@jarvis/core/internal';
import { createTransport } from '@jarvis/p2p/internal';
import { onTestFinished } from 'vitest';

export const SECRET = 'correct horse battery staple';
export const portOf = (nodeId: string) => Number(nodeId.split(':').at(-1));

export function transportWith(settings: Partial<Settings>, warnings: string[] = []) {
  const logger = { warn: (text: string) => warnings.push(text) };
  const transport = createTransport({
    settings: resolveSettings({ bindPort: 0, ...settings }, {}),
    clock: systemClock,
    logger,
  });
  onTestFinished(() => transport.close());
  return transport;
}

export async function startNode(settings: Partial<Settings> = {}) {
  const frames: string[] = [];
  const warnings: string[] = [];
  const transport = transportWith(settings, warnings);
  await transport.start({ onFrame: (_from, frame) => frames.push(frame), onNodes() {} });
  return Object.assign(transport, { frames, warnings });
}

/** A port that a node of this test has just given back. It lies below those that the system hands out to others. */
export async function freePort(): Promise<number> {
  const bindPort = randomInt(20_000, 30_000);
  try {
    await (await startNode({ bindPort })).close();
    return bindPort;
  } catch (error) {
    if (error.code !== 'CANNOT_LISTEN') throw error;
    return freePort();
  }
}

/** Passes TCP and UDP on to `target.port`, and records both directions. */
export async function startRelay() {
  const target = { port: 0 };
  const seen = { tcp: [] as Buffer[], udp: [] as Buffer[] };
  const port = await freePort();
  const server = createServer((near) => {
    const far = connect(target.port, '127.0.0.1');
    for (const [from, to] of [
      [near, far],
      [far, near],
    ]) {
      from.on('data', (bytes) => seen.tcp.push(bytes)).on('error', () => {});
      from.on('close', () => to.destroy()).pipe(to);
    }
  });
  const udp = createSocket('udp4').on('message', (bytes) => {
    seen.udp.push(bytes);
    udp.send(bytes, target.port, '127.0.0.1');
  });
  await once(udp.bind(port, '127.0.0.1'), 'listening');
  await once(server.listen(port, '127.0.0.1'), 'listening');
  onTestFinished(() => {
    server.close();
    udp.close();
  });
  return { address: `127.0.0.1:${(server.address() as AddressInfo).port}`, target, seen };
}
