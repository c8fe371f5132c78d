import { decode, encode, type Write } from '@jarvis/core/internal';
import type { Scope } from '../engine/scope.ts';

const madeIn = new WeakMap<Scope, Set<string>>();

/** "The third request of this step". When the step runs again and asks something else there, the old request is void. */
export class Place {
  readonly key: string;
  readonly #scope: Scope;

  constructor(scope: Scope) {
    this.#scope = scope;
    this.key = scope.nextKey('!request');
  }

  /** The id of the request that was last made here. */
  get holder(): string | undefined {
    const note = this.#scope.run.journal.latest(this.key);
    return note && decode(note.value);
  }

  /** The write that gives the place to a request. */
  writeFor(id: string): Write {
    return this.#scope.run.journal.noteWrite(this.key, encode(id));
  }

  /** The request is made by this attempt of the step, so it is not void, whichever place it had before. */
  keep(id: string): void {
    madeIn.set(this.#scope, (madeIn.get(this.#scope) ?? new Set<string>()).add(id));
  }

  isKept(id: string): boolean {
    return madeIn.get(this.#scope)?.has(id) ?? false;
  }
}
