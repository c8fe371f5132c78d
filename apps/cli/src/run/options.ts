import { accessSync, constants, mkdirSync, statSync, writeFileSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { describeValue, isRecord, JarvisError, messageOf, toJson } from '@jarvis/core/internal';
import { checkRunId, readTextFile } from '@jarvis/workflow/internal';
import { usageError } from '../command.ts';

/** JSON, or `@` and the name of a file that holds it. */
export function parseInput(typed: string | undefined): Record<string, unknown> {
  if (typed === undefined) return {};
  const file = typed.startsWith('@') ? typed.slice(1) : undefined;
  const text = file ? readTextFile(file, { unreadable: 'INVALID_USAGE', tooLarge: 'INVALID_USAGE' }) : typed;
  const label = file ?? '--input';
  let input: unknown;
  try {
    input = JSON.parse(text);
  } catch (cause) {
    const remedy = file
      ? 'Mend the file.'
      : `Write it as --input '{"topic": "tides"}', or name a file: --input @input.json`;
    throw usageError(`${label} is not valid JSON: ${messageOf(cause)}. ${remedy}`);
  }
  if (isRecord(input)) return input;
  throw usageError(`${label} must be a JSON object, such as {"topic": "tides"}, but is ${describeValue(input)}.`);
}

export function parseTimeout(typed: string | undefined): number | undefined {
  if (typed === undefined) return undefined;
  if (/^\d*\.?\d+$/.test(typed) && Number(typed) > 0) return Number(typed) * 1000;
  throw usageError(`--timeout must be a number of seconds above 0, such as 90 or 0.5, but is "${typed}".`);
}

export function checkId(id: string | undefined): void {
  try {
    if (id !== undefined) checkRunId(id);
  } catch (error) {
    throw usageError(`--id: ${messageOf(error)}`);
  }
}

/** Finds out before the run, and not after it, that its results could not be written. */
export function prepareOutput(file: string, sources: readonly (string | undefined)[]): void {
  if (sources.some((source) => source !== undefined && resolve(source) === resolve(file))) {
    throw usageError(`--output would overwrite ${file}, which the run reads. Name another file.`);
  }
  attemptOutput(file, () => {
    mkdirSync(dirname(file), { recursive: true });
    const existing = statSync(file, { throwIfNoEntry: false });
    if (existing?.isDirectory()) throw new Error('it is a folder');
    accessSync(existing ? file : dirname(file), constants.W_OK);
  });
}

export function writeOutput(file: string, value: unknown): void {
  attemptOutput(file, () => writeFileSync(file, `${toJson(value, 2)}\n`));
}

function attemptOutput(file: string, attempt: () => void): void {
  try {
    attempt();
  } catch (cause) {
    const message = `${file} cannot be written: ${messageOf(cause)}. Give --output another file.`;
    throw new JarvisError('OUTPUT_NOT_WRITTEN', message, { cause });
  }
}
