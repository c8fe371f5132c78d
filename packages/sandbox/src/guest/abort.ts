import type { Guest } from './guest.ts';

type Listener = (event: { type: 'abort'; target: unknown }) => void;

export function abort(guest: Guest): object {
  const named = (name: string, message: string): Error => Object.assign(new Error(message), { name });
  let fire: (signal: AbortSignal, reason?: unknown) => void;

  class AbortSignal {
    aborted = false;
    reason: unknown;
    onabort: Listener | null = null;
    #listeners = new Set<Listener>();

    static {
      fire = (signal, reason = named('AbortError', 'This operation was aborted')) => {
        if (signal.aborted) return;
        signal.aborted = true;
        signal.reason = reason;
        for (const listener of [signal.onabort, ...signal.#listeners]) listener?.({ type: 'abort', target: signal });
      };
    }
    static abort(reason?: unknown): AbortSignal {
      const signal = new AbortSignal();
      fire(signal, reason);
      return signal;
    }
    static timeout(delayMs: number): AbortSignal {
      const signal = new AbortSignal();
      const expire = (): void => fire(signal, named('TimeoutError', 'The operation was aborted due to timeout'));
      guest
        .load<{ setTimeout: (callback: () => void, delayMs: number) => number }>('timers')
        .setTimeout(expire, delayMs);
      return signal;
    }
    static any(sources: Iterable<AbortSignal>): AbortSignal {
      const signal = new AbortSignal();
      for (const source of sources) {
        if (source.aborted) fire(signal, source.reason);
        else source.addEventListener('abort', () => fire(signal, source.reason));
      }
      return signal;
    }
    throwIfAborted(): void {
      if (this.aborted) throw this.reason;
    }
    addEventListener(type: string, listener: Listener): void {
      if (type === 'abort') this.#listeners.add(listener);
    }
    removeEventListener(type: string, listener: Listener): void {
      if (type === 'abort') this.#listeners.delete(listener);
    }
  }

  class AbortController {
    readonly signal = new AbortSignal();

    abort(reason?: unknown): void {
      fire(this.signal, reason);
    }
  }

  return { AbortController, AbortSignal };
}
