import { once } from 'node:events';
import { type AddressInfo, connect, createServer, isIPv6, type Socket } from 'node:net';
import type { AddressGuard } from './address-guard.ts';

// SOCKS 5, RFC 1928. Chromium always sends the host as a name, also if it is an address.
const NO_AUTHENTICATION = Buffer.from([5, 0]);
const CONNECT_TO_NAME = Buffer.from([5, 1, 0, 3]);
const CONNECTED = Buffer.from([5, 0, 0, 1, 0, 0, 0, 0, 0, 0]);
const FAILED = Buffer.from([5, 1, 0, 1, 0, 0, 0, 0, 0, 0]);

export interface GuardedProxy {
  url: string;
  /** Also ends every connection. */
  close(): void;
}

/**
 * A proxy on loopback that connects only where the guard lets it. It sees every connection of a browser, which hooks in
 * the browser do not: they miss redirects, and cannot know which address a name will turn out to have.
 */
export async function startGuardedProxy(
  guard: AddressGuard,
  onFailure: (host: string, error: unknown) => void,
): Promise<GuardedProxy> {
  const sockets = new Set<Socket>();
  const track = (socket: Socket): Socket => {
    sockets.add(socket);
    return socket.on('error', () => socket.destroy()).on('close', () => sockets.delete(socket));
  };

  async function serve(client: Socket): Promise<void> {
    const { host, port } = await readRequest(client);
    let server: Socket;
    try {
      const url = new URL(`http://${isIPv6(host) ? `[${host}]` : host}:${port}`);
      server = track(connect({ host: url.hostname.replace(/^\[|\]$/g, ''), port, lookup: guard(url), noDelay: true }));
      client.once('close', () => server.destroySoon());
      await once(server, 'connect');
    } catch (error) {
      onFailure(host, error);
      client.end(FAILED).resume();
      return;
    }
    client.write(CONNECTED);
    server.once('error', () => client.destroy());
    client.pipe(server).pipe(client);
  }

  const listener = createServer({ noDelay: true }, (client) => serve(track(client)).catch(() => client.destroy()));
  await once(listener.listen(0, '127.0.0.1'), 'listening');
  return {
    url: `socks5://127.0.0.1:${(listener.address() as AddressInfo).port}`,
    close(): void {
      listener.close();
      for (const socket of sockets) socket.destroy();
    },
  };
}

async function readRequest(client: Socket): Promise<{ host: string; port: number }> {
  const greeting = await read(client, 2);
  if (greeting[0] !== NO_AUTHENTICATION[0]) throw new Error('Not SOCKS 5');
  await read(client, greeting.readUInt8(1));
  client.write(NO_AUTHENTICATION);
  const head = await read(client, 5);
  if (!head.subarray(0, 4).equals(CONNECT_TO_NAME)) throw new Error('Not a request to connect to a name');
  const length = head.readUInt8(4);
  const target = await read(client, length + 2);
  return { host: target.toString('latin1', 0, length), port: target.readUInt16BE(length) };
}

async function read(socket: Socket, length: number): Promise<Buffer> {
  const parts: Buffer[] = [];
  for (let missing = length; missing > 0; ) {
    // Asking for more than has come would make "readable" fire again at once.
    const part: Buffer | null = socket.read(Math.min(missing, socket.readableLength || 1));
    if (part) {
      parts.push(part);
      missing -= part.length;
    } else await once(socket, 'readable');
  }
  return Buffer.concat(parts);
}
