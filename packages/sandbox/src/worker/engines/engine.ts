import type { EngineName } from '../../boundary/protocol.ts';

/** The global under which a new realm finds the bridge. */
export const BRIDGE = '__bridge';

export interface RealmOptions {
  /** The same for every realm of a process. */
  memoryMb: number;
  /** The realm's only way out. Nothing but strings crosses it, and it never throws. */
  bridge(service: string, args: string): string;
  /** Does not return. */
  onOutOfMemory(): void;
}

/** A global scope, with built-in objects of its own, that nothing else has used. */
export interface Realm {
  /** Evaluates a script, then runs promise jobs until none is left. Throws if it does not compile, or the engine fails. */
  run(source: string, fileName: string): void;
  dispose(): void;
}

export interface Engine {
  name: EngineName;
  hasIntl: boolean;
  open(options: RealmOptions): Promise<Realm>;
}
