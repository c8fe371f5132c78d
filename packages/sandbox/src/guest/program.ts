import type { Guest } from './guest.ts';

/** What prepared code calls. See `prepareCode`. */
interface Hooks {
  expose(read: () => unknown): void;
  track(value: unknown): unknown;
  trackEach(callback: (...args: unknown[]) => unknown): (...args: unknown[]) => unknown;
  main(value: unknown): unknown;
}

type Code = (require: unknown, module: unknown, exports: unknown) => (hooks: Hooks) => Promise<unknown>;

/** What the worker calls. It lets promise jobs run after each. */
interface Program {
  start(code: Code): void;
  receive(): void;
  /** Ends the turn, unless it has first to let more promise jobs run. */
  settle(): void;
}

/** Runs the code, and decides when it is over and what its result is. */
export function program(guest: Guest): Program {
  const module = { exports: {} as { result?: unknown; default?: unknown } };
  const settled = new Map<unknown, unknown>();
  let readVariable = (): unknown => undefined;
  let returned: unknown;
  let assigned: { value: unknown } | undefined;
  let globalReads = 0;
  let fromMain: unknown;
  let ended = false;
  let running = 0;
  let failure: { thrown: unknown } | undefined;

  const fail = (thrown: unknown): void => {
    failure ??= { thrown };
  };

  function track(value: unknown): unknown {
    if (!(value instanceof Promise) || settled.has(value)) return value;
    running++;
    settled.set(value, value);
    value.then((outcome) => {
      running--;
      settled.set(value, outcome);
    }, fail);
    return value;
  }

  function require(name: string): never {
    throw Object.assign(new Error(guest.host('explainImport', String(name))), { name: 'ImportError' });
  }
  require.main = module;

  // An accessor, to tell `result = undefined` from no assignment at all.
  Object.defineProperty(globalThis, 'result', {
    get(): unknown {
      globalReads++;
      return assigned?.value;
    },
    set(value: unknown): void {
      assigned = { value };
    },
  });

  /** The code's own `result`, if it declared one and got as far as giving it a value. */
  function declared(): { value: unknown } | undefined {
    const readsBefore = globalReads;
    try {
      const value = readVariable();
      return globalReads === readsBefore ? { value } : undefined;
    } catch {
      return undefined;
    }
  }

  function findResult(): unknown {
    const { exports } = module;
    return [returned, declared()?.value, assigned?.value, exports?.result, exports?.default, fromMain]
      .map((value) => (settled.has(value) ? settled.get(value) : value))
      .find((value) => value !== undefined);
  }

  function settle(): void {
    if (failure) throw failure.thrown;
    const result = ended ? findResult() : undefined;
    if (result instanceof Promise && !settled.has(result)) return void track(result);
    guest.calls?.flush();
    const { calls = 0, timers = 0 } = guest.calls?.awaited ?? {};
    // A timer left over from a race does not hold back a result that is ready.
    const mayChange = calls > 0 || (timers > 0 && (running > 0 || result === undefined || result === null));
    if (!ended || mayChange || result instanceof Promise || (running > 0 && result === undefined)) guest.host('idle');
    else if (result === undefined && !assigned && !declared()) guest.host('fail', 'no-result');
    else finish(result);
  }

  function finish(result: unknown): void {
    try {
      const encoded = guest.wire.encode(result, { what: 'The result', limit: guest.setup.limits.resultChars });
      guest.host('finish', encoded, guest.read);
    } catch (error) {
      if ((error as Error | undefined)?.name !== 'TooLargeError') throw error;
      guest.host('fail', 'too-large');
    }
  }

  return {
    start(code: Code): void {
      const hooks: Hooks = {
        track,
        expose(read): void {
          readVariable = read;
        },
        trackEach:
          (callback) =>
          (...args) =>
            track(callback(...args)),
        main(value): unknown {
          fromMain = value;
          return track(value);
        },
      };
      code(
        require,
        module,
        module.exports,
      )(hooks).then((value) => {
        returned = value;
        ended = true;
      }, fail);
    },
    receive(): void {
      try {
        guest.calls?.receive();
      } catch (thrown) {
        fail(thrown);
      }
    },
    settle(): void {
      try {
        settle();
      } catch (thrown) {
        guest.load<(thrown: unknown) => void>('report')(thrown);
      }
    },
  };
}
