/** Queues of work that all nodes share. A job may be handed out twice, so doing it must be safe to repeat. */
export interface JobQueue {
  /**
   * Does nothing while the queue holds a job with this id. Any text can be a queue's name or an id. With `at`, the job
   * is held back until then, in real time. Rejects with `STORE_UNAVAILABLE`, and the job may then be added all the same.
   */
  add(queue: string, id: string, job: string, at?: number): Promise<void>;
  /** Does nothing if the job is at work, or gone. */
  remove(queue: string, id: string): Promise<void>;
  /**
   * Hands the jobs of these queues to `work`, at most `concurrency` of each at once. A job is gone once `work` settles,
   * either way; if this process dies first, another gets it.
   */
  serve(queues: readonly string[], concurrency: number, work: (job: string) => Promise<void>): Promise<void>;
  /**
   * Calls `work` at each real time that `following` gives, on one of the nodes that repeat this queue. `following` gives
   * the first such time after another, or infinity. A call may be late, or be left out.
   */
  repeat(queue: string, following: (time: number) => number, work: () => Promise<void>): Promise<void>;
  /** Takes no more jobs. It does not wait for those at work. */
  stopServing(): Promise<void>;
  close(): Promise<void>;
}
