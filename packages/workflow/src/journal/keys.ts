import type { JournalRecord } from '@jarvis/core/internal';

// A key is a path: `order~1f3a/llm@9c2e#1`. `#` numbers a repeated name, `@` and `~` carry a hash of the input, and
// `!` starts what belongs to the engine. These are part of the stored format.
const RESERVED = /[%/#@~!]/g;
const HASH_LENGTH = 12;

export const RETRIED = '!retried';
export const RECOVERED = '!recovered';
export const UNDOING = '!undoing';
export const COST = '!cost';
export const PASSED = '!passed/';
export const BLAMED = '!blamed/';
export const CHILD_COST = '!child-cost';
export const FUNDED = '!funded/';
export const FALLBACK = '!fallback/';
export const TOOK = '!took/';
export const CHILD = '!child/';

export function escapeName(name: string): string {
  return name.replace(RESERVED, (character) => `%${character.charCodeAt(0).toString(16)}`);
}

export function withHash(escapedName: string, hash: string): string {
  return `${escapedName}@${hash.slice(0, HASH_LENGTH)}`;
}

/** What the keys inside a step start with. Work done for another input, or in another life, is out of reach. */
export function prefixOf({ key, hash, life }: Pick<JournalRecord, 'key' | 'hash' | 'life'>): string {
  const short = hash?.slice(0, HASH_LENGTH);
  return `${key}${short && !key.includes(`@${short}`) ? `~${short}` : ''}${life ? `!${life}` : ''}/`;
}

export function undoKeyOf({ key, generation }: JournalRecord): string {
  return `${key}!undo${generation ?? ''}`;
}

export function isUndoKey(key: string): boolean {
  return /!undo\d*$/.test(key);
}

/** The prefixes of the steps that enclose a key, outermost first. */
export function enclosingPrefixes(key: string): string[] {
  const prefixes: string[] = [];
  for (let end = key.indexOf('/'); end >= 0; end = key.indexOf('/', end + 1)) prefixes.push(key.slice(0, end + 1));
  return prefixes;
}

/** The key as people read it: the names of the enclosing steps and its own, with no hashes. */
export function pathOf(key: string): string[] {
  return key
    .split('/')
    .filter((part) => !part.startsWith('!'))
    .map((part) => {
      const name = part.replace(/[@~][0-9a-f]+|!\d+/g, '').replace(/^(.*)!undo\d*$/, 'undo $1');
      return name.replace(/%[0-9a-f]{2}/g, (escaped) => String.fromCharCode(Number.parseInt(escaped.slice(1), 16)));
    });
}
