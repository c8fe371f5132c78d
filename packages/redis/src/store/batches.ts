import { createHash } from 'node:crypto';
import { messageOf } from '@jarvis/core/internal';
import type { Redis } from 'ioredis';
import { SCRIPT } from './lua/main.ts';
import { BATCHES_IN_FLIGHT, type Refusal, type Request } from './protocol.ts';

interface Job {
  json: string;
  isChange: boolean;
  resolve(result: never): void;
  reject(error: Error): void;
  refuse(refusal: Refusal): Error;
}

interface Batch {
  /** 0 if it only reads. */
  number: number;
  jobs: Job[];
}

type Reply = [losses: string, outcomes: string, ...results: unknown[]];

export interface BatchOptions {
  /** The script's first arguments, which never change. */
  identity: string[];
  patienceMs: number;
  unavailable(cause: unknown): Error;
  /** The process has lost the runs that it held. */
  onLoss(): void;
  /** Redis has stopped serving for this reason, or serves again. */
  onOutage(cause: unknown | undefined): void;
}

const SHA = createHash('sha1').update(SCRIPT).digest('hex');
const MOST_JOBS = 500;
const MOST_CHARACTERS = 4_000_000;
const TICK_MS = 250;
const LAST_PATIENCE_MS = 3000;

/**
 * Sends the requests of one turn in one call of the script, and sends that again until Redis answers. The script knows
 * a batch by its number, so none is applied twice or out of order.
 */
export class Batches {
  readonly #client: Redis;
  readonly #options: BatchOptions;
  readonly #ticker: NodeJS.Timeout;
  #waiting: Job[] = [];
  #inFlight: Batch[] = [];
  #lastNumber = 0;
  #lastSettled = 0;
  #losses = '0';
  /** Replies to what was sent in an earlier round are ignored. */
  #round = 0;
  #isScheduled = false;
  #isPaused = false;
  #hasScript = false;
  #trouble: unknown;
  /** Counted in ticks, so that a stall of this process does not use up its patience. */
  #unansweredMs = 0;
  #isHurried = false;
  #finalError: Error | undefined;

  constructor(client: Redis, options: BatchOptions) {
    this.#client = client;
    this.#options = options;
    this.#ticker = setInterval(this.#tick, TICK_MS).unref();
    client.on('close', () => this.#pause(new Error('the connection is lost')));
    client.on('ready', this.#resume);
    client.stream.unref();
  }

  add<Result>(request: Request, isChange: boolean, refuse: (refusal: Refusal) => Error): Promise<Result> {
    return new Promise<Result>((resolve, reject) => {
      if (this.#finalError) throw this.#finalError;
      this.#waiting.push({ json: toLuaJson(request), isChange, resolve, reject, refuse });
      this.#ticker.ref();
      if (this.#isScheduled) return;
      this.#isScheduled = true;
      process.nextTick(this.#flush);
    });
  }

  /** From now on an outage is waited for only briefly, and only once. */
  hurry(): void {
    this.#isHurried = true;
  }

  close(): void {
    clearInterval(this.#ticker);
    this.#finalError ??= this.#options.unavailable('the connection is closed');
    this.#client.disconnect();
  }

  readonly #flush = (): void => {
    this.#isScheduled = false;
    while (!this.#isPaused && this.#waiting.length > 0 && this.#inFlight.length < BATCHES_IN_FLIGHT) {
      const jobs = this.#waiting.splice(0, batchLength(this.#waiting));
      const batch = { number: jobs.some((job) => job.isChange) ? ++this.#lastNumber : 0, jobs };
      this.#inFlight.push(batch);
      this.#send(batch);
    }
  };

  #send(batch: Batch): void {
    const round = this.#round;
    const requests = `[${batch.jobs.map((job) => job.json).join()}]`;
    const args = [...this.#options.identity, batch.number, this.#lastSettled, requests];
    const sent = this.#hasScript ? this.#client.evalsha(SHA, 0, ...args) : this.#client.eval(SCRIPT, 0, ...args);
    this.#hasScript = true;
    sent.then(
      (reply) => round === this.#round && this.#settle(batch, reply as Reply),
      (error: unknown) => {
        if (round !== this.#round) return;
        const isForgotten = messageOf(error).startsWith('NOSCRIPT');
        this.#pause(isForgotten ? undefined : error);
        if (isForgotten) this.#resume();
      },
    );
  }

  #settle({ number, jobs }: Batch, reply: Reply): void {
    this.#inFlight.shift();
    this.#lastSettled = number || this.#lastSettled;
    this.#unansweredMs = 0;
    if (this.#trouble !== undefined && number > 0) {
      this.#trouble = undefined;
      this.#options.onOutage(undefined);
    }
    const outcomes: Record<number, Refusal | undefined> = JSON.parse(reply[1]);
    for (const [index, job] of jobs.entries()) {
      const outcome = outcomes[index + 1];
      if (outcome?.refused) job.reject(job.refuse(outcome));
      else job.resolve((reply[index + 2] ?? undefined) as never);
    }
    if (reply[0] !== this.#losses) {
      this.#losses = reply[0];
      this.#options.onLoss();
    }
    if (this.#waiting.length > 0) this.#flush();
    else if (this.#inFlight.length === 0) this.#ticker.unref();
  }

  #pause(cause: unknown): void {
    if (this.#finalError) return;
    this.#round++;
    this.#isPaused = true;
    this.#hasScript = false;
    if (cause === undefined) return;
    if (this.#trouble === undefined) this.#options.onOutage(cause);
    this.#trouble = cause;
  }

  readonly #resume = (): void => {
    if (!this.#isPaused || this.#client.status !== 'ready') return;
    this.#client.stream.unref();
    this.#isPaused = false;
    for (const batch of this.#inFlight) this.#send(batch);
    this.#flush();
  };

  readonly #tick = (): void => {
    if (this.#inFlight.length + this.#waiting.length > 0) this.#unansweredMs += TICK_MS;
    if (this.#unansweredMs > (this.#isHurried ? LAST_PATIENCE_MS : this.#options.patienceMs)) this.#giveUp();
    this.#resume();
  };

  /** If Redis turns out not to have done these batches, it sees a gap, as if it had lost them. */
  #giveUp(): void {
    const cause = this.#trouble ?? 'it does not answer';
    const error = this.#options.unavailable(cause);
    const jobs = [...this.#inFlight.flatMap((batch) => batch.jobs), ...this.#waiting];
    this.#pause(cause);
    this.#inFlight = [];
    this.#waiting = [];
    this.#lastSettled = this.#lastNumber;
    this.#unansweredMs = 0;
    this.#ticker.unref();
    if (this.#isHurried) this.#finalError = error;
    for (const job of jobs) job.reject(error);
  }
}

/** Redis serves nobody else while a script runs. */
function batchLength(jobs: readonly Job[]): number {
  let characters = 0;
  let length = 0;
  for (const { json } of jobs) {
    characters += json.length;
    if (++length === MOST_JOBS || characters > MOST_CHARACTERS) break;
  }
  return length;
}

/** Lua's parser refuses half of a surrogate pair, which UTF-8 cannot hold either. */
function toLuaJson(request: Request): string {
  const json = JSON.stringify(request);
  if (!json.includes('\\ud')) return json;
  return JSON.stringify(request, (_key, value) => (typeof value === 'string' ? Buffer.from(value).toString() : value));
}
