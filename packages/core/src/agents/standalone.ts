import { JarvisError } from '../errors/jarvis-error.ts';
import type { Agent } from './agent.ts';

/** What `agent.joinMesh()` takes. `@jarvis/mesh` fills this in with the options of a mesh. */
export interface JoinOptions {
  /** The `host:port` at which other nodes reach this one. */
  advertiseEndpoint?: string;
}

/** Gives an agent a mesh of its own. */
export interface Standalone {
  join(agent: Agent, options: JoinOptions): Promise<void>;
  leave(agent: Agent): Promise<void>;
  serve(agent: Agent, options: { endsWithLoop: boolean }): Promise<void>;
}

let supplied: Standalone | undefined;

/** Called by `@jarvis/mesh` as it loads, since this package may not import it. */
export function supplyStandalone(standalone: Standalone): void {
  supplied = standalone;
}

export function standalone(call: string): Standalone {
  if (supplied) return supplied;
  const message = `${call} needs the package @jarvis/mesh. Install it, and add: import '@jarvis/mesh';`;
  throw new JarvisError('PACKAGE_MISSING', message, { retryable: false });
}
