import type { StoreListener, StoreNews } from '@jarvis/core/internal';
import type { Redis } from 'ioredis';
import { toMessage } from './encoding.ts';

/** What the script publishes, on a connection of its own that never keeps the process alive. */
export class News implements StoreNews {
  readonly #client: Redis;
  readonly #due: string;
  readonly #inbox: string;
  readonly #runs: string;
  readonly #followed = new Set<string>();
  #listener: StoreListener | undefined;

  constructor(client: Redis, prefix: string, ownerId: string) {
    this.#client = client;
    this.#due = `${prefix}due`;
    this.#inbox = `${prefix}inbox:${ownerId}`;
    this.#runs = `${prefix}run:`;
    client.on('message', this.#receive);
    client.on('ready', () => {
      client.stream.unref();
      // Whatever happened while nothing was subscribed has to be looked up.
      this.#subscribe([this.#due, this.#inbox], () => this.#listener?.onDue(0));
      for (const runId of this.#followed) this.follow(runId);
    });
  }

  listen(listener: StoreListener): void {
    this.#listener = listener;
    this.#client.connect().catch(ignore);
  }

  follow(runId: string): void {
    this.#followed.add(runId);
    this.#subscribe([this.#runs + runId], () => this.#listener?.onRun(runId, true));
  }

  unfollow(runId: string): void {
    this.#followed.delete(runId);
    this.#client.unsubscribe(this.#runs + runId).catch(ignore);
  }

  announceLoss(): void {
    this.#listener?.onLeasesLost();
  }

  close(): void {
    this.#listener = undefined;
    this.#client.disconnect();
  }

  #subscribe(channels: string[], then: () => void): void {
    if (this.#client.status === 'ready') this.#client.subscribe(...channels).then(then, ignore);
  }

  readonly #receive = (channel: string, text: string): void => {
    if (channel === this.#inbox) {
      const [runId, afterId, message] = JSON.parse(text);
      this.#listener?.onMessage(runId, afterId, message && toMessage(message));
    } else if (channel === this.#due) this.#listener?.onDue(Number(text));
    else this.#listener?.onRun(channel.slice(this.#runs.length), text === 'end');
  };
}

/** The next connection subscribes afresh, and until then the store is polled. */
function ignore(): void {}
