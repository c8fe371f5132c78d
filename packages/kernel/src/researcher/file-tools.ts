import { posix } from 'node:path';
import { isName, truncate } from '@jarvis/core/internal';
import type { Workspace } from '@jarvis/sandbox/internal';
import type { KernelTool, ToolResult } from '../tools/kernel-tool.ts';
import { filesOf } from '../tools/workspace-files.ts';
import { urlsIn } from './citations.ts';
import type { Learned } from './sources.ts';

const DEFAULT_LIMIT = 8000;
const MOST_MATCHES = 50;
const MOST_FILES = 2000;
const LONGEST_LINE = 200;
const NOT_SEARCHED = /^(node_modules|\.git|\.venv)\/$/;
const [TEXT, INTEGER] = [{ type: 'string' }, { type: 'integer' }];

export function fileTools(workspace: Workspace): KernelTool[] {
  const files = filesOf(workspace);

  async function* filesIn(folder: string): AsyncGenerator<string> {
    for (const name of await files<string[]>('list', folder)) {
      if (!name.endsWith('/')) yield posix.join(folder, name);
      else if (!NOT_SEARCHED.test(name)) yield* filesIn(posix.join(folder, name));
    }
  }

  return [
    {
      name: 'read_file',
      description: 'Reads a text file of the workspace. "offset" and "limit" count characters.',
      inputSchema: {
        type: 'object',
        properties: { file_path: TEXT, offset: INTEGER, limit: INTEGER },
        required: ['file_path'],
      },
      phase: 'thinking',
      reportsThrown: true,
      objectTo: ({ file_path: path }) => (isName(path) ? undefined : '"file_path" must be the path of the file'),
      async execute({ file_path: asked, offset, limit }): Promise<ToolResult> {
        const whole = await files<string>('read', asked);
        const start = Math.max(0, Number(offset) || 0);
        const text = truncate(whole.slice(start), Number(limit) >= 1 ? Number(limit) : DEFAULT_LIMIT);
        if (text === '') return { status: 'error', error: `The file has only ${whole.length} characters.` };
        const url = posix.normalize(asked as string);
        const read: Learned['read'] = [
          { url, title: posix.basename(url), asked: asked as string, mentions: urlsIn(text) },
        ];
        return { status: 'success', text, data: { read } };
      },
    },
    {
      name: 'grep_codebase',
      description: 'Finds the lines that hold a plain text, in any case, in the files under a folder of the workspace.',
      inputSchema: { type: 'object', properties: { pattern: TEXT, path: TEXT }, required: ['pattern'] },
      phase: 'thinking',
      reportsThrown: true,
      objectTo: ({ pattern }) => (isName(pattern) ? undefined : '"pattern" must be the text to find'),
      async execute({ pattern, path }, signal): Promise<ToolResult> {
        const wanted = (pattern as string).toLowerCase();
        const matches: string[] = [];
        let searched = 0;
        for await (const file of filesIn(isName(path) ? path : '.')) {
          signal?.throwIfAborted();
          // A file that is not text has no lines.
          const text = await files<string>('read', file).catch(() => '');
          for (const [index, line] of text.split('\n').entries()) {
            if (matches.length < MOST_MATCHES && line.toLowerCase().includes(wanted))
              matches.push(`${file}:${index + 1}: ${truncate(line.trim(), LONGEST_LINE)}`);
          }
          if (++searched < MOST_FILES && matches.length < MOST_MATCHES) continue;
          matches.push(`[Stopped after ${searched} files. Give a narrower "path" or "pattern" for the rest.]`);
          break;
        }
        return { status: 'success', text: matches.join('\n') || `None of ${searched} files holds it.` };
      },
    },
  ];
}
