import { mkdirSync, mkdtempSync, readFileSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import type { Clock, Settings } from '@jarvis/core';
import { resolveSettings } from '@jarvis/core/internal';
import { Workspace } from '@jarvis/sandbox/internal';
import { onTestFinished } from 'vitest';

/** A workspace with these files, beside a file `outside.txt` that is not in it. */
export function project(files: Record<string, string | Uint8Array> = {}) {
  const parent = realpathSync(mkdtempSync(join(tmpdir(), 'jarvis-workspace-')));
  onTestFinished(() => rmSync(parent, { recursive: true, force: true }));
  const root = join(parent, 'my project');
  const at = (path: string) => join(root, path);
  mkdirSync(root);
  for (const [path, content] of Object.entries({ '../outside.txt': 'SECRET', ...files })) {
    mkdirSync(dirname(at(path)), { recursive: true });
    writeFileSync(at(path), content);
  }

  function open(given: Partial<Settings> = {}, clock?: Clock) {
    const settings = resolveSettings({ coderWorkspace: root, dataDir: at('var/data'), ...given }, {});
    const workspace = new Workspace(settings, clock);
    const controller = new AbortController();
    onTestFinished(() => controller.abort());
    const call = async (name: string, ...args: unknown[]) =>
      workspace.functions[name](args, { signal: controller.signal, pause: (waiting) => waiting });
    return { workspace, call, controller, bash: (command: string) => call('bash', command) };
  }

  return { root, at, open, read: (path: string) => readFileSync(at(path), 'utf8') };
}
