/** Queues of work that all nodes share. A job may be handed out twice, so doing it must be safe to repeat. */
export interface JobQueue {
  /** Does nothing while the queue holds a job with this id. Any text can be a queue's name or an id. */
  add(queue: string, id: string, job: string): Promise<void>;
  /**
   * Hands the jobs of these queues to `work`, at most `concurrency` of each at once. A job is gone once `work` settles,
   * either way; if this process dies first, another gets it.
   */
  serve(queues: readonly string[], concurrency: number, work: (job: string) => Promise<void>): Promise<void>;
  /** Takes no more jobs. It does not wait for those at work. */
  stopServing(): Promise<void>;
  close(): Promise<void>;
}
