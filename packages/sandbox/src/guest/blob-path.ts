import type { Calls, Guest } from './guest.ts';

export type BlobPath = (outputDir: string, name: unknown) => string;

/** Answers at once, since nobody awaits a path. The host makes the folders before it serves the next call. */
export function blobPath(guest: Guest): BlobPath {
  return (outputDir, name) => {
    const given = typeof name === 'string' ? name : '';
    const parts = (given.startsWith(`${outputDir}/`) ? given.slice(outputDir.length) : given)
      .split(/[\\/]/)
      .filter((part) => part !== '' && part !== '.');
    if (parts.length === 0 || parts.includes('..')) {
      throw new TypeError('blobPath takes the name of a file inside outputDir, such as "charts/sales.svg".');
    }
    // If this fails, so does the write that follows, with the reason.
    guest
      .load<Calls>('calls')
      .call('blobPath', [parts.join('/')])
      .catch(() => {});
    return [outputDir, ...parts].join('/');
  };
}
