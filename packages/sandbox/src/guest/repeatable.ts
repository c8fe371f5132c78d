import type { Guest } from './guest.ts';

/** Replaces `Date` with one that reads the time of the latest reply. */
export function clock(guest: Guest): void {
  const RealDate = Date;
  // Each look at the clock takes a microsecond, so a loop that waits for it ends, and in the same way each time.
  const now = (): number => {
    guest.now += 0.001;
    return Math.floor(guest.now);
  };
  RealDate.now = now;
  globalThis.Date = new Proxy(RealDate, {
    apply: () => new RealDate(now()).toString(),
    construct: (target, args, subclass) => Reflect.construct(target, args.length > 0 ? args : [now()], subclass),
  });
  RealDate.prototype.constructor = Date;
}

/** Random numbers that follow from the seed, by the sfc32 generator. */
export function random(guest: Guest): object {
  let [a, b, c, counter] = guest.setup.seed as [number, number, number, number];

  function next(): number {
    const word = (a + b + counter) | 0;
    counter = (counter + 1) | 0;
    a = b ^ (b >>> 9);
    b = (c + (c << 3)) | 0;
    c = (((c << 21) | (c >>> 11)) + word) | 0;
    return word >>> 0;
  }

  function getRandomValues<View extends ArrayBufferView>(view: View): View {
    const bytes = new Uint8Array(view.buffer, view.byteOffset, view.byteLength);
    for (let at = 0; at < bytes.length; at++) bytes[at] = next();
    return view;
  }

  const randomUUID = (): string =>
    'xxxxxxxx-xxxx-4xxx-vxxx-xxxxxxxxxxxx'.replace(/[xv]/g, (place) =>
      (place === 'x' ? next() & 15 : 8 + (next() & 3)).toString(16),
    );

  return {
    random: () => ((next() >>> 5) * 2 ** 26 + (next() >>> 6)) / 2 ** 53,
    crypto: { getRandomValues, randomUUID },
  };
}
