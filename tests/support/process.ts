import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { onTestFinished } from 'vitest';
import { until } from './mesh.ts';

/** Runs a TypeScript file against the packages' source, in a process that ends with the test. */
export function startProcess(
  file: string,
  args: string[] = [],
  options: { cwd?: string; env?: Record<string, string> } = {},
) {
  const child = spawn(process.execPath, ['--conditions=jarvis-source', file, ...args], {
    cwd: options.cwd,
    env: { PATH: process.env.PATH, ...options.env },
  });
  const output = { stdout: '', stderr: '' };
  child.stdout.setEncoding('utf8').on('data', (text) => (output.stdout += text));
  child.stderr.setEncoding('utf8').on('data', (text) => (output.stderr += text));
  const ended = once(child, 'close').then(([code, signal]) => ({ code, signal, ...output }));
  onTestFinished(async () => {
    child.kill('SIGKILL');
    await ended;
  });
  return {
    child,
    output,
    ended,
    prints: (text: string) =>
      until(() => {
        if ((output.stdout + output.stderr).includes(text)) return true;
        if (child.exitCode !== null && child.stdout.closed)
          throw new Error(`It ended without "${text}":\n${output.stderr}`);
        return false;
      }),
  };
}
