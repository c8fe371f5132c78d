import { lstatSync, readdirSync } from 'node:fs';
import { join } from 'node:path';

/**
 * The bytes of a package's own files. Links are not followed, and the packages installed inside it count by themselves.
 * It is synchronous because that is several times quicker for thousands of small files.
 */
export function packageSize(folder: string): number {
  return sizeOf(folder, 'node_modules');
}

function sizeOf(folder: string, except?: string): number {
  let bytes = 0;
  try {
    for (const entry of readdirSync(folder, { withFileTypes: true })) {
      const path = join(folder, entry.name);
      if (entry.isFile()) bytes += lstatSync(path, { throwIfNoEntry: false })?.size ?? 0;
      else if (entry.isDirectory() && entry.name !== except) bytes += sizeOf(path);
    }
  } catch {
    // A folder that may not be read, or that has just gone, adds nothing.
  }
  return bytes;
}
