import { describeValue, JarvisError } from '@jarvis/core/internal';

export const HALF_WRITTEN = '.jarvis-partial';

/** The parts of a blob path. `\` counts as a separator everywhere, so a path means the same on every platform. */
export function blobPathParts(path: unknown, ending = ''): string[] {
  if (typeof path !== 'string') throw invalidBlobPath(path, 'is not a string');
  if (path.includes('\0')) throw invalidBlobPath(path, 'holds a NUL character');
  if (/^([\\/]|[a-z]:)/i.test(path)) throw invalidBlobPath(path, 'is absolute');
  const parts = (path + ending).split(/[\\/]/).filter((part) => part !== '' && part !== '.');
  if (parts.includes('..')) throw invalidBlobPath(path, 'holds "..", which could lead outside the storage folder');
  if (parts.at(-1)?.endsWith(HALF_WRITTEN)) throw invalidBlobPath(path, 'ends as files being written do');
  if (parts.length === 0) throw invalidBlobPath(path, 'is empty');
  return parts;
}

export function invalidBlobPath(path: unknown, problem: string): JarvisError {
  const message = `The blob path ${describeValue(path)} ${problem}. Use a relative path such as "reports/summary.md".`;
  return new JarvisError('INVALID_BLOB_PATH', message, { retryable: false });
}
