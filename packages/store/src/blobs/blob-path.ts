import { checkValue, describeValue, JarvisError, rules } from '@jarvis/core/internal';

export const HALF_WRITTEN = '.jarvis-partial';
/** Where a container keeps the blobs of each namespace but the default. */
export const NAMESPACES = '.jarvis-namespaces';

// What both a file system and Azure take, with room for a namespace.
const LONGEST_PART_BYTES = 255;
const LONGEST_PATH = 800;
const MOST_PARTS = 50;

/** The parts of a blob path. `\` counts as a separator everywhere, so a path means the same on every platform. */
export function blobPathParts(path: unknown, ending = ''): string[] {
  if (typeof path !== 'string') throw invalidBlobPath(path, 'is not a string');
  if (path.includes('\0')) throw invalidBlobPath(path, 'holds a NUL character');
  if (/\p{Cs}/u.test(path)) throw invalidBlobPath(path, 'holds half a character');
  if (/^([\\/]|[a-z]:)/i.test(path)) throw invalidBlobPath(path, 'is absolute');
  const parts = (path + ending).split(/[\\/]/).filter((part) => part !== '' && part !== '.');
  if (parts.includes('..')) throw invalidBlobPath(path, 'holds "..", which could lead outside the storage folder');
  if (parts.at(-1)?.endsWith(HALF_WRITTEN)) throw invalidBlobPath(path, 'ends as files being written do');
  if (parts.length === 0) throw invalidBlobPath(path, 'is empty');
  if (parts[0] === NAMESPACES) throw invalidBlobPath(path, 'starts with a reserved name');
  if (ending === '' && isTooLong(parts)) {
    const limits = `${LONGEST_PATH} characters, ${MOST_PARTS} parts, or ${LONGEST_PART_BYTES} bytes in one part`;
    throw invalidBlobPath(path, `has more than ${limits}`);
  }
  return parts;
}

/** What the paths that `list(prefix)` gives start with, and the folder that holds them all. */
export function listingOf(prefix: unknown): { start: string; folder: string[] } {
  checkValue('The prefix of list()', prefix, rules.text);
  // The added character keeps the last part, whole or not, apart from the folder.
  const parts = blobPathParts(prefix, '_');
  return { start: parts.join('/').slice(0, -1), folder: parts.slice(0, -1) };
}

function isTooLong(parts: string[]): boolean {
  if (parts.length > MOST_PARTS || parts.join('/').length > LONGEST_PATH) return true;
  return parts.some((part) => Buffer.byteLength(part) > LONGEST_PART_BYTES);
}

export function invalidBlobPath(path: unknown, problem: string): JarvisError {
  const message = `The blob path ${describeValue(path)} ${problem}. Use a relative path such as "reports/summary.md".`;
  return new JarvisError('INVALID_BLOB_PATH', message, { retryable: false });
}
