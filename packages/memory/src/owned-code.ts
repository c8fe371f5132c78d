import { fingerprint } from '@jarvis/core/internal';
import { ownerOf } from './owner.ts';

const OWNED = /^u-[0-9a-f]{20}-/;

/** Where the registry and the kernel keep what they know of a function, under keys that start with its name. */
export const CODE_COLLECTIONS: readonly string[] = [
  'function-names',
  'function-versions',
  'function-code',
  'function-hashes',
  'function-proofs',
  'function-doubts',
];

/** Code may hold the data of the task that it was written in. So the name of a user's function starts with this. */
export function codePrefixOf(userId: string | number | undefined): string {
  return userId === undefined ? '' : `u-${fingerprint(ownerOf(userId).key).slice(0, 20)}-`;
}

/** A user's tasks see that user's functions, and all tasks see those of no user. */
export function maySee(userId: string | number | undefined, functionName: string): boolean {
  const prefix = OWNED.exec(functionName)?.[0];
  return prefix === undefined || prefix === codePrefixOf(userId);
}
