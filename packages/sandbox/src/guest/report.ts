import type { Guest } from './guest.ts';

/** Tells the worker what the code threw, which may be anything. */
export function report(guest: Guest): (thrown: unknown) => void {
  const LONGEST = 10_000;

  function describe(thrown: unknown): unknown[] {
    const { name, message, stack } = Object(thrown) as Partial<Error>;
    if (typeof message === 'string') return [name ?? 'Error', message, stack ?? ''];
    return ['Error', typeof thrown === 'object' ? JSON.stringify(thrown) : thrown, ''];
  }

  return (thrown) => {
    let parts = ['Error', 'The code threw a value that cannot be shown.', ''];
    try {
      // The end of a stack is kept, since it starts with the message, however long that is.
      parts = describe(thrown).map((part, at) =>
        at === 2 ? String(part).slice(-LONGEST * 10) : String(part).slice(0, LONGEST),
      );
    } catch {}
    guest.host('threw', ...parts, guest.calls?.origins.get(thrown as object));
  };
}
