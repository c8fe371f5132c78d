import { setTimeout as pause } from 'node:timers/promises';
import { settlesWithin, systemClock } from '@jarvis/core/internal';
import { createRedisBackend, type Job, type RedisQueueBackend, WaitingError, Worker, type WorkerOptions } from 'bullmq';
import type { Redis } from 'ioredis';

const LOCK_MS = 10_000;
const UPKEEP_MS = 2000;
const AFTER_FAULT_MS = 250;
const ANSWER_MARGIN_MS = 5000;
const QUICK_JOB_MS = 2;

export interface ConsumerParts {
  name: string;
  options: WorkerOptions;
  /** A connection of its own, on which it waits for jobs. */
  blocking: Redis;
  work(job: string): Promise<void>;
  onFault(error: unknown): void;
}

class QuietWorker extends Worker<string> {
  override delay(milliseconds = AFTER_FAULT_MS): Promise<void> {
    return pause(milliseconds, undefined, { ref: false });
  }
}

/**
 * A BullMQ worker that does not keep the process alive. BullMQ's own timers and blocking connection would, so its
 * renewal of locks, its search for stalled jobs and its wait for the next one are called from here.
 */
export class Consumer {
  readonly #parts: ConsumerParts;
  readonly #worker: Worker<string>;
  readonly #atWork = new Set<Job<string>>();
  readonly #upkeep: NodeJS.Timeout;
  #isKeepingUp = false;
  #wasIdle = false;
  #loneJob: Promise<unknown> | undefined;

  constructor(parts: ConsumerParts) {
    this.#parts = parts;
    const options: WorkerOptions = {
      ...parts.options,
      lockDuration: LOCK_MS,
      // The least time between two searches by any node. It is a little under ours, so that none is skipped.
      stalledInterval: UPKEEP_MS - 100,
      skipLockRenewal: true,
      skipStalledCheck: true,
      // The engine decides when work has killed too many processes.
      maxStalledCount: Number.MAX_SAFE_INTEGER,
      runRetryDelay: AFTER_FAULT_MS,
    };
    const backend: RedisQueueBackend = createRedisBackend(parts.name, options);
    backend.waitForJob = (seconds) => this.#waitForMarker(backend.keys.marker as string, seconds);
    const fetch = backend.moveToActive.bind(backend);
    backend.moveToActive = async (...given) => ((await this.#isLoneJobQuick()) ? [] : fetch(...given));
    this.#worker = new QuietWorker(
      parts.name,
      (job) => this.#process(job),
      options,
      () => backend,
    );
    this.#worker.on('error', parts.onFault);
    this.#upkeep = setInterval(() => void this.#keepUp(), UPKEEP_MS).unref();
  }

  /** Jobs at work keep their locks, and are removed when they end. */
  async stop(): Promise<void> {
    await this.#worker.pause(true);
    this.#parts.blocking.disconnect();
  }

  async close(): Promise<void> {
    clearInterval(this.#upkeep);
    await this.#worker.close(true);
    this.#parts.blocking.disconnect();
  }

  async #process(job: Job<string>): Promise<void> {
    // It was already being fetched.
    if (this.#worker.isPaused()) {
      await job.moveToWait(job.token);
      throw new WaitingError();
    }
    this.#atWork.add(job);
    try {
      const work = this.#parts.work(job.data);
      if (this.#wasIdle) this.#loneJob = work;
      this.#wasIdle = false;
      await work;
    } catch (error) {
      this.#parts.onFault(error);
    } finally {
      this.#atWork.delete(job);
    }
  }

  /**
   * After taking a job, BullMQ at once looks twice for another, in the way of the job's own commits. For one that ended
   * an idle spell that is put off a moment. No job is missed: a job's end looks for the next, and so does the marker.
   */
  async #isLoneJobQuick(): Promise<boolean> {
    const job = this.#loneJob;
    this.#loneJob = undefined;
    return job !== undefined && settlesWithin(systemClock, QUICK_JOB_MS, job);
  }

  async #waitForMarker(key: string, seconds: number): Promise<{ member: string; score: number } | null> {
    const { blocking } = this.#parts;
    this.#wasIdle = this.#atWork.size === 0;
    const reconnectIfSilent = (): unknown => blocking.status === 'ready' && blocking.disconnect(true);
    const watchdog = setInterval(reconnectIfSilent, seconds * 1000 + ANSWER_MARGIN_MS).unref();
    try {
      const marker = await blocking.bzpopmin(key, seconds);
      return marker && { member: marker[1], score: Number(marker[2]) };
    } catch (error) {
      await this.#worker.delay();
      if (this.#worker.isPaused()) throw error;
      this.#parts.onFault(error);
      // As after a wait that ran out, BullMQ then looks for a job, and so finds one whose marker was lost.
      return null;
    } finally {
      clearInterval(watchdog);
      // The marker is used up, so the look that follows must be a real one.
      this.#loneJob = undefined;
    }
  }

  async #keepUp(): Promise<void> {
    if (this.#isKeepingUp) return;
    this.#isKeepingUp = true;
    try {
      const jobs = [...this.#atWork];
      const [ids, tokens] = [jobs.map(({ id }) => id as string), jobs.map(({ token }) => token as string)];
      if (jobs.length > 0) await this.#worker.extendJobLocks(ids, tokens, LOCK_MS);
      await this.#worker.getBackend().moveStalledJobsToWait();
    } catch (error) {
      this.#parts.onFault(error);
    } finally {
      this.#isKeepingUp = false;
    }
  }
}
