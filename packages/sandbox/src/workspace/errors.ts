import { codeOf, JarvisError, messageOf, truncate } from '@jarvis/core/internal';

const PROBLEMS: Record<string, string> = {
  ENOENT: 'does not exist. See what is there with files.list()',
  EISDIR: 'is a folder. Name a file in it',
  ENOTDIR: 'treats a file as a folder. Check the path',
  EEXIST: 'treats a file as a folder. Check the path',
  ELOOP: 'is a link that leads nowhere. Use another path',
  ENAMETOOLONG: 'is too long a name. Use a shorter one',
  ENXIO: 'is not an ordinary file. Use another path',
};

export function refused(path: string, problem: string): JarvisError {
  return new JarvisError('WORKSPACE_REFUSED', `${quoted(path)} ${problem}.`, { retryable: false });
}

export function unavailable(message: string): JarvisError {
  return new JarvisError('WORKSPACE_UNAVAILABLE', message, { retryable: false });
}

/** Puts an error of the file system into words that the code's author can act on. */
export function fileError(path: string, cause: unknown): JarvisError {
  if (cause instanceof JarvisError) return cause;
  const problem = PROBLEMS[codeOf(cause) ?? ''] ?? `cannot be used (${messageOf(cause)}). Use another path`;
  return new JarvisError('WORKSPACE_FILE_ERROR', `${quoted(path)} ${problem}.`, { cause });
}

function quoted(path: string): string {
  return JSON.stringify(truncate(path, 200));
}
