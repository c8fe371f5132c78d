import { currentScope, type StepScope } from '../journal/step-scope.ts';

/** What a role's profile file says. */
export interface Persona {
  /** The text that goes before the agent's own prompt. */
  block: string;
  /** `place` is the file, line and column, for the message if there is no such sub-agent. */
  kernelRole?: { name: string; place: string };
}

/** Makes a step keep the persona that it first saw, also on a replay, where another prompt would be paid for again. */
export function keptForEachStep(current: () => Persona | undefined): () => Persona | undefined {
  const seen = new WeakMap<StepScope, Persona | undefined>();
  return () => {
    const scope = currentScope();
    if (!scope) return current();
    if (!seen.has(scope)) seen.set(scope, scope.note('persona', current));
    return seen.get(scope);
  };
}
