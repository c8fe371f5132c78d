import { execFileSync } from 'node:child_process';
import { join } from 'node:path';

/** What a suite found: a table, and targets that were met or missed. */
export interface Findings {
  title: string;
  rows: string[][];
  targets: { name: string; isMet: boolean }[];
}

export function percentile(values: readonly number[], fraction: number): number {
  return (
    values.toSorted((a, b) => a - b)[Math.min(values.length - 1, Math.floor(values.length * fraction))] ?? Number.NaN
  );
}

export function median(values: readonly number[]): number {
  return percentile(values, 0.5);
}

export function figure(value: number): string {
  return value.toLocaleString('en-US', { maximumSignificantDigits: 3 });
}

/** Runs a script of this folder in a process of its own, with no settings from the environment, and reads its JSON. */
export function measureApart<Result>(script: string, args: string[], flags: string[] = []): Result {
  const command = ['--conditions=jarvis-source', ...flags, join(import.meta.dirname, script), ...args];
  const options = { cwd: import.meta.dirname, env: { PATH: process.env.PATH }, encoding: 'utf8' } as const;
  return JSON.parse(execFileSync(process.execPath, command, { ...options, stdio: ['ignore', 'pipe', 'inherit'] }));
}

export function print({ title, rows: [head = [], ...body], targets }: Findings): void {
  const line = (cells: string[]): string => `| ${cells.join(' | ')} |`;
  console.log([`\n## ${title}\n`, line(head), line(head.map(() => '---')), ...body.map(line), ''].join('\n'));
  for (const { name, isMet } of targets) console.log(`${isMet ? 'met   ' : 'MISSED'} ${name}`);
}
