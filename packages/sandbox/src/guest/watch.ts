import type { Guest } from './guest.ts';

type Fields = Record<string, unknown>;

/** Notes which of the watched fields the code reads, by their positions in the list. `console` takes its own back. */
export function watch(guest: Guest): number[] {
  const read: number[] = [];
  guest.setup.watch?.forEach((path, index) => {
    const name = path[path.length - 1] as string;
    const holder = path.slice(0, -1).reduce((outer, key) => outer[key] as Fields, globalThis as unknown as Fields);
    const given = holder[name];
    Object.defineProperty(holder, name, {
      enumerable: true,
      configurable: true,
      get(): unknown {
        if (!read.includes(index)) read.push(index);
        return given;
      },
      set(value: unknown): void {
        Reflect.defineProperty(holder, name, { value, writable: true, enumerable: true, configurable: true });
      },
    });
  });
  return read;
}
