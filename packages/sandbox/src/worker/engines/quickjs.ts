import type { QuickJSSyncVariant, QuickJSWASMModule } from 'quickjs-emscripten-core';
import { BRIDGE, type Engine, type Realm, type RealmOptions } from './engine.ts';

// Node's types leave WebAssembly out.
declare const WebAssembly: { Memory: new (pages: { initial: number; maximum: number }) => { grow(): void } };

const PAGES_PER_MB = 16;
// The module's own data and stack lie below its heap, and it will not start with less than 16 MB in all.
const RESERVED_MB = 6;
const LEAST_MB = 16;
// Small enough that QuickJS notices a runaway recursion before the worker's own stack runs out.
const STACK_BYTES = 1024 * 1024;

export async function loadQuickJs(): Promise<Engine> {
  const [{ newQuickJSWASMModuleFromVariant, newVariant }, build] = await Promise.all([
    import('quickjs-emscripten-core'),
    import('@jitl/quickjs-wasmfile-release-sync'),
  ]);
  let module: QuickJSWASMModule | undefined;

  // In WebAssembly, QuickJS's own limit counts allocations but not their sizes. A memory that cannot grow does both.
  function instantiate({ memoryMb, onOutOfMemory }: RealmOptions): Promise<QuickJSWASMModule> {
    const pages = Math.ceil(Math.max(memoryMb + RESERVED_MB, LEAST_MB) * PAGES_PER_MB);
    const wasmMemory = new WebAssembly.Memory({ initial: pages, maximum: pages });
    wasmMemory.grow = onOutOfMemory;
    return newQuickJSWASMModuleFromVariant(newVariant(build.default as unknown as QuickJSSyncVariant, { wasmMemory }));
  }

  async function open(options: RealmOptions): Promise<Realm> {
    module ??= await instantiate(options);
    const runtime = module.newRuntime({ maxStackSizeBytes: STACK_BYTES });
    const context = runtime.newContext();
    context
      .newFunction(BRIDGE, (service, args) =>
        context.newString(options.bridge(context.getString(service), context.getString(args))),
      )
      .consume((bridge) => context.setProp(context.global, BRIDGE, bridge));
    return {
      run(source: string, fileName: string): void {
        context.unwrapResult(context.evalCode(source, fileName, { type: 'global' })).dispose();
        while (runtime.hasPendingJob()) runtime.executePendingJobs().dispose();
      },
      dispose(): void {
        context.dispose();
        runtime.dispose();
      },
    };
  }

  return { name: 'quickjs', hasIntl: false, open };
}
