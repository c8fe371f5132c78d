import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { stripVTControlCharacters } from 'node:util';
import { onTestFinished } from 'vitest';
import { BIN, project, workflowOf } from '../cli/helpers.ts';
import { startMesh, until } from '../support/mesh.ts';

export const RUN = ['run', 'flow.yaml', '--agents', 'agents.js', '--id', 'run', '--output', 'out.json'];

/** A project whose phases ask these things, one after the other unless `together`. */
export function askingProject(phases: string[], { together = false } = {}) {
  const lines = phases.map((name, index) => {
    const after = together || index === 0 ? '' : phases[index - 1];
    return `  ${name}: { assign: asker, description: ${name}, depends_on: [${after}] }`;
  });
  const agents = readFileSync(new URL('fixtures/agents.js', import.meta.url), 'utf8');
  const app = project({ 'flow.yaml': workflowOf(lines.join('\n')), 'agents.js': agents });
  return {
    ...app,
    onlooker: () => startMesh([], { dataDir: join(app.folder, '.jarvis'), resume: false }),
    outputs: () => JSON.parse(app.read('out.json')).steps.map(({ output }) => output),
  };
}

/** Runs `jarvis` on a pseudo-terminal, which `script` provides. */
export function inTerminal(cwd: string, args: string[]) {
  const command = [process.execPath, '--conditions=jarvis-source', BIN, ...args];
  const line = `exec ${command.map((word) => `'${word.replaceAll("'", `'\\''`)}'`).join(' ')}`;
  const child = spawn(
    'script',
    process.platform === 'linux' ? ['-qec', line, '/dev/null'] : ['-q', '/dev/null', ...command],
    {
      cwd,
      env: { PATH: process.env.PATH, TERM: 'xterm' },
    },
  );
  let raw = '';
  let seen = 0;
  child.stdout.setEncoding('utf8').on('data', (text) => (raw += text));
  const ended = once(child, 'close').then(([code]) => code);
  onTestFinished(async () => {
    child.kill('SIGKILL');
    await ended;
  });
  const screen = () => stripVTControlCharacters(raw);
  return {
    ended,
    screen,
    type: (keys: string) => child.stdin.write(keys),
    /** Waits for the text to appear after whatever was waited for last. */
    async shows(text: string) {
      await until(() => screen().includes(text, seen)).catch(() => {
        throw new Error(`"${text}" was not shown after:\n${screen()}`);
      });
      seen = screen().indexOf(text, seen) + text.length;
    },
  };
}
