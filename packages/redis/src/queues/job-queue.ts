import { type ClusterParts, type JobQueue, settlesWithin, systemClock } from '@jarvis/core/internal';
import { Queue, type QueueOptions, type RepeatStrategy, type WorkerOptions } from 'bullmq';
import type { Redis } from 'ioredis';
import { Awaited, inBackground } from '../background.ts';
import { createClient, keyPrefix, redisUnavailable } from '../connection.ts';
import { Consumer } from './consumer.ts';

const LAST_WRITES_MS = 500;

export function createJobQueue(parts: ClusterParts): JobQueue {
  return new BullQueues(parts);
}

/** All queues share one connection for commands. Each that is served has one more, to wait on. */
class BullQueues implements JobQueue {
  readonly #parts: ClusterParts;
  readonly #client: Redis;
  readonly #options: QueueOptions;
  readonly #queues = new Map<string, Queue<string>>();
  readonly #consumers: Consumer[] = [];
  readonly #schedules: (() => Promise<unknown>)[] = [];
  readonly #awaited = new Awaited();
  #isAway = false;
  #isServing = true;
  #closing: Promise<void> | undefined;

  constructor(parts: ClusterParts) {
    this.#parts = parts;
    this.#client = inBackground(createClient(parts, 'queues'));
    this.#client.on('reconnecting', () => {
      this.#isAway = true;
      this.#awaited.failAll(this.#unavailable());
    });
    this.#client.on('ready', () => {
      if (this.#isAway) void this.#restore();
      this.#isAway = false;
    });
    this.#options = {
      connection: this.#client,
      prefix: `${keyPrefix(parts.settings)}queue`,
      // The store has checked the server. BullMQ would print its own warnings, and give up if Redis is away just then.
      skipVersionCheck: true,
      skipWaitingForReady: true,
      // Nobody reads them, and they cannot be turned off.
      streams: { events: { maxLen: 0 } },
      defaultJobOptions: { removeOnComplete: true, removeOnFail: true },
    };
  }

  async add(queue: string, id: string, job: string, at?: number): Promise<void> {
    const delay = at === undefined ? undefined : Math.max(0, at - Date.now());
    await this.#ask(() => this.#queue(queue).add('job', job, { jobId: jobIdOf(id), delay }));
  }

  async remove(queue: string, id: string): Promise<void> {
    await this.#ask(() => this.#queue(queue).remove(jobIdOf(id)));
  }

  async serve(queues: readonly string[], concurrency: number, work: (job: string) => Promise<void>): Promise<void> {
    for (const queue of new Set(queues)) this.#consume(queue, { concurrency }, work);
  }

  async repeat(queue: string, following: (time: number) => number, work: () => Promise<void>): Promise<void> {
    if (!this.#isServing) return;
    const repeatStrategy: RepeatStrategy = (time) => [following(time)].find(Number.isFinite);
    const producer = this.#queue(queue, { settings: { repeatStrategy } });
    // BullMQ wants a pattern, though only the strategy says when.
    const schedule = (): Promise<unknown> => producer.upsertJobScheduler('schedule', { pattern: 'own' }, { data: '' });
    this.#schedules.push(schedule);
    this.#consume(queue, { settings: { repeatStrategy } }, work);
    await this.#ask(schedule).catch(this.#note);
  }

  async stopServing(): Promise<void> {
    this.#isServing = false;
    await Promise.all(this.#consumers.map((consumer) => consumer.stop()));
  }

  close(): Promise<void> {
    this.#closing ??= this.#close();
    return this.#closing;
  }

  async #close(): Promise<void> {
    await this.stopServing();
    // Jobs that have just ended are removed first, or they would be handed out again.
    await new Promise(setImmediate);
    const isConnected = this.#client.status !== 'wait' && !this.#isAway;
    if (isConnected) await settlesWithin(systemClock, LAST_WRITES_MS, this.#client.ping());
    await Promise.all([...this.#consumers, ...this.#queues.values()].map((part) => part.close()));
    this.#client.disconnect();
    this.#awaited.failAll(this.#unavailable());
  }

  #queue(name: string, options?: Partial<QueueOptions>): Queue<string> {
    let queue = this.#queues.get(name);
    if (!queue) {
      queue = new Queue<string>(queueNameOf(name), { ...this.#options, ...options }).on('error', this.#note);
      this.#queues.set(name, queue);
    }
    return queue;
  }

  #consume(queue: string, options: Partial<WorkerOptions>, work: (job: string) => Promise<void>): void {
    if (!this.#isServing) return;
    const blocking = inBackground(createClient(this.#parts, 'worker'));
    const all = { ...this.#options, ...options } as WorkerOptions;
    this.#consumers.push(new Consumer({ name: queueNameOf(queue), options: all, blocking, work, onFault: this.#note }));
  }

  async #ask(command: () => Promise<unknown>): Promise<void> {
    if (this.#isAway || this.#closing) throw this.#unavailable();
    await this.#awaited.hold(
      command().catch((error: unknown) => {
        throw redisUnavailable(this.#parts.settings, error);
      }),
    );
  }

  /** Redis may have come back empty. */
  async #restore(): Promise<void> {
    const limits = [...this.#queues.values()].map((queue) => queue.getBackend().setQueueMeta(queue.metaValues));
    await Promise.all([...limits, ...this.#schedules.map((schedule) => schedule())]).catch(this.#note);
  }

  #unavailable(): Error {
    return redisUnavailable(this.#parts.settings, new Error('there is no connection for the queues'));
  }

  /** The store and the directory report an outage, and work reports its own faults. */
  readonly #note = (error: unknown): void => {
    if (this.#isAway || this.#closing) return;
    this.#parts.logger.debug(`A queue had a fault. ${redisUnavailable(this.#parts.settings, error).message}`);
  };
}

/** BullMQ refuses an empty name, and a colon. */
function queueNameOf(name: string): string {
  return name.replace(/[^\w.-]/g, (unit) => `%${unit.charCodeAt(0).toString(16).padStart(4, '0')}`) || '%';
}

/** An id may be no whole number either, and names a key beside the queue's own, such as `wait` and `meta`. */
function jobIdOf(id: string): string {
  return `job-${queueNameOf(id)}`;
}
