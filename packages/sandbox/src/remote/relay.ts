import { type Clock, Deadline, messageOf } from '@jarvis/core/internal';
import type { WebSocket } from 'ws';
import { type HostMessage, type Limits, longestMessage, type WorkerMessage, within } from '../boundary/protocol.ts';
import { DIED_OF_MEMORY } from '../execution/execution.ts';
import type { Lease } from '../pool/pool.ts';
import { CLOSED_BY, LARGEST_FRAME_BYTES } from './connection.ts';

// Even a short time limit leaves the caller this long to send its code.
const START_TIMEOUT_MS = 60_000;

export interface RelayOptions {
  ceiling: Limits;
  timeoutMs: number;
  clock: Clock;
}

export function hangUp(socket: WebSocket, reason: string, code: number = CLOSED_BY.server): void {
  // A reason may be 123 bytes long.
  socket.close(code, reason.replace(/[^ -~]/g, '?').slice(0, 123));
}

/** Passes one execution's messages between a caller and a process, holding both to their turns and to the limits. */
export function relay(socket: WebSocket, lease: Lease, { ceiling, timeoutMs, clock }: RelayOptions): void {
  const { worker } = lease;
  let state: 'unused' | 'running' | 'idle' | 'ended' = 'unused';
  const send = (message: WorkerMessage): void => socket.send(JSON.stringify(message));
  const stopWaiting = clock.after(START_TIMEOUT_MS, () => drop('no code was sent'));
  const onExpiry = (): void => {
    send({ type: 'failure', failure: { kind: 'timeout', timeoutMs }, reusable: false });
    drop('its time is up');
  };
  const deadline = new Deadline(clock, timeoutMs, onExpiry, 1);

  function end(reusable: boolean): void {
    if (state === 'ended') return;
    state = 'ended';
    stopWaiting();
    deadline.cancel();
    if (!reusable) worker.kill();
    lease.release();
  }

  function drop(reason: string, code?: number): void {
    end(state === 'unused');
    hangUp(socket, reason, code);
  }

  /** Code that waits for its caller takes neither time nor a place in the pool. */
  function enter(next: 'running' | 'idle'): void {
    state = next;
    lease.setPaused(next === 'idle');
    deadline[next === 'idle' ? 'pause' : 'run']();
  }

  function fromCaller(message: HostMessage): void {
    if (message.type !== (state === 'unused' ? 'start' : state === 'idle' && 'reply')) throw new Error('out of turn');
    worker.send(message.type === 'start' ? { ...message, limits: checked(within(message.limits, ceiling)) } : message);
    stopWaiting();
    enter('running');
  }

  worker.listener = {
    longestMessage: longestMessage(ceiling),
    onMessage(message): void {
      send(message);
      if (message.type === 'idle') enter('idle');
      else if (message.type === 'result' || message.type === 'failure') {
        end(message.reusable);
        socket.close();
      } else if (socket.bufferedAmount > LARGEST_FRAME_BYTES) drop('its caller does not keep up');
    },
    onDeath: (how, stderr) => drop(how, DIED_OF_MEMORY.test(stderr) ? CLOSED_BY.memory : undefined),
  };
  socket.on('close', () => end(state === 'unused'));
  socket.on('message', (frame) => {
    try {
      fromCaller(JSON.parse(String(frame)));
    } catch (error) {
      drop(`the server got a bad message: ${messageOf(error)}`);
    }
  });
  send({ type: 'ready', engine: lease.engine, ceiling });
}

function checked(limits: Limits): Limits {
  if (Object.values(limits).every((limit) => limit >= 0)) return limits;
  throw new Error('a limit is not a number from 0');
}
