import { closeSync, openSync, readdirSync, readSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { closestName, codeOf, decodeText, type ErrorCode, JarvisError, messageOf } from '@jarvis/core/internal';

export const LARGEST_FILE_BYTES = 1_000_000;

export function tooLarge(file: string, code: ErrorCode): JarvisError {
  const message = `${file} is larger than the limit of 1 MB. Keep large data in a file of its own, and pass its path.`;
  return new JarvisError(code, message, { retryable: false });
}

/** The text of a file that a user named. It may be a pipe, so the size is found by reading. */
export function readTextFile(file: string, codes: { unreadable: ErrorCode; tooLarge: ErrorCode }): string {
  const bytes = Buffer.allocUnsafe(LARGEST_FILE_BYTES + 1);
  let length = 0;
  let handle: number | undefined;
  try {
    handle = openSync(file, 'r');
    for (let read = -1; read !== 0 && length < bytes.length; length += read) {
      read = readSync(handle, bytes, length, bytes.length - length, null);
    }
  } catch (cause) {
    throw new JarvisError(codes.unreadable, whyUnreadable(file, cause), { cause, retryable: false });
  } finally {
    if (handle !== undefined) closeSync(handle);
  }
  if (length > LARGEST_FILE_BYTES) throw tooLarge(file, codes.tooLarge);
  return decodeText(bytes.subarray(0, length), file);
}

/** For a path that does not exist: the sentence that says so, with the neighbour that was probably meant. */
export function noSuchPath(path: string): string {
  let closest: string | undefined;
  try {
    closest = closestName(basename(path), readdirSync(dirname(path)));
  } catch {
    // The folder is missing too, so there is nothing to suggest.
  }
  return `${path} does not exist. ${closest ? `Did you mean "${join(dirname(path), closest)}"?` : 'Check the path.'}`;
}

function whyUnreadable(file: string, cause: unknown): string {
  if (codeOf(cause) === 'ENOENT') return noSuchPath(file);
  if (codeOf(cause) === 'EISDIR') return `${file} is a folder. Name a file in it.`;
  return `${file} cannot be read: ${messageOf(cause)}. Check the path and its permissions.`;
}
