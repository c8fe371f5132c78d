import { deferred } from '@jarvis/core/internal';

interface Waiter {
  limit: number;
  admit(): void;
}

// One count for the process: the limit protects an account or a server that all its meshes and clients share.
let inFlight = 0;
const waiting = new Set<Waiter>();

/** Runs `work` once fewer than `limit` requests are in flight, first come first served. 0 is no limit. */
export async function withSlot<T>(limit: number, signal: AbortSignal, work: () => Promise<T>): Promise<T> {
  signal.throwIfAborted();
  if (limit === 0) return work();

  const turn = deferred();
  const waiter = { limit, admit: turn.resolve };
  const leave = (): void => {
    if (waiting.delete(waiter)) turn.reject(signal.reason);
    admitWaiters();
  };
  signal.addEventListener('abort', leave);
  waiting.add(waiter);
  admitWaiters();
  await turn.promise.finally(() => signal.removeEventListener('abort', leave));
  try {
    return await work();
  } finally {
    inFlight--;
    admitWaiters();
  }
}

function admitWaiters(): void {
  for (const waiter of waiting) {
    if (inFlight >= waiter.limit) return;
    waiting.delete(waiter);
    inFlight++;
    waiter.admit();
  }
}
