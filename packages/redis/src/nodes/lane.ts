import { type Deferred, deferred, settlesWithin, systemClock } from '@jarvis/core/internal';

/** What a message on a node's channel starts with. The sender's id, a space and the body follow. */
export const FRAME = 'f';
export const PROBE = '?';
export const RECEIPT = '!';

const WINDOW_BYTES = 1024 * 1024;
const PROBE_AGAIN_MS = 1000;

export interface Route {
  publish(kind: string, body: string): Promise<void>;
  /** Throws if the node has gone. */
  checkIsThere(): void;
}

/**
 * The frames for one node. Redis holds what a subscriber has not read, and cuts it off when that is too much. So after
 * each window of bytes, the lane waits until the node has answered a probe, and has therefore read all before it.
 */
export class Lane {
  readonly #route: Route;
  #waiting: { frame: string; bytes: number; sent: Deferred<void> }[] = [];
  #unreadBytes = 0;
  #probes = 0;
  #receipt: Deferred<void> | undefined;

  constructor(route: Route) {
    this.#route = route;
  }

  get isIdle(): boolean {
    return this.#waiting.length === 0;
  }

  send(frame: string, bytes: number): Promise<void> {
    if (this.isIdle && this.#unreadBytes < WINDOW_BYTES) return this.#pass(frame, bytes);
    const sent = deferred();
    if (this.#waiting.push({ frame, bytes, sent }) === 1) void this.#drain();
    return sent.promise;
  }

  /** Ends a wait for the node. What was waiting is then refused by the route. */
  close(): void {
    this.#receipt?.resolve();
  }

  takeReceipt(probe: string): void {
    if (probe === String(this.#probes)) this.#receipt?.resolve();
  }

  #pass(frame: string, bytes: number): Promise<void> {
    this.#unreadBytes += bytes;
    return this.#route.publish(FRAME, frame);
  }

  async #drain(): Promise<void> {
    try {
      while (!this.isIdle) {
        await this.#untilRead();
        this.#unreadBytes = 0;
        let passed = 0;
        for (const { frame, bytes, sent } of this.#waiting) {
          if (this.#unreadBytes >= WINDOW_BYTES) break;
          this.#pass(frame, bytes).then(sent.resolve, sent.reject);
          passed++;
        }
        this.#waiting = this.#waiting.slice(passed);
      }
    } catch (error) {
      for (const { sent } of this.#waiting.splice(0)) sent.reject(error);
    }
  }

  async #untilRead(): Promise<void> {
    const probe = String(++this.#probes);
    this.#receipt = deferred();
    for (;;) {
      await this.#route.publish(PROBE, probe);
      if (await settlesWithin(systemClock, PROBE_AGAIN_MS, this.#receipt.promise)) return;
      this.#route.checkIsThere();
    }
  }
}
