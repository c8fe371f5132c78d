import { type AgentCard, type ClusterNode, isRecord } from '@jarvis/core/internal';
import type { Redis } from 'ioredis';

export const BEAT_MS = 1000;
export const SUSPECT_MS = 3500;
const GONE_MS = 7500;
// If every node is killed, nobody is left to remove them.
const KEPT_MS = 60_000;

const PRELUDE = `
local cards, beats, revision, channel, id = KEYS[1], KEYS[2], KEYS[3], ARGV[1], ARGV[2]
local time = redis.call('TIME')
local now = time[1] * 1000 + math.floor(time[2] / 1000)
local function changed(leaver)
  redis.call('SET', revision, id .. time[1] .. time[2], 'PX', ${KEPT_MS})
  redis.call('PUBLISH', channel, leaver)
end
local function drop(node)
  redis.call('HDEL', cards, node)
  redis.call('ZREM', beats, node)
end`;

// The cards come back only if they have changed since the revision that the caller knows.
const BEAT = `${PRELUDE}
local card, known = ARGV[3], ARGV[4]
redis.call('ZADD', beats, now, id)
local gone = redis.call('ZRANGEBYSCORE', beats, '-inf', now - ${GONE_MS})
for _, node in ipairs(gone) do drop(node) end
local isNew = redis.call('HGET', cards, id) ~= card
if isNew then redis.call('HSET', cards, id, card) end
if isNew or #gone > 0 or redis.call('EXISTS', revision) == 0 then changed('') end
for _, key in ipairs(KEYS) do redis.call('PEXPIRE', key, ${KEPT_MS}) end
local current = redis.call('GET', revision)
local silent = redis.call('ZRANGEBYSCORE', beats, '-inf', now - ${SUSPECT_MS})
return { current, silent, current ~= known and redis.call('HGETALL', cards) }`;

const LEAVE = `${PRELUDE}
drop(id)
changed(id)`;

type Card = Pick<ClusterNode, 'name' | 'agents'>;

/** Who is in a namespace, by heartbeats on Redis's clock. A node's id is new at each start. */
export class Directory {
  nodes: readonly ClusterNode[] = [];
  malformedCards = 0;
  readonly #client: Redis;
  readonly #arguments: [number, ...string[]];
  readonly #nodeId: string;
  readonly #onChange: () => void;
  #cards = new Map<string, Card>();
  #revision = '';
  #standing = '';
  #lastBeatAt = performance.now();
  #isInterrupted = false;
  #lenientUntil = 0;

  constructor(client: Redis, keyPrefix: string, channel: string, nodeId: string, onChange: () => void) {
    this.#client = client;
    this.#arguments = [3, ...['nodes', 'nodes:beats', 'nodes:revision'].map((key) => keyPrefix + key), channel, nodeId];
    this.#nodeId = nodeId;
    this.#onChange = onChange;
    client.on('close', () => {
      this.#isInterrupted = true;
    });
  }

  /** Says that this node is there, entering it anew if Redis has lost it, and reads who else is. */
  async beat(card: Card): Promise<void> {
    const reply = await this.#client.eval(BEAT, ...this.#arguments, JSON.stringify(card), this.#revision);
    const [revision, silent, cards] = reply as [string, string[], string[] | null];
    const now = performance.now();
    // After an outage, the others need a moment to come back too.
    if (this.#isInterrupted || now - this.#lastBeatAt > SUSPECT_MS) this.#lenientUntil = now + SUSPECT_MS;
    this.#isInterrupted = false;
    this.#lastBeatAt = now;
    this.#revision = revision;
    if (cards) this.#cards = this.#read(cards);

    const listed = [...this.#cards].map(([nodeId, { name, agents }]): ClusterNode => {
      return { nodeId, name, bootId: nodeId, status: silent.includes(nodeId) ? 'suspect' : 'alive', agents };
    });
    const missed = now < this.#lenientUntil ? this.nodes.filter(({ nodeId }) => !this.#cards.has(nodeId)) : [];
    this.#show([...listed, ...missed.map((node): ClusterNode => ({ ...node, status: 'suspect' }))]);
  }

  /** For a node that has said that it leaves. */
  forget(nodeId: string): void {
    this.#cards.delete(nodeId);
    this.#show(this.nodes.filter((node) => node.nodeId !== nodeId));
  }

  async leave(): Promise<void> {
    await this.#client.eval(LEAVE, ...this.#arguments);
  }

  #show(nodes: readonly ClusterNode[]): void {
    const standing = this.#revision + nodes.map(({ nodeId, status }) => nodeId + status).join();
    if (standing === this.#standing) return;
    this.#standing = standing;
    this.nodes = nodes;
    this.#onChange();
  }

  #read(fields: readonly string[]): Map<string, Card> {
    const cards = new Map<string, Card>();
    for (let index = 0; index < fields.length; index += 2) {
      const [nodeId, card] = [fields[index] as string, readCard(fields[index + 1] as string)];
      if (!card) this.malformedCards++;
      else if (nodeId !== this.#nodeId) cards.set(nodeId, card);
    }
    return cards;
  }
}

function readCard(text: string): Card | undefined {
  try {
    const { name, agents } = JSON.parse(text);
    return isText(name) && agents.every(isAgentCard) ? { name, agents } : undefined;
  } catch {
    return undefined;
  }
}

function isAgentCard(card: unknown): card is AgentCard {
  if (!isRecord(card) || !Array.isArray(card.capabilities)) return false;
  return [card.agentId, card.role, card.description, ...card.capabilities].every(isText);
}

function isText(value: unknown): value is string {
  return typeof value === 'string';
}
