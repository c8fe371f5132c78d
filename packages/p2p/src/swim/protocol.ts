import * as z from 'zod/mini';

const card = z.object({
  agentId: z.string(),
  role: z.string(),
  capabilities: z.readonly(z.array(z.string())),
  description: z.string(),
});

// Only a node raises its own incarnation, so of two reports the higher is the later.
const about = { nodeId: z.string(), incarnation: z.int() };
const alive = z.object({
  status: z.literal('alive'),
  ...about,
  bootId: z.string(),
  name: z.string(),
  agents: z.readonly(z.array(card)),
});
const suspect = z.object({ status: z.literal('suspect'), ...about, accuser: z.string() });
const gone = z.object({ status: z.enum(['dead', 'left']), ...about });
const news = z.discriminatedUnion('status', [alive, suspect, gone]);

const message = z.discriminatedUnion('type', [
  z.object({ type: z.literal('gossip') }),
  // A `nack` comes from a helper that got no `ack` either. A `sync` and its answer carry all that their senders know.
  z.object({ type: z.enum(['ping', 'ack', 'nack', 'sync', 'synced']), id: z.int() }),
  z.object({ type: z.literal('ping-for-me'), id: z.int(), target: z.string() }),
]);

export const packetSchema = z.object({
  from: z.string(),
  fromBoot: z.string(),
  /** Ties the packet to one life of its receiver. Only a `sync` goes without. */
  toBoot: z.optional(z.string()),
  message,
  news: z.array(news),
});

export type Alive = z.infer<typeof alive>;
export type Suspect = z.infer<typeof suspect>;
export type Gone = z.infer<typeof gone>;
export type News = z.infer<typeof news>;
export type Message = z.infer<typeof message>;
export type Packet = z.infer<typeof packetSchema>;

/** One life of a node. */
export type Recipient = Pick<Alive, 'nodeId' | 'bootId'>;

/** A datagram may be lost. A stream keeps the order, and carries any size. */
export type Route = 'datagram' | 'stream';

export interface Network {
  /** Never throws. A packet that is too large for a datagram goes by stream. */
  send(address: string, packet: Packet, route: Route): void;
}
