import { JarvisError, messageOf } from '@jarvis/core/internal';

/** What the database threw, with a remedy. Only a file that never opened is `STORE_FORMAT`: a run outlives the rest. */
export function storeFailure(path: string, cause: unknown, isOpening = false): JarvisError {
  if (cause instanceof JarvisError) return cause;
  if (/not a database|image is malformed|malformed database/.test(messageOf(cause))) {
    const message = `${path} is damaged or is not a database. Restore it from a backup, or move it away to start afresh.`;
    return new JarvisError(isOpening ? 'STORE_FORMAT' : 'STORE_UNAVAILABLE', message, { cause });
  }
  return new JarvisError(
    'STORE_UNAVAILABLE',
    `The store at ${path} cannot be used: ${messageOf(cause)}. Check that the folder is writable, that the disk has ` +
      'room and that no other program holds the file, or set JARVISCORE_DATA_DIR to another folder.',
    { cause },
  );
}
