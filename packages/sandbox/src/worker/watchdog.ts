import { writeSync } from 'node:fs';
import { Worker } from 'node:worker_threads';
import { OUT_OF_MEMORY } from '../boundary/protocol.ts';

export interface Watchdog {
  /** Code is about to run, and the process may grow to this many megabytes. */
  arm(ceilingMb: number): void;
  disarm(): void;
}

interface Orders {
  /** One cell: the ceiling, or 0 while no code runs. */
  ceiling: Int32Array;
  hostPid: number;
  lastWords: string;
}

/**
 * A second thread, for what the first cannot notice while code holds it: that the host has died, or that memory is
 * growing in a way that the engine does not count.
 */
export function startWatchdog(hostPid: number): Watchdog {
  const ceiling = new Int32Array(new SharedArrayBuffer(4));
  const workerData: Orders = { ceiling, hostPid, lastWords: OUT_OF_MEMORY };
  const source = `(${watch})(require('node:worker_threads').workerData, require('node:fs').writeSync)`;
  // Its output is not piped to ours, since opening `process.stdout` would make writes to the host non-blocking.
  new Worker(source, { eval: true, workerData, execArgv: [], stdout: true, stderr: true }).on('error', die);
  return {
    arm(ceilingMb: number): void {
      Atomics.store(ceiling, 0, ceilingMb);
      Atomics.notify(ceiling, 0);
    },
    disarm: () => void Atomics.store(ceiling, 0, 0),
  };
}

function watch({ ceiling, hostPid, lastWords }: Orders, write: typeof writeSync): void {
  const nap = new Int32Array(new SharedArrayBuffer(4));
  while (true) {
    Atomics.wait(ceiling, 0, 0);
    Atomics.wait(nap, 0, 0, 20);
    const ceilingMb = Atomics.load(ceiling, 0);
    const orphaned = process.ppid !== hostPid;
    const overgrown = ceilingMb > 0 && process.memoryUsage.rss() > ceilingMb * 2 ** 20;
    if (overgrown && !orphaned) write(2, lastWords);
    if (overgrown || orphaned) process.kill(process.pid, 'SIGKILL');
  }
}

/** Ends the process at once. An orderly exit would wait for the engine, which may be past stopping. */
export function die(): void {
  process.kill(process.pid, 'SIGKILL');
}

export function dieOfMemory(): void {
  writeSync(2, OUT_OF_MEMORY);
  die();
}
