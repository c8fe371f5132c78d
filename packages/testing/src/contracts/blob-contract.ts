import { deepStrictEqual as equal, ok, rejects } from 'node:assert/strict';
import type { BlobStorage } from '@jarvis/core';
import { refused } from './store-case.ts';

const ODD_PATHS = [
  ...['é 🙂/名前.txt', 'e\u0301x', ' lead/trail /a  b ', 'a+b&c=d;e', `<q>'"*:|`, 'tab\tand\r\nline\x7f\x85\uffff'],
  ...['100%', '%20', 'a%2Fb', '%2E%2E/x', '%zz', 'a#b', 'a?b=c', '#/?'],
  ...['dot', 'dot.', 'dot..', 'dot%u002E', 'dot%u0025u002E', 'folder./x', 'folder/x', '...', '007', 'true'],
  'é'.repeat(127),
];
const INVALID_PATHS = [
  ...['../x', 'a/../../x', '..\\x', '..', '/x', 'C:\\x', '', '.', 'a\0b', 'a\ud800', 7, undefined],
  ...['a.jarvis-partial', '.jarvis-namespaces/a/b', 'é'.repeat(128), 'a/'.repeat(51), `${'a'.repeat(200)}/`.repeat(5)],
] as string[];

const cases: Record<string, (blobs: BlobStorage) => Promise<void>> = {
  async 'text comes back as text and bytes as bytes'(blobs) {
    for (const text of ['\ufeffé 🙂\r\n', '']) {
      await blobs.save('a b/é.txt', text);
      equal(await blobs.load('./a b\\é.txt'), text);
      equal(await blobs.loadBytes('a b//é.txt'), Buffer.from(text));
    }
    for (const bytes of [Uint8Array.of(255, 216), Uint8Array.of(1, 65, 0).subarray(1)]) {
      await blobs.save('image', bytes);
      equal(await blobs.load('image'), Buffer.from(bytes));
    }
    await rejects(blobs.save('a', { a: 1 } as never), /JSON.stringify/);
  },

  async 'what is missing, or only a folder, is no blob'(blobs) {
    equal(await blobs.list(), []);
    await blobs.save('a/b', 'x');
    for (const path of ['none', 'a', 'a/', 'a/b/c']) {
      equal([await blobs.load(path), await blobs.exists(path), await blobs.delete(path)], [null, false, false]);
    }
    equal([await blobs.delete('a/b'), await blobs.delete('a/b')], [true, false]);
  },

  async 'a path cannot be both a blob and a folder, but can be one after the other'(blobs) {
    await blobs.save('a/b/c', 'x');
    for (const path of ['a', 'a/b', 'a/b/c/d', 'a/b/c/d/e'])
      await refused(blobs.save(path, 'y'), 'BLOB_STORAGE_FAILED');
    equal(await blobs.list(), ['a/b/c']);
    await blobs.delete('a/b/c');
    await blobs.save('a', 'y');
    equal(await blobs.load('a'), 'y');
  },

  async 'listing goes by prefix, sorted'(blobs) {
    const paths = ['.hidden', 'report.md', 'reports/1/a', 'reports/b', 'x'];
    for (const path of paths.toReversed()) await blobs.save(path, '');
    equal(await blobs.list(), paths);
    equal(await blobs.list('report'), paths.slice(1, 4));
    equal(await blobs.list('report.'), ['report.md']);
    equal(await blobs.list('reports/'), paths.slice(2, 4));
    equal(await blobs.list('./reports\\1'), ['reports/1/a']);
    equal(await blobs.list('x/'), []);
    for (const prefix of ['../', '/', null]) await rejects(blobs.list(prefix as string), /blob path|must be a string/);
  },

  async 'odd paths are kept as they are, and apart'(blobs) {
    for (const path of ODD_PATHS) await blobs.save(path, path);
    const sorted = ODD_PATHS.toSorted();
    equal(await blobs.list(), sorted);
    for (const prefix of [...ODD_PATHS, '%', 'dot%u00', 'folder.', 'folder./']) {
      equal(
        await blobs.list(prefix),
        sorted.filter((path) => path.startsWith(prefix)),
      );
    }
    for (const path of ODD_PATHS) equal([await blobs.load(path), await blobs.delete(path)], [path, true]);
    equal(await blobs.list(), []);
  },

  async 'a reader never meets half a blob'(blobs) {
    const versions = [...'abcd'].map((letter) => letter.repeat(1_000_000));
    await blobs.save('big', versions[0] as string);
    const reads = versions.map(async (text) => (await Promise.all([blobs.save('big', text), blobs.load('big')]))[1]);
    for (const text of await Promise.all(reads)) ok(versions.includes(text as string));
  },

  async 'a path that is empty, too long, reserved or leads outside is refused'(blobs) {
    for (const path of INVALID_PATHS) {
      await refused(blobs.save(path, 'x'), 'INVALID_BLOB_PATH');
      for (const use of ['load', 'loadBytes', 'exists', 'delete'] as const) {
        await refused(blobs[use](path), 'INVALID_BLOB_PATH');
      }
    }
  },
};

/** What every blob storage must do, as named cases for any test runner. `prepare` gives an empty storage for one case. */
export function blobStorageContract({
  prepare,
}: {
  prepare(): BlobStorage | Promise<BlobStorage>;
}): { name: string; run(): Promise<void> }[] {
  return Object.entries(cases).map(([name, check]) => ({ name, run: async () => check(await prepare()) }));
}
