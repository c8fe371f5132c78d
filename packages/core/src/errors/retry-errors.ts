import { hasCode, JarvisError } from './jarvis-error.ts';

// Both go by their code, so that `instanceof` also holds for one that was read back from the journal.

/** A failure that may pass. It is retried whatever the policy's `retryableErrors` say. */
export class TransientError extends JarvisError {
  override name = 'TransientError';

  constructor(message: string, options: { cause?: unknown } = {}) {
    super('TRANSIENT_ERROR', message, { ...options, retryable: true });
  }

  static override [Symbol.hasInstance](value: unknown): boolean {
    return hasCode(value, 'TRANSIENT_ERROR');
  }
}

/** A failure that another attempt cannot mend. It is never retried. */
export class PermanentError extends JarvisError {
  override name = 'PermanentError';

  constructor(message: string, options: { cause?: unknown } = {}) {
    super('PERMANENT_ERROR', message, { ...options, retryable: false });
  }

  static override [Symbol.hasInstance](value: unknown): boolean {
    return hasCode(value, 'PERMANENT_ERROR');
  }
}
