import type { Calls, Guest } from './guest.ts';

type Callback = (...args: unknown[]) => unknown;

export function timers(guest: Guest): object {
  const { after } = guest.load<Calls>('calls');
  const cancels = new Map<unknown, () => void>();
  let lastId = 0;

  function schedule(callback: Callback, delay: unknown, args: unknown[], repeats: boolean): number {
    if (typeof callback !== 'function') throw new TypeError('A timer needs a function to call.');
    const id = ++lastId;
    const delayMs = Math.min(Math.max(Number(delay) || 0, 0), Number.MAX_SAFE_INTEGER);
    const fire = (): void => {
      if (repeats) cancels.set(id, after(delayMs, fire));
      else cancels.delete(id);
      callback(...args);
    };
    cancels.set(id, after(delayMs, fire));
    return id;
  }

  function clear(id: unknown): void {
    cancels.get(id)?.();
    cancels.delete(id);
  }

  return {
    setTimeout: (callback: Callback, delay?: number, ...args: unknown[]) => schedule(callback, delay, args, false),
    setInterval: (callback: Callback, delay?: number, ...args: unknown[]) => schedule(callback, delay, args, true),
    setImmediate: (callback: Callback, ...args: unknown[]) => schedule(callback, 0, args, false),
    clearTimeout: clear,
    clearInterval: clear,
    clearImmediate: clear,
  };
}
