import { randomUUID } from 'node:crypto';
import {
  type Account,
  type Claim,
  type DueRuns,
  type InboxMessage,
  type JournalRecord,
  type Lease,
  type LogEntry,
  type MailQuery,
  messageOf,
  positionOfCursor,
  type RunQuery,
  type RunSummary,
  type Store,
  type StoredDocument,
  type StoredRun,
  storeRefusals,
  type Write,
} from '@jarvis/core/internal';
import type { Redis } from 'ioredis';
import { addressOf, type ConnectionParts, channelPrefix, keyPrefix, redisUnavailable } from '../connection.ts';
import { Batches } from './batches.ts';
import {
  decodeMessages,
  decodeRecords,
  decodeRun,
  decodeSummary,
  encodeLease,
  encodeWrite,
  type Fields,
} from './encoding.ts';
import { News } from './news.ts';
import { count, RENEWALS_PER_LEASE, type Refusal, type Request } from './protocol.ts';

export function storePrefix({ settings }: ConnectionParts): string {
  return `${keyPrefix(settings)}store:`;
}

/** The store that several machines share. What each request does is in `lua/`. */
export class RedisStore implements Store {
  readonly ownerId: string = randomUUID();
  readonly news: News;
  readonly #parts: ConnectionParts;
  readonly #batches: Batches;
  #renewal: NodeJS.Timeout | undefined;
  #closing: Promise<void> | undefined;

  /** `client` is connected, and `subscriber` is not yet. */
  constructor(parts: ConnectionParts, client: Redis, subscriber: Redis, patienceMs: number) {
    const { settings, logger } = parts;
    const readable = settings.namespace === 'default' ? '' : keyPrefix(settings);
    const channels = `${channelPrefix(client, settings)}store:`;
    const server = `Redis at ${addressOf(settings)}`;
    this.#parts = parts;
    this.news = new News(subscriber, channels, this.ownerId);
    this.#batches = new Batches(client, {
      identity: [storePrefix(parts), readable, channels, this.ownerId, count(settings.redisLeaseMs)],
      patienceMs,
      unavailable: (cause) => redisUnavailable(settings, cause),
      onLoss: () => {
        logger.warn(
          'This process has lost its runs, which go on from their last stored records. Either it was silent for ' +
            'longer than JARVISCORE_REDIS_LEASE, or Redis has lost its latest writes.',
        );
        this.news.announceLoss();
      },
      onOutage: (cause) => {
        if (cause === undefined) logger.info(`${server} is back`);
        else logger.warn(`${server} is away, and work waits for it: ${messageOf(cause)}`);
      },
    });
  }

  /** Takes the process's lease, and renews it from then on. */
  async renewLease(): Promise<void> {
    const renewAfterMs = Math.min(this.#parts.settings.redisLeaseMs / RENEWALS_PER_LEASE, 2 ** 30);
    try {
      await this.#change({ op: 'renewLease' });
    } finally {
      // A failure has been logged as an outage.
      if (!this.#closing) this.#renewal = setTimeout(() => this.renewLease().catch(() => {}), renewAfterMs).unref();
    }
  }

  commit(writes: readonly Write[]): Promise<void> {
    try {
      return this.#change({ op: 'commit', writes: writes.map(encodeWrite) }, (refusal) =>
        this.#errorFor(refusal, writes),
      );
    } catch (error) {
      return Promise.reject(error);
    }
  }

  async getRun(id: string): Promise<StoredRun | undefined> {
    const fields = await this.#read<Fields>({ op: 'getRun', id });
    return fields[0] === null ? undefined : decodeRun(id, fields);
  }

  async listRuns({
    status,
    workflow,
    parentId,
    limit,
    after,
  }: RunQuery): Promise<{ items: RunSummary[]; next?: string }> {
    const before = after === undefined ? '+inf' : String(positionOfCursor(after));
    const request = { op: 'listRuns', status, workflow, parent: parentId, before, limit: count(limit + 1) };
    const rows = await this.#read<[string, number, Fields][]>(request);
    const items = rows.slice(0, limit).map(([id, , fields]) => decodeSummary(id, fields));
    return { items, next: rows.length > limit ? String(rows[limit - 1]?.[1]) : undefined };
  }

  async readJournal(runId: string): Promise<JournalRecord[]> {
    return decodeRecords(await this.#read({ op: 'readJournal', id: runId }));
  }

  async readEvents(runId: string, afterId: number): Promise<string[]> {
    const reply = await this.#read<string[]>({ op: 'readEvents', id: runId, after: String(afterId) });
    return reply.flatMap((lines, at) => (at % 2 ? [] : lines.split('\n').slice(afterId - Number(reply[at + 1]))));
  }

  async spent({ runId, key }: Account): Promise<number> {
    return Number((await this.#read({ op: 'spent', id: runId, key })) ?? 0);
  }

  async claimRun(id: string): Promise<Claim | undefined> {
    const reply = await this.#change<[number, number, Fields, string[], string[], string] | undefined>({
      op: 'claimRun',
      id,
    });
    if (!reply) return undefined;
    const [fence, orphaned, fields, records, inbox, lastEventId] = reply;
    return {
      run: decodeRun(id, fields),
      lease: { runId: id, fence },
      records: decodeRecords(records),
      inbox: decodeMessages(inbox),
      lastEventId: Number(lastEventId),
      orphaned: orphaned === 1,
    };
  }

  async takeInbox(lease: Lease, afterId: number): Promise<InboxMessage[]> {
    return decodeMessages(await this.#change({ op: 'takeInbox', ...encodeLease(lease), after: String(afterId) }));
  }

  async dueRuns(now: number, offers: readonly string[], limit: number): Promise<DueRuns> {
    const request = { op: 'dueRuns', now: String(now), offers, limit: count(limit) };
    const [unowned, nudged, nextAt] = await this.#read<[string[], string[], string?]>(request);
    return { unowned, nudged, nextAt: nextAt === undefined ? undefined : Number(nextAt) };
  }

  releaseOrphans(): Promise<void> {
    return this.#change({ op: 'releaseOrphans' });
  }

  async isAlive(ownerId: string): Promise<boolean> {
    return (await this.#read({ op: 'isAlive', owner: ownerId })) === 1;
  }

  pruneRuns(before: number, limit: number): Promise<string[]> {
    return this.#change({ op: 'pruneRuns', before: String(before), limit: count(limit) });
  }

  async getDocument(collection: string, key: string): Promise<StoredDocument | undefined> {
    const [value, version] = await this.#read<[string | null, string]>({ op: 'getDocument', collection, key });
    return value === null ? undefined : { key, value, version: Number(version) };
  }

  async listDocuments(collection: string, prefix = ''): Promise<StoredDocument[]> {
    const rows = await this.#read<[string, [string, string]][]>({ op: 'listDocuments', collection, prefix });
    return rows.map(([key, [value, version]]) => ({ key, value, version: Number(version) }));
  }

  async readLog(log: string, limit: number, after = 0): Promise<LogEntry[]> {
    const request = { op: 'readLog', log, limit: count(limit), from: String(after + 1) };
    const entries = (await this.#read<[string, [string, string]][] | undefined>(request)) ?? [];
    return entries.map(([id, [, value]]) => ({ position: Number.parseInt(id, 10), value })).reverse();
  }

  takeMail(query: MailQuery): Promise<string[]> {
    return this.#change({ op: 'takeMail', ...query, limit: count(query.limit) });
  }

  expectClose(): void {
    this.#batches.hurry();
  }

  close(): Promise<void> {
    this.#closing ??= this.#leave();
    return this.#closing;
  }

  async #leave(): Promise<void> {
    clearTimeout(this.#renewal);
    this.expectClose();
    this.news.close();
    await this.#change({ op: 'leave' }).catch((err: unknown) => {
      this.#parts.logger.warn(
        { err },
        "This process's runs could not be handed back. They are free when its lease ends.",
      );
    });
    this.#batches.close();
  }

  #change<Result = void>(request: Request, refuse = this.#errorFor): Promise<Result> {
    return this.#closing ? Promise.reject(storeRefusals.closed()) : this.#batches.add(request, true, refuse);
  }

  #read<Result>(request: Request): Promise<Result> {
    return this.#closing ? Promise.reject(storeRefusals.closed()) : this.#batches.add(request, false, this.#errorFor);
  }

  readonly #errorFor = (refusal: Refusal, writes: readonly Write[] = []): Error => {
    const { name } = refusal;
    switch (refusal.refused) {
      case 'lease':
        return storeRefusals.leaseLost(name);
      case 'id':
        return storeRefusals.runExists(name);
      case 'position':
        return storeRefusals.positionTaken(Number(name));
      case 'version':
        return storeRefusals.documentChanged(refusal.collection, name);
      case 'capacity':
        return storeRefusals.mailboxFull(name, refusal.capacity);
      case 'budget': {
        const { accounts } = writes[refusal.write] as Extract<Write, { op: 'charge' }>;
        return storeRefusals.overBudget(accounts[refusal.account] as Account, Number(refusal.spent));
      }
      case 'fault':
        return redisUnavailable(this.#parts.settings, name);
    }
  };
}
