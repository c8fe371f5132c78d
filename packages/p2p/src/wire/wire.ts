import { messageOf } from '@jarvis/core/internal';
import type { Network, Packet, Route } from '../swim/protocol.ts';
import { type Frame, MAX_FRAME_BYTES, MAX_HEADER_BYTES, readFrame } from './frames.ts';
import { Outbox, unavailable } from './outbox.ts';
import { openPacket, PACKET_MARK, sealPacket } from './packets.ts';
import { MAX_DATAGRAM_BYTES, type Sockets } from './sockets.ts';

/** How long a connection to an address that is no member's stays open. */
const STRANGER_MS = 5000;
/** An older connection to a new member may have met another process there. ZeroMQ then tries rarely, or never again. */
const FRESH_MS = 250;

interface Connection {
  outbox: Outbox;
  /** Set while the address is no member's. */
  stranger?: { since: number; expiry: NodeJS.Timeout };
}

export interface WireListener {
  onPacket(packet: Packet, route: Route): void;
  onFrame(frame: Frame): void;
  isMember(address: string): boolean;
}

/** Carries packets and frames, and drops and counts whatever else arrives. */
export class Wire implements Network {
  readonly counters = { malformedFrames: 0, oversizedFrames: 0, unauthenticatedFrames: 0, closedConnections: 0 };
  /** On `performance.now()`. */
  lastUnauthenticatedAt = Number.NEGATIVE_INFINITY;
  readonly #sockets: Sockets;
  readonly #key: Buffer;
  readonly #listener: WireListener;
  readonly #connections = new Map<string, Connection>();
  #closed = false;

  constructor(sockets: Sockets, key: Buffer, listener: WireListener) {
    this.#sockets = sockets;
    this.#key = key;
    this.#listener = listener;
    sockets.listen({
      onDatagram: (bytes) => this.#onDatagram(bytes),
      onMessage: (parts) => this.#onMessage(parts),
      onFailedHandshake: () => this.#drop('unauthenticated'),
      onDisconnect: () => this.counters.closedConnections++,
    });
  }

  get waitingFrames(): number {
    return [...this.#connections.values()].reduce((sum, { outbox }) => sum + outbox.waiting, 0);
  }

  send(address: string, packet: Packet, route: Route): void {
    if (this.#closed) return;
    const bytes = sealPacket(this.#key, packet);
    if (route === 'datagram' && bytes.length <= MAX_DATAGRAM_BYTES) this.#sockets.sendDatagram(address, bytes);
    else this.stream(address, bytes).catch(() => {});
  }

  stream(address: string, bytes: Buffer): Promise<void> {
    try {
      return this.#outboxFor(address).send(bytes);
    } catch (error) {
      return Promise.reject(unavailable(address, `cannot be connected to: ${messageOf(error)}`));
    }
  }

  /** Rejects what waits for the address, so that none of it reaches the next process there. */
  disconnect(address: string, problem = 'has gone'): void {
    const open = this.#connections.get(address);
    this.#connections.delete(address);
    clearTimeout(open?.stranger?.expiry);
    open?.outbox.close(problem);
  }

  close(): Promise<void> {
    this.#closed = true;
    for (const address of this.#connections.keys())
      this.disconnect(address, 'had not been sent to when this one stopped');
    return this.#sockets.close();
  }

  #outboxFor(address: string): Outbox {
    const open = this.#connections.get(address);
    if (open?.stranger && this.#listener.isMember(address)) {
      clearTimeout(open.stranger.expiry);
      if (performance.now() - open.stranger.since > FRESH_MS) this.disconnect(address);
      open.stranger = undefined;
    }
    return (this.#connections.get(address) ?? this.#connect(address)).outbox;
  }

  #connect(address: string): Connection {
    const connection: Connection = { outbox: new Outbox(address, this.#sockets.connect(address)) };
    if (!this.#listener.isMember(address))
      connection.stranger = {
        since: performance.now(),
        expiry: setTimeout(() => this.disconnect(address), STRANGER_MS),
      };
    this.#connections.set(address, connection);
    return connection;
  }

  #onDatagram(bytes: Buffer): void {
    if (bytes.length > MAX_DATAGRAM_BYTES) this.#drop('oversized');
    else this.#onPacket(bytes, 'datagram');
  }

  #onMessage(parts: Buffer[]): void {
    const [bytes] = parts;
    if (!bytes || parts.length > 1) this.#drop('malformed');
    else if (bytes.length > MAX_FRAME_BYTES + MAX_HEADER_BYTES) this.#drop('oversized');
    else if (bytes[0] === PACKET_MARK) this.#onPacket(bytes, 'stream');
    else this.#onFrame(bytes);
  }

  #onPacket(bytes: Buffer, route: Route): void {
    const packet = openPacket(this.#key, bytes);
    if (typeof packet === 'string') this.#drop(packet);
    else this.#listener.onPacket(packet, route);
  }

  #onFrame(bytes: Buffer): void {
    const frame = readFrame(bytes);
    if (typeof frame === 'string') this.#drop(frame);
    else this.#listener.onFrame(frame);
  }

  #drop(reason: 'malformed' | 'oversized' | 'unauthenticated'): void {
    this.counters[`${reason}Frames`]++;
    if (reason === 'unauthenticated') this.lastUnauthenticatedAt = performance.now();
  }
}
