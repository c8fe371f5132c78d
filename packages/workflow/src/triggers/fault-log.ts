import type { Clock, Logger } from '@jarvis/core';

const QUIET_MS = 3_600_000;

/** Logs a fault that keeps coming back once an hour. */
export class FaultLog {
  readonly #host: { clock: Clock; logger: Logger };
  readonly #message: string;
  #faults = 0;
  #quietUntil = Number.NEGATIVE_INFINITY;

  constructor(host: { clock: Clock; logger: Logger }, message: string) {
    this.#host = host;
    this.#message = message;
  }

  report(err: unknown): void {
    const { clock, logger } = this.#host;
    this.#faults++;
    if (clock.now() < this.#quietUntil) return;
    this.#quietUntil = clock.now() + QUIET_MS;
    logger.error({ err, faultsInARow: this.#faults }, this.#message);
  }

  clear(): void {
    this.#faults = 0;
    this.#quietUntil = Number.NEGATIVE_INFINITY;
  }
}
