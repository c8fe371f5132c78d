import { createRequire } from 'node:module';
import { BRIDGE, type Engine, type Realm, type RealmOptions } from './engine.ts';

// The package is optional, so the build cannot count on its types.
interface Isolate {
  readonly isDisposed: boolean;
  createContextSync(): Context;
  compileScriptSync(source: string, origin: { filename: string }): Script;
  getHeapStatisticsSync(): { used_heap_size: number; externally_allocated_size: number };
  dispose(): void;
}
interface Script {
  runSync(context: Context, options: { release: true }): unknown;
}
interface Context {
  global: { setSync(name: string, value: unknown): void };
  release(): void;
}
interface IsolatedVm {
  Isolate: new (options: { memoryLimit: number }) => Isolate;
}

// A new isolate costs several times what a new context does, so one serves until this much of its limit is litter.
const MOST_LITTER = 1 / 16;

export function loadIsolatedVm(): Engine {
  const ivm: IsolatedVm = createRequire(import.meta.url)('isolated-vm');
  let spare: Isolate | undefined;

  async function open({ memoryMb, bridge, onOutOfMemory }: RealmOptions): Promise<Realm> {
    // No `onCatastrophicError`: it would wait for this thread, which the code holds. Without it the process aborts.
    const isolate = spare ?? new ivm.Isolate({ memoryLimit: Math.ceil(memoryMb) });
    const context = isolate.createContextSync();
    spare = undefined;
    context.global.setSync(BRIDGE, bridge);
    return {
      run(source: string, filename: string): void {
        let script: Script | undefined;
        try {
          script = isolate.compileScriptSync(source, { filename });
          script.runSync(context, { release: true });
        } catch (error) {
          if (isolate.isDisposed) onOutOfMemory();
          // A promise that is rejected with no handler is thrown out of whichever call is running. QuickJS cannot
          // see those, so they are ignored here too.
          if (!script) throw error;
        }
      },
      dispose(): void {
        context.release();
        const heap = isolate.getHeapStatisticsSync();
        if (heap.used_heap_size + heap.externally_allocated_size > memoryMb * 2 ** 20 * MOST_LITTER) isolate.dispose();
        else spare = isolate;
      },
    };
  }

  return { name: 'isolated-vm', hasIntl: true, open };
}
