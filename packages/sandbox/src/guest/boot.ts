import type { Wire } from '../boundary/wire.ts';
import type { BlobPath } from './blob-path.ts';
import type { Calls, Guest, Setup } from './guest.ts';

type Bridge = (service: string, args: string) => string;
type Fields = Record<string, unknown>;

/** Sets up the globals of a fresh realm: the bridge is hidden, and the program is put where the worker can call it. */
export function boot(bridge: Bridge, bridgeName: string, programName: string): void {
  const scope = globalThis as unknown as Fields;
  const { stringify, parse } = JSON;
  const evaluate = scope.eval as (source: string) => (guest: Guest) => unknown;
  const loaded = new Map<string, unknown>();

  function host<T>(service: string, ...args: unknown[]): T {
    const { value, error } = parse(bridge(service, stringify(args)));
    if (!error) return value;
    const kind = error.name === 'RangeError' ? RangeError : TypeError;
    throw Object.assign(new kind(error.message), { name: error.name });
  }

  function load<T>(name: string): T {
    if (!loaded.has(name)) loaded.set(name, evaluate(host('source', name))(guest));
    return loaded.get(name) as T;
  }

  function define(target: object, name: string, value: unknown): unknown {
    Object.defineProperty(target, name, { value, writable: true, configurable: true, enumerable: true });
    return value;
  }

  const setup = host<Setup>('setup');
  const guest = { host, load, setup, now: setup.startTime ?? 0 } as Guest;
  guest.wire = load<Wire>('wire');

  // These hold memory that no limit sees, block the thread, or would make a re-run differ.
  const removed = ['WebAssembly', 'SharedArrayBuffer', 'Atomics', 'Temporal', 'WeakRef', 'FinalizationRegistry'];
  for (const name of [bridgeName, ...removed]) delete scope[name];
  for (const [name, provider] of Object.entries(setup.providers)) {
    Object.defineProperty(scope, name, {
      configurable: true,
      get: () => define(scope, name, load<Fields>(provider)[name]),
      set: (value) => define(scope, name, value),
    });
  }
  Math.random = (): number => load<{ random(): number }>('random').random();
  if (setup.providers.Intl) load('locales');
  if (setup.startTime !== undefined) load('clock');

  for (const name of setup.functions) {
    if (name === 'fetch') continue;
    const path = name.split('.');
    const last = path.pop() as string;
    let parent = scope;
    for (const key of path) parent = (Object.hasOwn(parent, key) ? parent[key] : define(parent, key, {})) as Fields;
    define(parent, last, (...args: unknown[]) => load<Calls>('calls').call(name, args));
  }

  const globals = guest.wire.decode(setup.globals, { cycles: true }) as Fields;
  setup.globals = '';
  if (setup.functions.includes('blobPath') && typeof globals.outputDir === 'string') {
    const { outputDir } = globals;
    scope.blobPath = (name: unknown): string => load<BlobPath>('blobPath')(outputDir, name);
  }
  for (const [name, value] of Object.entries((setup.unpack && globals[setup.unpack]) ?? {})) {
    if (name !== 'result' && !(name in scope)) define(scope, name, value);
  }
  for (const [name, value] of Object.entries(globals)) define(scope, name, value);
  if (setup.watch?.length) guest.read = load('watch');
  Object.defineProperty(scope, programName, { value: Object.freeze(load('program')) });
}
