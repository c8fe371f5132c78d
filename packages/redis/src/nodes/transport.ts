import { randomBytes } from 'node:crypto';
import { hostname } from 'node:os';
import {
  type AgentCard,
  type ClusterNode,
  type ClusterParts,
  JarvisError,
  settlesWithin,
  systemClock,
  type Transport,
  type TransportHealth,
  type TransportListener,
} from '@jarvis/core/internal';
import type { Redis } from 'ioredis';
import { Awaited, inBackground } from '../background.ts';
import { channelPrefix, connect, createClient, keyPrefix, redisUnavailable } from '../connection.ts';
import { BEAT_MS, Directory, SUSPECT_MS } from './directory.ts';
import { FRAME, Lane, PROBE, RECEIPT } from './lane.ts';

// By default Redis cuts off a subscriber that is 32 MB behind.
const LARGEST_FRAME_BYTES = 8 * 1024 * 1024;
const BEATS_UNTIL_RECONNECT = 10;
const FAREWELL_MS = 500;
const ID_LENGTH = 16;
const HEAD = new RegExp(`^[${FRAME}${PROBE}${RECEIPT}][0-9a-f]{${ID_LENGTH}} `);

export function createTransport(parts: ClusterParts): Transport {
  return new RedisTransport(parts);
}

/** Finds nodes in a directory in Redis, and reaches each on a channel of its own. */
class RedisTransport implements Transport {
  readonly nodeId = randomBytes(ID_LENGTH / 2).toString('hex');
  readonly #parts: ClusterParts;
  readonly #name: string;
  readonly #client: Redis;
  readonly #subscriber: Redis;
  readonly #channel: string;
  readonly #directory: Directory;
  readonly #lanes = new Map<string, Lane>();
  readonly #awaited = new Awaited();
  readonly #counters = { framesSent: 0, framesReceived: 0, malformedFrames: 0, connectionsLost: 0 };
  #listener: TransportListener | undefined;
  #agents: readonly AgentCard[] = [];
  #heart: NodeJS.Timeout | undefined;
  #beating: Promise<void> | undefined;
  #beatsAgain = false;
  #unansweredBeats = 0;
  #isSubscribed = false;
  #fault: unknown;
  #closing: Promise<void> | undefined;

  constructor(parts: ClusterParts) {
    this.#parts = parts;
    this.#name = parts.settings.nodeName ?? hostname();
    // A frame is neither kept for later nor sent twice.
    const once = { enableOfflineQueue: false, maxRetriesPerRequest: 0, autoResendUnfulfilledCommands: false };
    this.#client = inBackground(createClient(parts, 'nodes', once));
    this.#subscriber = inBackground(createClient(parts, 'frames', { ...once, autoResubscribe: false }));
    this.#channel = `${channelPrefix(this.#client, parts.settings)}nodes`;
    this.#directory = new Directory(this.#client, keyPrefix(parts.settings), this.#channel, this.nodeId, () =>
      this.#review(),
    );
  }

  get nodes(): readonly ClusterNode[] {
    return this.#directory.nodes;
  }

  async start(listener: TransportListener): Promise<void> {
    const { settings } = this.#parts;
    const clients = [this.#client, this.#subscriber];
    this.#listener = listener;
    this.#subscriber.on('message', (channel, message) => this.#receive(channel, message));
    await Promise.all(clients.map((client) => connect(client, settings)));
    for (const client of clients) {
      client.on('ready', () => void this.#beatSoon());
      client.on('close', () => {
        if (!this.#fault) this.#counters.connectionsLost++;
        if (client === this.#subscriber) this.#isSubscribed = false;
        this.#fault = connectionLost();
      });
    }
    if (this.#closing) return;
    this.#heart = setInterval(() => this.#tick(), BEAT_MS).unref();
    await this.announce([]);
  }

  async announce(agents: readonly AgentCard[]): Promise<void> {
    this.#agents = agents;
    await this.#awaited.hold(this.#beatSoon());
    if (this.#fault && !this.#closing) throw redisUnavailable(this.#parts.settings, this.#fault);
  }

  send(nodeId: string, frame: string): Promise<void> {
    const bytes = Buffer.byteLength(frame);
    if (bytes <= LARGEST_FRAME_BYTES) return this.#awaited.hold(this.#laneTo(nodeId).send(frame, bytes));
    const message = `A message of ${bytes} bytes is over the limit of 8 MiB between nodes. Put the data in blob storage, and send its path.`;
    return Promise.reject(new JarvisError('VALUE_TOO_LARGE', message, { retryable: false }));
  }

  health(): TransportHealth {
    const isSilent = this.#unansweredBeats * BEAT_MS > SUSPECT_MS - BEAT_MS;
    const fault = this.#fault ?? (isSilent ? new Error('it does not answer') : undefined);
    const suspects = this.nodes.filter(({ status }) => status === 'suspect');
    const problems = fault
      ? [redisUnavailable(this.#parts.settings, fault).message]
      : suspects.map(
          ({ name, nodeId }) => `The node ${name} (${nodeId}) has gone silent. Check that it runs and reaches Redis.`,
        );
    return {
      status: problems.length > 0 ? 'degraded' : this.nodes.length > 0 ? 'healthy' : 'isolated',
      problems,
      counters: { ...this.#counters, malformedCards: this.#directory.malformedCards },
    };
  }

  close(): Promise<void> {
    this.#closing ??= this.#close();
    return this.#closing;
  }

  get #isConnected(): boolean {
    return this.#client.status === 'ready' && this.#subscriber.status === 'ready';
  }

  async #close(): Promise<void> {
    clearInterval(this.#heart);
    this.#listener = undefined;
    // Those who hear of it must find nobody listening.
    if (this.#heart) {
      const farewell = this.#subscriber.unsubscribe().finally(() => this.#directory.leave());
      await settlesWithin(systemClock, FAREWELL_MS, farewell);
    }
    this.#client.disconnect();
    this.#subscriber.disconnect();
    for (const lane of this.#lanes.values()) lane.close();
  }

  /** Counting ticks, not time, keeps a pause of this process from looking like one of Redis. */
  #tick(): void {
    if (!this.#beating) void this.#beatSoon();
    else if (++this.#unansweredBeats % BEATS_UNTIL_RECONNECT === 0)
      for (const client of [this.#client, this.#subscriber]) if (client.status === 'ready') client.disconnect(true);
  }

  /** Never rejects. */
  #beatSoon(): Promise<void> {
    this.#beatsAgain = true;
    if (!this.#closing) this.#beating ??= this.#beatWhileAsked();
    return this.#beating ?? Promise.resolve();
  }

  async #beatWhileAsked(): Promise<void> {
    do {
      this.#beatsAgain = false;
      // While a connection is being made, ioredis lets a subscription through, and then fails its own check for it.
      const fault = await (this.#isConnected ? this.#beat().catch((error: unknown) => error) : connectionLost());
      this.#fault = this.#isConnected && (fault || this.#isSubscribed) ? fault : connectionLost();
      this.#unansweredBeats = 0;
    } while (this.#beatsAgain && !this.#closing);
    this.#beating = undefined;
  }

  /** A node says that it is there only while it can hear. */
  async #beat(): Promise<void> {
    if (this.#isSubscribed) await this.#subscriber.ping();
    else await this.#subscriber.subscribe(this.#channel, `${this.#channel}:${this.nodeId}`);
    this.#isSubscribed = true;
    if (!this.#closing) await this.#directory.beat({ name: this.#name, agents: this.#agents });
  }

  #receive(channel: string, message: string): void {
    if (channel === this.#channel) {
      this.#directory.forget(message);
      void this.#beatSoon();
      return;
    }
    const [kind, from, body] = [message[0], message.slice(1, ID_LENGTH + 1), message.slice(ID_LENGTH + 2)];
    if (!HEAD.test(message)) this.#counters.malformedFrames++;
    else if (kind === RECEIPT) this.#lanes.get(from)?.takeReceipt(body);
    // If the receipt is lost, the probe comes again.
    else if (kind === PROBE) this.#publish(from, RECEIPT, body).catch(() => {});
    else {
      this.#counters.framesReceived++;
      this.#listener?.onFrame(from, body);
    }
  }

  #laneTo(nodeId: string): Lane {
    let lane = this.#lanes.get(nodeId);
    if (!lane) {
      lane = new Lane({
        publish: (kind, body) => this.#publish(nodeId, kind, body),
        checkIsThere: () => {
          if (!this.#knows(nodeId)) throw unavailable(nodeId, 'has gone');
        },
      });
      this.#lanes.set(nodeId, lane);
    }
    return lane;
  }

  async #publish(nodeId: string, kind: string, body: string): Promise<void> {
    if (this.#closing) throw unavailable(nodeId, 'cannot be reached, since this one has left');
    let listeners: number;
    try {
      listeners = await this.#client.publish(`${this.#channel}:${nodeId}`, `${kind}${this.nodeId} ${body}`);
    } catch (error) {
      const cause = redisUnavailable(this.#parts.settings, this.#fault ?? error);
      throw new JarvisError('NODE_UNAVAILABLE', `The node ${nodeId} cannot be reached. ${cause.message}`);
    }
    if (listeners === 0) throw unavailable(nodeId, 'is not listening');
    if (kind === FRAME) this.#counters.framesSent++;
  }

  #knows(nodeId: string): boolean {
    return this.nodes.some((node) => node.nodeId === nodeId);
  }

  #review(): void {
    for (const [nodeId, lane] of this.#lanes) if (lane.isIdle && !this.#knows(nodeId)) this.#lanes.delete(nodeId);
    this.#listener?.onNodes();
  }
}

function unavailable(nodeId: string, problem: string): JarvisError {
  return new JarvisError('NODE_UNAVAILABLE', `The node ${nodeId} ${problem}. See mesh.getDiagnostics().`);
}

function connectionLost(): Error {
  return new Error('the connection is lost');
}
