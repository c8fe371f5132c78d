import {
  type Failure,
  MAX_TIMERS_IN_FLIGHT,
  type Reply,
  type Start,
  TIMER,
  type WorkerMessage,
} from '../boundary/protocol.ts';
import type { Setup } from '../guest/guest.ts';
import type { Engine, Realm } from './engines/engine.ts';
import { BOOT_SOURCE, PROGRAM, providersFor, sourceOf } from './guest-modules.ts';
import { prepareCode } from './prepare-code.ts';
import { createPrinter } from './printer.ts';
import { dieOfMemory } from './watchdog.ts';
import { webServices } from './web-services.ts';

const CODE_FILE = 'code.js';
const OWN_FILE = 'sandbox.js';
const CODE_FRAME = /^\s+at .*\bcode\.js:(\d+)/m;
const REFUSED_ALLOCATION = /^(?:out of memory|Array buffer allocation failed)$/;

/** How a turn ended. */
export type Ending =
  { type: 'idle' } | { type: 'result'; value: string; read?: number[] } | { type: 'failure'; failure: Failure };

/** One execution, as the worker sees it. */
export class Session {
  /** Whether the engine itself failed, and must not be used again. */
  broken = false;
  readonly #engine: Engine;
  readonly #start: Start;
  readonly #services: Record<string, unknown>;
  #realm: Realm | undefined;
  #reply: Reply | undefined;
  #ending: Ending | undefined;

  constructor(engine: Engine, start: Start, send: (message: WorkerMessage) => void) {
    this.#engine = engine;
    this.#start = start;
    this.#services = {
      __proto__: null,
      ...webServices(),
      setup: () => this.#setup(),
      source: sourceOf,
      explainImport: (name: string) =>
        `Cannot import "${name.slice(0, 200)}": the sandbox has no modules, so import and require do not work. ` +
        'Use plain JavaScript and the globals that are provided.',
      print: createPrinter(start.limits.printedChars, (text) => send({ type: 'print', text })),
      call: (id: number, name: string, args: string) => send({ type: 'call', id, name, args }),
      cancel: (id: number) => send({ type: 'cancel', id }),
      reply: () => this.#reply,
      idle: () => this.#end({ type: 'idle' }),
      finish: (value: string, read: number[] | null) =>
        this.#end({ type: 'result', value, read: read?.slice(0, start.watch?.length) }),
      fail: (kind: 'no-result' | 'too-large') => this.#end({ type: 'failure', failure: { kind } }),
      threw: (name: string, message: string, stack: string, callId: number | null) =>
        this.#end(thrown(name, message, lineIn(stack), callId ?? undefined)),
    };
  }

  async begin(): Promise<Ending> {
    let source: string;
    try {
      source = prepareCode(this.#start.code);
    } catch (error) {
      const { message, loc } = error as Error & { loc?: { line: number } };
      return thrown('SyntaxError', message.replace(/ \(\d+:\d+\)$/, ''), loc?.line);
    }
    this.#realm = await this.#engine.open({
      memoryMb: this.#start.limits.memoryMb,
      bridge: (service, args) => this.#serve(service, args),
      onOutOfMemory: dieOfMemory,
    });
    return this.#turn((realm) => {
      realm.run(BOOT_SOURCE, OWN_FILE);
      realm.run(`${PROGRAM}.start(${source})`, CODE_FILE);
    });
  }

  receive(reply: Reply): Ending {
    this.#reply = reply;
    return this.#turn((realm) => realm.run(`${PROGRAM}.receive()`, OWN_FILE));
  }

  dispose(): void {
    this.#realm?.dispose();
  }

  #turn(act: (realm: Realm) => void): Ending {
    const realm = this.#realm as Realm;
    this.#ending = undefined;
    try {
      act(realm);
      // A second look follows when the result turns out to be a promise.
      for (let looks = 0; !this.#ending && looks < 10; looks++) realm.run(`${PROGRAM}.settle()`, OWN_FILE);
      return this.#ending ?? thrown('Error', 'The code changed built-in objects that the sandbox needs.');
    } catch (error) {
      this.broken = true;
      const { name, message } = error as Error;
      return thrown(String(name), String(message));
    }
  }

  #end(ending: Ending): void {
    this.#ending = ending;
  }

  #serve(service: string, args: string): string {
    try {
      return JSON.stringify({ value: Reflect.apply(this.#services[service] as () => unknown, null, JSON.parse(args)) });
    } catch (error) {
      const { name, message } = error as Error;
      return JSON.stringify({ error: { name, message } });
    }
  }

  #setup(): Setup {
    const { type: _type, code: _code, ...given } = this.#start;
    const providers = providersFor({ fetch: given.functions.includes('fetch'), intl: this.#engine.hasIntl });
    return { ...given, providers, timerName: TIMER, maxTimers: MAX_TIMERS_IN_FLIGHT };
  }
}

function lineIn(stack: string): number | undefined {
  const line = CODE_FRAME.exec(stack)?.[1];
  return line === undefined ? undefined : Number(line);
}

/** The engines name the same troubles differently; the code's author sees one name. */
function thrown(name: string, message: string, line?: number, callId?: number): Ending {
  const fromEngine = callId === undefined && (name === 'InternalError' || name === 'RangeError');
  if (fromEngine && REFUSED_ALLOCATION.test(message)) return { type: 'failure', failure: { kind: 'memory' } };
  if (fromEngine && message === 'stack overflow') return thrown('RangeError', 'Maximum call stack size exceeded', line);
  return { type: 'failure', failure: { kind: 'thrown', name, message, line, callId } };
}
