import type { HostReply } from '../execution/run-options.ts';

/** Absolute paths. Every reply of a call that can change files has these as its `files`. */
export interface FileChanges {
  created: string[];
  modified: string[];
  removed: string[];
}

export interface RecordedCall {
  name: string;
  args: unknown[];
  reply: HostReply;
}

export interface FilesWritten {
  created: string[];
  modified: string[];
  /** The branch that the last successful change through `git` was on. */
  gitBranch: string | null;
}

/** The host functions that change something, and say what in their replies. */
export const CHANGING = new Set([
  'files.write',
  'files.append',
  'files.remove',
  'bash',
  'git.checkoutBranch',
  'git.addAll',
  'git.commit',
  'git.push',
]);

export function fileChanges(some: Partial<FileChanges> = {}): FileChanges {
  return { created: [], modified: [], removed: [], ...some };
}

/** What the calls left behind, from their replies alone. They are taken in the order given. */
export function filesWritten(calls: Iterable<RecordedCall>): FilesWritten {
  const isNew = new Map<string, boolean>();
  const present = new Set<string>();
  let gitBranch: string | null = null;
  for (const { name, reply } of calls) {
    if (!CHANGING.has(name) || !('value' in reply)) continue;
    const { files, branch, success } = Object(reply.value) as { files?: FileChanges; branch?: string; success?: true };
    for (const kind of ['removed', 'created', 'modified'] as const) {
      for (const path of files?.[kind] ?? []) {
        if (!isNew.has(path)) isNew.set(path, kind === 'created');
        present[kind === 'removed' ? 'delete' : 'add'](path);
      }
    }
    if (success && branch) gitBranch = branch;
  }
  const paths = [...present];
  return {
    created: paths.filter((path) => isNew.get(path)),
    modified: paths.filter((path) => !isNew.get(path)),
    gitBranch,
  };
}
