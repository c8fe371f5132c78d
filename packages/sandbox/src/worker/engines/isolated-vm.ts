import { createRequire } from 'node:module';
import { BRIDGE, type Engine, type Realm, type RealmOptions } from './engine.ts';

// The package is optional, so the build cannot count on its types.
interface Isolate {
  readonly isDisposed: boolean;
  createContextSync(): Context;
  compileScriptSync(source: string, origin: { filename: string }): Script;
  dispose(): void;
}
interface Script {
  runSync(context: Context, options: { release: true }): unknown;
}
interface Context {
  global: { setSync(name: string, value: unknown): void };
}
interface IsolatedVm {
  Isolate: new (options: { memoryLimit: number; onCatastrophicError(): void }) => Isolate;
}

export function loadIsolatedVm(): Engine {
  const ivm: IsolatedVm = createRequire(import.meta.url)('isolated-vm');

  async function open({ memoryMb, bridge, onOutOfMemory }: RealmOptions): Promise<Realm> {
    const isolate = new ivm.Isolate({ memoryLimit: Math.ceil(memoryMb), onCatastrophicError: onOutOfMemory });
    const context = isolate.createContextSync();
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
      dispose: () => isolate.dispose(),
    };
  }

  return { name: 'isolated-vm', hasIntl: true, open };
}
