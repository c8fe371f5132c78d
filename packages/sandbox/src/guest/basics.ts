import type { Guest } from './guest.ts';

export function basics({ host, wire, setup, read }: Guest): object {
  const METHODS =
    'log info warn error debug trace dir table assert count countReset group groupCollapsed groupEnd time timeLog timeEnd';
  const origin = setup.startTime ?? Date.now();
  let full = false;

  function print(method: string, values: unknown[]): void {
    if (full) return;
    const { printedChars } = setup.limits;
    const args = values.map((value) => {
      try {
        const shown = typeof value === 'string' ? value.slice(0, printedChars + 1) : value;
        return wire.encode(shown, { what: 'This value', cycles: true, labels: true, limit: printedChars * 6 + 1e6 });
      } catch (error) {
        return wire.encode(`[Not shown. ${(error as Error).message}]`);
      }
    });
    full = host('print', method, args);
  }

  /** What is read between naming a method and its return is read only to be printed, so it does not count as read. */
  function unwatched(methods: Record<string, unknown>, seen: number[]): object {
    return new Proxy(methods, {
      get(_methods, name: string): unknown {
        const method = methods[name];
        if (typeof method !== 'function' || !Object.hasOwn(methods, name)) return method;
        let before: number | undefined = seen.length;
        return (...values: unknown[]): void => {
          const kept = before ?? seen.length;
          before = undefined;
          method(...values);
          seen.splice(kept);
        };
      },
    });
  }

  const methods = Object.fromEntries(
    METHODS.split(' ').map((method) => [method, (...values: unknown[]) => print(method, values)]),
  );
  return {
    console: read ? unwatched(methods, read) : methods,
    atob: (text: unknown) => host('atob', String(text)),
    btoa: (text: unknown) => host('btoa', String(text)),
    structuredClone: (value: unknown) => wire.decode(wire.encode(value, { cycles: true }), { cycles: true }),
    queueMicrotask: (callback: () => void) => void Promise.resolve().then(() => callback()),
    performance: { timeOrigin: origin, now: () => Date.now() - origin },
  };
}
