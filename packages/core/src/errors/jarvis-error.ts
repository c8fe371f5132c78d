import type { ErrorCode } from './codes.ts';

const BRAND = Symbol.for('jarvis.error');

export interface JarvisErrorOptions {
  cause?: unknown;
  /** Facts about the failure, for programs to read. */
  details?: Record<string, unknown>;
  /** `false` stops any retry policy, `true` passes any list of retryable codes. Unset leaves it to the policy. */
  retryable?: boolean;
}

/** Every error of the runtime. The message names the cause and the remedy; `code` is stable. */
export class JarvisError extends Error {
  override name = 'JarvisError';
  readonly code: ErrorCode;
  declare readonly details?: Record<string, unknown>;
  declare readonly retryable?: boolean;

  constructor(code: ErrorCode, message: string, { cause, details, retryable }: JarvisErrorOptions = {}) {
    super(message, cause === undefined ? undefined : { cause });
    this.code = code;
    if (details) this.details = details;
    if (retryable !== undefined) this.retryable = retryable;
  }

  get [BRAND](): true {
    return true;
  }

  // Two copies of this package can meet in one process, so the brand decides and not the prototype.
  static override [Symbol.hasInstance](value: unknown): boolean {
    // biome-ignore-start lint/complexity/noThisInStatic: `this` is the subclass that is being asked about
    if (this !== JarvisError) return Function.prototype[Symbol.hasInstance].call(this, value);
    // biome-ignore-end lint/complexity/noThisInStatic: see above
    return typeof value === 'object' && value !== null && BRAND in value;
  }
}

export function hasCode(error: unknown, code: ErrorCode): error is JarvisError {
  return error instanceof JarvisError && error.code === code;
}
