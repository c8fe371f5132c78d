// The entry point of a worker process. It imports no other package of ours, so that it starts fast.
import { writeSync } from 'node:fs';
import { readLines } from '../boundary/lines.ts';
import type { HostMessage, WorkerMessage } from '../boundary/protocol.ts';
import type { Engine } from './engines/engine.ts';
import { loadIsolatedVm } from './engines/isolated-vm.ts';
import { loadQuickJs } from './engines/quickjs.ts';
import { type Ending, Session } from './session.ts';
import { die, startWatchdog } from './watchdog.ts';

// Room for the engine's bookkeeping, and for the copies of a value that is on its way in or out.
const OVERHEAD_MB = 192;
// Memory that an engine has used is seldom given back, so a process that has grown by this much is replaced.
const MOST_GROWTH_MB = 192;

const residentMb = (): number => Math.ceil(process.memoryUsage.rss() / 2 ** 20);

/** Blocks until it is written, so that what code prints before it hangs still reaches the host. */
function send(message: WorkerMessage): void {
  const bytes = Buffer.from(`${JSON.stringify(message)}\n`);
  try {
    for (let at = 0; at < bytes.length; ) at += writeSync(1, bytes, at);
  } catch {
    die();
  }
}

async function loadEngine(choice: string): Promise<Engine> {
  try {
    if (choice !== 'quickjs') return loadIsolatedVm();
  } catch (error) {
    if (choice !== 'auto') throw error;
  }
  return loadQuickJs();
}

function serve(engine: Engine, hostPid: number): void {
  const watchdog = startWatchdog(hostPid);
  const freshMb = residentMb();
  let session: Session;
  let ceilingMb = 0;

  function play(message: HostMessage): Ending | Promise<Ending> {
    if (message.type === 'start') ceilingMb = residentMb() + Math.ceil(message.limits.memoryMb * 2) + OVERHEAD_MB;
    watchdog.arm(ceilingMb);
    if (message.type === 'reply') return session.receive(message);
    session = new Session(engine, message, send);
    return session.begin();
  }

  async function onLine(line: string): Promise<void> {
    const ending = await play(JSON.parse(line));
    if (ending.type === 'idle') send(ending);
    else send({ ...ending, reusable: !session.broken && disposes(session) && residentMb() < freshMb + MOST_GROWTH_MB });
    watchdog.disarm();
  }

  readLines(process.stdin.on('close', die), { onLine });
  send({ type: 'ready', engine: engine.name });
}

function disposes(session: Session): boolean {
  try {
    session.dispose();
    return true;
  } catch {
    return false;
  }
}

// Code gives the same answer on every machine, and learns nothing about this one.
process.env.TZ = 'UTC';
// A signal sent to the whole group is for the host, which may want running code to finish first.
for (const signal of ['SIGINT', 'SIGTERM']) process.on(signal, () => {});

const [choice = 'auto', hostPid] = process.argv.slice(2);
loadEngine(choice).then(
  (engine) => serve(engine, Number(hostPid)),
  (error: Error) => send({ type: 'unavailable', reason: error.message.trim().split('\n')[0] as string }),
);
