export interface RetryPolicy {
  /** Attempts in all, the first included. Default 3. */
  maxAttempts?: number;
  /** Default `exponential`. `constant` is another name for `fixed`. */
  backoff?: 'none' | 'fixed' | 'constant' | 'linear' | 'exponential';
  /** Default 1,000. */
  initialDelayMs?: number;
  /** Default 60,000, or `initialDelayMs` if that is more. */
  maxDelayMs?: number;
  /** Shortens each delay by a random part, up to this fraction of it. `true` means 0.5. Default none. */
  jitter?: number | boolean;
  /** Retry only errors with one of these codes, names or HTTP statuses. Default: every error that is not permanent. */
  retryableErrors?: readonly string[];
}

export interface AgentRetryPolicy extends RetryPolicy {
  /** Gets one attempt after the step's own agent has used up its attempts, or has failed for good. */
  fallbackAgent?: string;
}
