import { randomBytes } from 'node:crypto';
import { hostname, networkInterfaces } from 'node:os';
import {
  type AgentCard,
  type Clock,
  type ClusterNode,
  type ClusterParts,
  JarvisError,
  systemClock,
  type Transport,
  type TransportHealth,
  type TransportListener,
} from '@jarvis/core/internal';
import { diagnose } from './peer-health.ts';
import { readPeerOptions } from './peer-options.ts';
import { Seeds } from './seeds.ts';
import { Swim } from './swim/swim.ts';
import { type Address, formatAddress, reachableHost } from './wire/address.ts';
import { type Frame, MAX_FRAME_BYTES, writeFrame } from './wire/frames.ts';
import { deriveKeys } from './wire/keys.ts';
import { unavailable } from './wire/outbox.ts';
import { Sockets } from './wire/sockets.ts';
import { Wire } from './wire/wire.ts';

// Setting the machine's clock must not end a suspicion.
const steadyClock: Clock = { now: () => performance.timeOrigin + performance.now(), after: systemClock.after };

interface Running {
  wire: Wire;
  swim: Swim;
  seeds: Seeds;
  bound: Address;
}

/** Opens nothing until `start()`, and has no `nodeId` before that. */
export function createTransport(parts: ClusterParts): Transport {
  return new PeerTransport(parts);
}

class PeerTransport implements Transport {
  nodeId = '';
  readonly #parts: ClusterParts;
  readonly #bootId = randomBytes(8).toString('hex');
  readonly #counters = { sentFrames: 0, receivedFrames: 0, staleFrames: 0 };
  readonly #introducedTo = new Set<string>();
  readonly #latestFrom = new Map<string, { bootId: string; serial: number }>();
  #opening: Promise<unknown> | undefined;
  #closing: Promise<void> | undefined;
  #running: Running | undefined;

  constructor(parts: ClusterParts) {
    this.#parts = parts;
  }

  get nodes(): readonly ClusterNode[] {
    return this.#running?.swim.nodes ?? [];
  }

  async start(listener: TransportListener): Promise<void> {
    this.#opening = this.#open(listener);
    await this.#opening;
    if (this.#closing) return;
    await this.#running?.seeds.join();
    await this.announce([]);
    for (const problem of this.health().problems) this.#parts.logger.warn(problem);
  }

  async announce(agents: readonly AgentCard[]): Promise<void> {
    if (!this.#closing) await this.#running?.swim.announce(agents);
  }

  send(nodeId: string, text: string): Promise<void> {
    const running = this.#running;
    if (!running || this.#closing) return Promise.reject(unavailable(nodeId, 'is out of reach, as this one has left'));
    const toBoot = nodeId === this.nodeId ? this.#bootId : running.swim.bootOf(nodeId);
    if (!toBoot) return Promise.reject(unavailable(nodeId, 'is not in the mesh'));
    const serial = this.#counters.sentFrames + 1;
    const bytes = writeFrame({ toBoot, from: this.nodeId, fromBoot: this.#bootId, serial, text });
    if (!bytes) return Promise.reject(tooLarge(nodeId));
    this.#counters.sentFrames = serial;
    if (!this.#introducedTo.has(nodeId)) {
      this.#introducedTo.add(nodeId);
      running.swim.introduce({ nodeId, bootId: toBoot });
    }
    return running.wire.stream(nodeId, bytes);
  }

  health(): TransportHealth {
    if (!this.#running)
      return { status: 'isolated', problems: ['This node is not listening. Start the mesh.'], counters: {} };
    const { swim, seeds, wire, bound } = this.#running;
    const counters = { ...this.#counters, ...wire.counters, waitingFrames: wire.waitingFrames };
    return { ...diagnose(swim, seeds, wire, bound), counters };
  }

  close(): Promise<void> {
    this.#closing ??= this.#leave();
    return this.#closing;
  }

  async #open(listener: TransportListener): Promise<void> {
    const { settings } = this.#parts;
    const options = await readPeerOptions(settings);
    const keys = await deriveKeys(options.secret, settings.namespace);
    const sockets = await Sockets.bind(options.bind, keys.curve);
    const bound = sockets.address;
    this.nodeId = formatAddress(
      options.endpoint(bound.port) ?? { host: reachableHost(bound.host, networkInterfaces()), port: bound.port },
    );
    const wire: Wire = new Wire(sockets, keys.packets, {
      onPacket: (packet, route) => swim.receive(packet, route),
      onFrame: (frame) => this.#receive(frame, listener),
      isMember: (address) => address === this.nodeId || swim.bootOf(address) !== undefined,
    });
    const swim = new Swim({
      self: { nodeId: this.nodeId, bootId: this.#bootId, name: settings.nodeName ?? hostname() },
      suspicionMs: settings.peerSuspicionMs,
      clock: steadyClock,
      network: wire,
      random: Math.random,
      onNodes: () => listener.onNodes(),
      onEnded: (nodeId) => {
        this.#introducedTo.delete(nodeId);
        this.#latestFrom.delete(nodeId);
        wire.disconnect(nodeId);
      },
    });
    this.#running = { wire, swim, seeds: new Seeds(options.seeds, this.nodeId, swim, steadyClock), bound };
    swim.start();
  }

  /** Stale is what was meant for an earlier process here, or was overtaken when a connection was made anew. */
  #receive({ toBoot, from, fromBoot, serial, text }: Frame, listener: TransportListener): void {
    const latest = this.#latestFrom.get(from);
    if (toBoot !== this.#bootId || (latest?.bootId === fromBoot && serial <= latest.serial)) {
      this.#counters.staleFrames++;
      return;
    }
    this.#latestFrom.set(from, { bootId: fromBoot, serial });
    this.#counters.receivedFrames++;
    listener.onFrame(from, text);
  }

  async #leave(): Promise<void> {
    await this.#opening?.catch(() => {});
    if (!this.#running) return;
    const { seeds, swim, wire } = this.#running;
    seeds.stop();
    await swim.leave();
    swim.stop();
    this.#running = undefined;
    await wire.close();
  }
}

function tooLarge(nodeId: string): JarvisError {
  const limit = `${MAX_FRAME_BYTES / 1024 / 1024} MiB`;
  const message = `The message for the node ${nodeId} is over the limit of ${limit}. Put the data in blob storage, and send its path.`;
  return new JarvisError('VALUE_TOO_LARGE', message, { retryable: false });
}
