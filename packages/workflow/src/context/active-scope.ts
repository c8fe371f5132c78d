import { currentScope } from '@jarvis/core/internal';
import type { Engine } from '../engine/engine.ts';
import type { Scope } from '../engine/scope.ts';

/** The scope that the calling code runs in, if it is one of this engine's. */
export function activeScope(engine: Engine): Scope | undefined {
  const scope = currentScope() as Scope | undefined;
  return scope?.run.host === engine ? scope : undefined;
}
