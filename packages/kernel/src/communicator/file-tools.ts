import { codeOf, journaled } from '@jarvis/core/internal';
import type { FilesWritten, Workspace } from '@jarvis/sandbox/internal';
import * as z from 'zod/mini';
import { functionTool } from '../tools/function-tool.ts';
import type { Action, KernelTool } from '../tools/kernel-tool.ts';
import { filesOf } from '../tools/workspace-files.ts';
import { matchesPattern } from './name-pattern.ts';

export const WRITE_FILE = 'write_file';

const path = z.string().check(z.minLength(1));
const WRITE = z.object({ path, content: z.string(), mode: z._default(z.enum(['write', 'append', 'w', 'a']), 'write') });
const READ = z.object({ path });
const LIST = z.object({
  path: z._default(z.string(), '.'),
  pattern: z._default(z.string().check(z.maxLength(200)), '*'),
});

interface Written {
  path: string;
  isNew: boolean;
}

export function fileTools(workspace: Workspace): Promise<KernelTool>[] {
  const files = filesOf(workspace);

  /** `null` for a file that is too large to read. */
  const bytesOf = async (file: string): Promise<Uint8Array | null> =>
    files<Uint8Array>('readBytes', file).catch((error: unknown) =>
      codeOf(error) === 'VALUE_TOO_LARGE' ? null : Promise.reject(error),
    );

  async function write({ path: file, content, mode }: z.output<typeof WRITE>): Promise<Written> {
    const appends = mode.startsWith('a');
    // Recorded first, so that after a crash in mid-call it is known how much of the text is there already.
    let isResumed = true;
    const { isNew, size } = await journaled({ name: 'files.measure', input: file }, async () => {
      isResumed = false;
      const exists = await files<boolean>('exists', file);
      return { isNew: !exists, size: exists && appends ? (await bytesOf(file))?.length : 0 };
    });
    let rest = Buffer.from(content);
    if (appends && isResumed && size !== undefined && (await files<boolean>('exists', file))) {
      const added = Buffer.from((await bytesOf(file))?.subarray(size) ?? []);
      if (added.includes(rest)) rest = Buffer.alloc(0);
      else if (added.equals(rest.subarray(0, added.length))) rest = rest.subarray(added.length);
    }
    const written = await files<{ path: string }>(appends ? 'append' : 'write', file, rest);
    return { path: written.path, isNew };
  }

  async function list({ path: folder, pattern }: z.output<typeof LIST>): Promise<string[]> {
    const entries = await files<string[]>('list', folder || '.', { recursive: /\/|\*\*/.test(pattern) });
    return entries.filter((entry) => matchesPattern(entry.replace(/\/$/, ''), pattern));
  }

  return [
    functionTool(WRITE_FILE, write, 'Writes a text file in the workspace, or appends to one. Folders are made.', {
      input: WRITE,
    }),
    functionTool('read_file', (input) => files('read', input.path), 'Reads a text file in the workspace.', {
      input: READ,
      phase: 'thinking',
    }),
    functionTool('list_files', list, 'Lists a folder of the workspace, by a pattern such as *.md or **/*.md.', {
      input: LIST,
      phase: 'thinking',
    }),
  ];
}

export function filesWrittenBy(actions: readonly Action[]): FilesWritten {
  const written = actions.flatMap(({ tool, result }) =>
    tool === WRITE_FILE && result.status === 'success' ? (result.output as Written) : [],
  );
  const paths = (areNew: boolean): string[] => written.filter(({ isNew }) => isNew === areNew).map((file) => file.path);
  return { created: paths(true), modified: paths(false), gitBranch: null };
}
