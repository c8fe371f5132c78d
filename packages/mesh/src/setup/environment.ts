import { type Environment, readEnvironment } from '@jarvis/core/internal';

/** Among a mesh's options, the variables to read in place of the process's. */
export const ENVIRONMENT: unique symbol = Symbol.for('jarvis.mesh.environment');

/** Options by which a mesh takes these variables as unset. No ordinary option can say that. */
export function ignoring(...variables: string[]): { [ENVIRONMENT]: Environment } {
  return { [ENVIRONMENT]: { ...readEnvironment(), ...Object.fromEntries(variables.map((name) => [name, undefined])) } };
}
