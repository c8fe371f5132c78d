import type { Guest } from './guest.ts';

/** QuickJS has no `Intl`, and would quietly ignore a locale. This borrows the worker's. */
export function intl({ host, wire }: Guest): object {
  const ask = (kind: string, setup: unknown[], method: string, args: unknown[]): unknown =>
    wire.decode(host('intl', kind, method, wire.encode([setup, args])));

  function formatter(kind: string, methods: string[]): unknown {
    // Not an arrow, since it is called with and without `new`.
    function create(...setup: unknown[]): object {
      const bind = (method: string) => (first?: unknown, second?: unknown) =>
        ask(kind, setup, method, [kind === 'DateTimeFormat' ? (first ?? Date.now()) : first, second]);
      return Object.fromEntries(methods.map((method) => [method, bind(method)]));
    }
    return create;
  }

  const kinds = Object.entries(host<Record<string, string[]>>('intlMethods'));
  return { ask, Intl: Object.fromEntries(kinds.map(([kind, methods]) => [kind, formatter(kind, methods)])) };
}

/** Sends the locale methods of the built-in types to `intl`, which is loaded when the first is called. */
export function locales(guest: Guest): void {
  const methods: [{ prototype: object }, string][] = [
    [Number, 'toLocaleString'],
    [BigInt, 'toLocaleString'],
    [Date, 'toLocaleString'],
    [Date, 'toLocaleDateString'],
    [Date, 'toLocaleTimeString'],
    [String, 'localeCompare'],
  ];
  for (const [type, method] of methods) {
    Object.defineProperty(type.prototype, method, {
      writable: true,
      configurable: true,
      value(this: object, ...args: unknown[]): unknown {
        const { ask } = guest.load<{ ask(...request: unknown[]): unknown }>('intl');
        return ask('value', [type === Date ? this : this.valueOf()], method, args);
      },
    });
  }
}
