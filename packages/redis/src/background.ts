import type { Redis } from 'ioredis';

const A_DAY_MS = 86_400_000;

/** Has neither the client's socket nor its pauses between attempts keep the process alive. */
export function inBackground(client: Redis): Redis {
  return client
    .on('connect', () => client.stream.unref())
    .on('reconnecting', () => (client as unknown as { reconnectTimeout?: NodeJS.Timeout }).reconnectTimeout?.unref());
}

/** Keeps the process alive while someone waits for a client that is in the background. */
export class Awaited {
  readonly #rejects = new Set<(reason: unknown) => void>();
  #timer: NodeJS.Timeout | undefined;

  hold<T>(work: Promise<T>): Promise<T> {
    return new Promise((resolve, reject) => {
      this.#timer ??= setInterval(() => {}, A_DAY_MS);
      this.#timer.ref();
      this.#rejects.add(reject);
      const release = (): unknown => this.#rejects.delete(reject) && this.#rejects.size === 0 && this.#timer?.unref();
      work.then(release, release);
      work.then(resolve, reject);
    });
  }

  /** Ends all the waiting. The work itself may go on. */
  failAll(reason: unknown): void {
    for (const reject of this.#rejects) reject(reason);
    this.#rejects.clear();
    clearInterval(this.#timer);
    this.#timer = undefined;
  }
}
