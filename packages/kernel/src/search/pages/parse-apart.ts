import { type ChildProcess, fork } from 'node:child_process';
import { extname } from 'node:path';
import { fileURLToPath } from 'node:url';
import { type Clock, inScope, messageOf } from '@jarvis/core/internal';
import type { Download, Parsed } from './parser/protocol.ts';

// `.ts` when running from source, `.js` when built.
const PARSER_FILE = fileURLToPath(
  new URL(`./parser/main${extname(new URL(import.meta.url).pathname)}`, import.meta.url),
);
const MOST_PROCESSES = 2;
const IDLE_MS = 30_000;

interface Limits {
  clock: Clock;
  timeoutMs: number;
  signal: AbortSignal | undefined;
}

/** The processes with nothing to do, each with the timer that ends it. */
const idle = new Map<ChildProcess, NodeJS.Timeout>();
const waiting: (() => void)[] = [];
let busy = 0;

/** Parses in another process, which can be killed: a small file can cost a parser minutes, or gigabytes. */
export async function parseApart(download: Download, limits: Limits): Promise<Parsed> {
  if (busy < MOST_PROCESSES) busy++;
  else await new Promise<void>((start) => waiting.push(start));
  try {
    limits.signal?.throwIfAborted();
    const parsed = await parseIn(takeProcess(), download, limits);
    limits.signal?.throwIfAborted();
    return parsed;
  } finally {
    const next = waiting.shift();
    if (next) next();
    else busy--;
  }
}

function parseIn(child: ChildProcess, download: Download, { clock, timeoutMs, signal }: Limits): Promise<Parsed> {
  return new Promise((resolve) => {
    const end = (parsed: Parsed): void => {
      stopTimer();
      signal?.removeEventListener('abort', onAbort);
      child.off('message', onMessage).off('exit', onExit).off('error', onError);
      resolve(parsed);
    };
    const giveUp = (problem: string): void => {
      end({ problem });
      child.kill('SIGKILL');
    };
    const onMessage = (parsed: unknown): void => {
      end(parsed as Parsed);
      inScope(undefined, () => rest(child));
    };
    const onAbort = (): void => giveUp('it was cancelled');
    const onExit = (): void => giveUp('the process that parsed it ended, as it does when it runs out of memory');
    const onError = (error: Error): void => giveUp(`no process could be started to parse it (${messageOf(error)})`);
    const stopTimer = clock.after(timeoutMs, () =>
      giveUp(`getting its text took over ${timeoutMs} ms. Use a smaller document, or raise RESEARCH_PARSE_TIMEOUT`),
    );
    signal?.addEventListener('abort', onAbort);
    child.on('message', onMessage).on('exit', onExit).on('error', onError);
    if (child.connected) child.send(download);
  });
}

function takeProcess(): ChildProcess {
  for (const [child, timer] of idle) {
    idle.delete(child);
    clearTimeout(timer);
    if (!child.connected) continue;
    child.ref();
    return child;
  }
  // Outside the run, which a process that outlives it would keep in memory.
  return inScope(undefined, () =>
    fork(PARSER_FILE, {
      env: {},
      execArgv: ['--max-old-space-size=512'],
      serialization: 'advanced',
      stdio: ['ignore', 'ignore', 'ignore', 'ipc'],
    }).on('error', () => {}),
  );
}

function rest(child: ChildProcess): void {
  const retire = (): void => {
    idle.delete(child);
    child.kill('SIGKILL');
  };
  idle.set(child, setTimeout(retire, IDLE_MS).unref());
  child.unref();
  child.channel?.unref();
}
