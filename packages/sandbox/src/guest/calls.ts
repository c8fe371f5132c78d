import type { Reply } from '../boundary/protocol.ts';
import type { Calls, Guest } from './guest.ts';

interface Pending {
  name: string;
  args: string;
  lane: Lane;
  id?: number;
  /** Unset once the code no longer cares. */
  onReply?(reply: Reply): void;
}

interface Lane {
  kind: 'calls' | 'timers';
  waiting: Set<Pending>;
  freeSlots: number;
  freeChars: number;
}

/** Calls past the limits wait here, where they count against the code's own memory. */
export function calls(guest: Guest): Calls {
  const { limits, maxTimers, timerName } = guest.setup;
  const callLane: Lane = {
    kind: 'calls',
    waiting: new Set(),
    freeSlots: limits.callsInFlight,
    freeChars: limits.resultChars,
  };
  const timerLane: Lane = { kind: 'timers', waiting: new Set(), freeSlots: maxTimers, freeChars: Infinity };
  const sent = new Map<number, Pending>();
  const awaited = { calls: 0, timers: 0 };
  const origins = new WeakMap<object, number>();
  let lastId = 0;

  function forget(pending: Pending): void {
    pending.onReply = undefined;
    awaited[pending.lane.kind]--;
  }

  function enqueue(pending: Pending): () => void {
    pending.lane.waiting.add(pending);
    awaited[pending.lane.kind]++;
    return () => {
      if (!pending.onReply) return;
      forget(pending);
      if (!pending.lane.waiting.delete(pending)) guest.host('cancel', pending.id);
    };
  }

  function call(name: string, values: unknown[], signal?: AbortSignal): Promise<unknown> {
    // Made now, so that its stack has the line of the call.
    const { stack } = new Error();
    return new Promise((resolve, reject) => {
      signal?.throwIfAborted();
      const args = guest.wire.encode(values, { what: `The input of ${name}`, limit: limits.resultChars });
      const onReply = ({ id, failed, value }: Reply): void => {
        const decoded = guest.wire.decode(value, { cycles: true }) as Error;
        if (!failed) {
          resolve(decoded);
          return;
        }
        decoded.stack = `${decoded.stack}\n${stack?.replace(/^Error\n/, '')}`;
        origins.set(decoded, id);
        reject(decoded);
      };
      const cancel = enqueue({ name, args, lane: callLane, onReply });
      signal?.addEventListener('abort', () => {
        cancel();
        reject(signal.reason);
      });
    });
  }

  function flush(): void {
    for (const lane of [callLane, timerLane]) {
      for (const pending of lane.waiting) {
        if (lane.freeSlots === 0 || pending.args.length > lane.freeChars) break;
        lane.waiting.delete(pending);
        lane.freeSlots--;
        lane.freeChars -= pending.args.length;
        pending.id = ++lastId;
        sent.set(pending.id, pending);
        guest.host('call', pending.id, pending.name, pending.args);
      }
    }
  }

  function receive(): void {
    const reply = guest.host<Reply>('reply');
    const pending = sent.get(reply.id) as Pending;
    const { lane, args, onReply } = pending;
    sent.delete(reply.id);
    lane.freeSlots++;
    lane.freeChars += args.length;
    guest.now = Math.max(guest.now, reply.at);
    if (!onReply) return;
    forget(pending);
    onReply(reply);
  }

  const after = (delayMs: number, onReply: () => void): (() => void) =>
    enqueue({ name: timerName, args: `[${delayMs}]`, lane: timerLane, onReply });

  guest.calls = { call, after, flush, receive, awaited, origins };
  return guest.calls;
}
