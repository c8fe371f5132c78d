import { createSocket, type Socket } from 'node:dgram';
import { once } from 'node:events';
import { isIPv4, isIPv6 } from 'node:net';
import { setImmediate } from 'node:timers/promises';
import { codeOf, JarvisError, messageOf, settlesWithin, systemClock } from '@jarvis/core/internal';
import type { Pull } from 'zeromq';
import { type Address, formatAddress, parseAddress } from './address.ts';
import { MAX_FRAME_BYTES } from './frames.ts';
import type { Keys } from './keys.ts';
import { QUEUED_FRAMES, type SendingSocket } from './outbox.ts';

type ZeroMq = typeof import('zeromq');

export const MAX_DATAGRAM_BYTES = 1400;
// A port that is free for UDP may be taken for TCP.
const BIND_TRIES = 8;
const RELEASE_WAIT_MS = 300;

export interface SocketListener {
  onDatagram(bytes: Buffer): void;
  onMessage(parts: Buffer[]): void;
  onFailedHandshake(): void;
  onDisconnect(): void;
}

/** One port number: UDP for datagrams, and TCP for ZeroMQ. */
export class Sockets {
  readonly address: Address;
  readonly #zeromq: ZeroMq;
  readonly #curve: Keys['curve'];
  readonly #udp: Socket;
  readonly #pull: Pull;

  private constructor(zeromq: ZeroMq, curve: Keys['curve'], address: Address, udp: Socket, pull: Pull) {
    this.address = address;
    this.#zeromq = zeromq;
    this.#curve = curve;
    this.#udp = udp;
    this.#pull = pull;
  }

  /** `host` is an IP address. */
  static async bind({ host, port }: Address, curve: Keys['curve']): Promise<Sockets> {
    const zeromq = await loadZeroMq();
    for (let tries = 1; ; tries++) {
      const udp = createSocket(isIPv6(host) ? 'udp6' : 'udp4');
      const pull = new zeromq.Pull({
        linger: 0,
        ipv6: isIPv6(host),
        receiveHighWaterMark: QUEUED_FRAMES,
        // ZeroMQ cuts the connection without reading such a message, and does not say why. Smaller ones can be counted.
        maxMessageSize: 2 * MAX_FRAME_BYTES,
        ...(curve && { curveServer: true, curveSecretKey: curve.secretKey }),
      });
      try {
        await once(udp.bind({ address: host, port, exclusive: true }), 'listening');
        const address = { host, port: udp.address().port };
        await pull.bind(`tcp://${formatAddress(address)}`);
        return new Sockets(zeromq, curve, address, udp, pull);
      } catch (cause) {
        udp.close();
        pull.close();
        if (codeOf(cause) !== 'EADDRINUSE' || port !== 0 || tries === BIND_TRIES)
          throw cannotListen({ host, port }, cause);
      }
    }
  }

  listen(listener: SocketListener): void {
    // An error here is about one datagram, and the protocol expects to lose some.
    this.#udp.on('message', listener.onDatagram).on('error', () => {});
    const { events } = this.#pull;
    events.on('handshake:error:protocol', listener.onFailedHandshake);
    events.on('disconnect', listener.onDisconnect);
    void this.#read(listener);
  }

  sendDatagram(to: string, bytes: Buffer): void {
    const address = parseAddress(to);
    if (!address) return;
    const host = isIPv6(this.address.host) && isIPv4(address.host) ? `::ffff:${address.host}` : address.host;
    this.#udp.send(bytes, address.port, host, () => {});
  }

  /** It connects in the background, and again whenever the connection breaks. */
  connect(to: string): SendingSocket {
    const curve = this.#curve;
    const push = new this.#zeromq.Push({
      linger: 0,
      ipv6: to.startsWith('[') || (isIPv6(this.address.host) && !isIPv4(parseAddress(to)?.host ?? '')),
      sendHighWaterMark: QUEUED_FRAMES,
      reconnectMaxInterval: 1000,
      tcpKeepalive: 1,
      tcpKeepaliveIdle: 60,
      ...(curve && {
        curveServerKey: curve.publicKey,
        curvePublicKey: curve.publicKey,
        curveSecretKey: curve.secretKey,
      }),
    });
    try {
      push.connect(`tcp://${to}`);
    } catch (error) {
      push.close();
      throw error;
    }
    return push;
  }

  async close(): Promise<void> {
    // ZeroMQ gives the port back in a thread of its own.
    const released = new Promise((resolve) => this.#pull.events.on('close', resolve));
    this.#pull.close();
    await Promise.all([once(this.#udp.close(), 'close'), settlesWithin(systemClock, RELEASE_WAIT_MS, released)]);
  }

  async #read(listener: SocketListener): Promise<void> {
    while (!this.#pull.closed) {
      let parts: Buffer[];
      try {
        parts = await this.#pull.receive();
      } catch {
        // The socket was closed, or woke with nothing to read. The pause keeps a lasting fault from starving the process.
        await setImmediate();
        continue;
      }
      if (!this.#pull.closed) listener.onMessage(parts);
    }
  }
}

async function loadZeroMq(): Promise<ZeroMq> {
  try {
    return await import('zeromq');
  } catch (cause) {
    const message = `Peers need the package zeromq, which did not load (${messageOf(cause)}). Run: npm rebuild zeromq`;
    throw new JarvisError('PACKAGE_MISSING', message, { cause, retryable: false });
  }
}

export function cannotListen(address: Address, cause: unknown): JarvisError {
  const problem =
    codeOf(cause) === 'EADDRINUSE'
      ? 'the port is in use. Give each node on a machine its own bindPort (JARVISCORE_BIND_PORT), or 0 for any free one'
      : `${messageOf(cause)}. Set bindHost (JARVISCORE_BIND_HOST) to an address of this machine, and bindPort to a port that it may use`;
  return new JarvisError('CANNOT_LISTEN', `Cannot listen for peers on ${formatAddress(address)}: ${problem}.`, {
    cause,
    retryable: false,
  });
}
