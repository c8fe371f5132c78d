import { currentScope } from '@jarvis/core/internal';
import type { Workspace } from '@jarvis/sandbox/internal';

/** Calls `files.{name}` as generated code does, so the workspace's rules hold for a tool too. */
export function filesOf(workspace: Workspace): <T>(name: string, ...args: unknown[]) => Promise<T> {
  return async <T>(name: string, ...args: unknown[]): Promise<T> => {
    const signal = currentScope()?.signal ?? new AbortController().signal;
    return (await workspace.functions[`files.${name}`]?.(args, { signal, pause: (waiting) => waiting })) as T;
  };
}
