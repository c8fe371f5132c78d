import type { Clock, IncomingMessage, MessageType } from '@jarvis/core';

export const INBOX_CAPACITY = 10_000;

interface Receiver {
  type: MessageType | undefined;
  take(message: IncomingMessage | null): void;
}

/** The messages that one agent has not yet received. */
export class Inbox {
  readonly #clock: Clock;
  readonly #messages = new Set<IncomingMessage>();
  readonly #receivers = new Set<Receiver>();
  #isClosed = false;

  constructor(clock: Clock) {
    this.#clock = clock;
  }

  /** Says whether there was room. Notifications that nobody reads never keep a request from a waiting receiver. */
  put(message: IncomingMessage): boolean {
    if (this.#isClosed) return false;
    for (const receiver of this.#receivers) {
      if (receiver.type !== undefined && receiver.type !== message.type) continue;
      receiver.take(message);
      return true;
    }
    if (this.#messages.size >= INBOX_CAPACITY * (message.isRequest ? 2 : 1)) return false;
    this.#messages.add(message);
    return true;
  }

  /** Takes back a request that its sender has given up on. */
  withdraw(message: IncomingMessage): void {
    this.#messages.delete(message);
  }

  receive(type: MessageType | undefined, timeoutMs: number | undefined): Promise<IncomingMessage | null> {
    for (const message of this.#messages) {
      if (type !== undefined && message.type !== type) continue;
      this.#messages.delete(message);
      return Promise.resolve(message);
    }
    if (this.#isClosed) return Promise.resolve(null);
    return new Promise((resolve) => {
      const take = (message: IncomingMessage | null): void => {
        cancel?.();
        this.#receivers.delete(receiver);
        resolve(message);
      };
      const receiver = { type, take };
      const cancel = timeoutMs === undefined ? undefined : this.#clock.after(timeoutMs, () => take(null));
      this.#receivers.add(receiver);
    });
  }

  get unreadRequests(): IncomingMessage[] {
    return [...this.#messages].filter((message) => message.isRequest);
  }

  close(): void {
    this.#isClosed = true;
    for (const receiver of this.#receivers) receiver.take(null);
  }
}
