import { randomBytes } from 'node:crypto';
import { basename, extname, resolve } from 'node:path';
import { fingerprint } from '@jarvis/core/internal';
import type { Runs } from '@jarvis/workflow';

/**
 * The id for a run that was given none: that of an unfinished run of the same file and input, or else a new one.
 * The file is known by its path, so a run goes on after the phase that stopped it has been mended.
 */
export async function chooseRunId(runs: Runs, file: string, input: unknown): Promise<string> {
  const name =
    basename(file, extname(file))
      .replace(/[^\w-]+/g, '-')
      .replace(/^-+/, '')
      .slice(0, 40) || 'run';
  const prefix = `${name}-${fingerprint([resolve(file), input], '--input').slice(0, 10)}-`;
  for (const status of ['running', 'waiting'] as const) {
    let after: string | undefined;
    do {
      const { items, next } = await runs.list({ status, after, limit: 1000 });
      const unfinished = items.find(({ id, parentId }) => id.startsWith(prefix) && parentId === undefined);
      if (unfinished) return unfinished.id;
      after = next;
    } while (after !== undefined);
  }
  return prefix + randomBytes(4).toString('hex');
}
