import type { Command } from '../command.ts';

/** Every command, in the order of the help. Each is loaded only when it is needed. */
export const commands: Readonly<Record<string, () => Promise<{ command: Command }>>> = {
  demo: () => import('./demo.ts'),
  check: () => import('./check.ts'),
  run: () => import('./run.ts'),
  worker: () => import('./worker.ts'),
  runs: () => import('./runs.ts'),
  hitl: () => import('./hitl.ts'),
  sandbox: () => import('./sandbox.ts'),
};
