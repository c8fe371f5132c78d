import { mkdirSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { LocalBlobStorage } from '@jarvis/store';
import { expect, test } from 'vitest';
import { tempFolder } from '../support/mesh.ts';

function setUp() {
  const root = tempFolder();
  const [base, outside] = [join(root, 'blobs'), join(root, 'blobs-outside')];
  mkdirSync(base);
  mkdirSync(outside);
  writeFileSync(join(outside, 'note'), 'private');
  return { root, base, outside, blobs: new LocalBlobStorage(base) };
}

const everyUse = (blobs, path) => [
  () => blobs.save(path, 'x'),
  () => blobs.load(path),
  () => blobs.loadBytes(path),
  () => blobs.exists(path),
  () => blobs.delete(path),
];

test('text comes back as text and bytes as bytes', async () => {
  const { blobs } = setUp();
  for (const text of ['', '\ufeffé 🙂\r\n']) {
    await blobs.save('a b/é.txt', text);
    expect(await blobs.load('./a b\\é.txt')).toBe(text);
    expect(await blobs.loadBytes('a b//é.txt')).toEqual(Buffer.from(text));
  }
  for (const bytes of [
    [255, 216],
    [65, 0],
  ]) {
    await blobs.save('image', new Uint8Array(bytes));
    expect(await blobs.load('image')).toEqual(Buffer.from(bytes));
  }
  await expect(blobs.save('a', { a: 1 })).rejects.toThrow(/JSON.stringify/);
  expect(() => new LocalBlobStorage({ basePath: 'x' })).toThrow(/must be a non-empty string/);
});

test('what is missing, or only a folder, is no blob', async () => {
  const blobs = new LocalBlobStorage(join(tempFolder(), 'not/made'));
  expect(await blobs.list()).toEqual([]);
  await blobs.save('a/b', 'x');
  for (const path of ['none', 'a', 'a/b/c']) {
    expect([await blobs.load(path), await blobs.exists(path), await blobs.delete(path)]).toEqual([null, false, false]);
  }
  expect([await blobs.delete('a/b'), await blobs.delete('a/b')]).toEqual([true, false]);
});

test('a path cannot be both a blob and a folder, but can be one after the other', async () => {
  const { blobs, base } = setUp();
  await blobs.save('a/b/c', 'x');
  for (const path of ['a', 'a/b/c/d'])
    await expect(blobs.save(path, 'y')).rejects.toMatchObject({ code: 'BLOB_STORAGE_FAILED' });
  expect(readdirSync(base, { recursive: true }).sort()).toEqual(['a', 'a/b', 'a/b/c']);
  await blobs.delete('a/b/c');
  await blobs.save('a', 'y');
  expect(await blobs.load('a')).toBe('y');
});

test('listing goes by prefix, sorted, without half-written files', async () => {
  const { blobs, base } = setUp();
  const paths = ['.hidden', 'report.md', 'reports/1/a', 'reports/b', 'x'];
  for (const path of paths.toReversed()) await blobs.save(path, '');
  writeFileSync(join(base, '1.jarvis-partial'), '');
  expect(await blobs.list()).toEqual(paths);
  expect(await blobs.list('report')).toEqual(paths.slice(1, 4));
  expect(await blobs.list('reports/')).toEqual(paths.slice(2, 4));
  expect(await blobs.list('./reports\\1')).toEqual(['reports/1/a']);
  expect(await blobs.list('x/')).toEqual([]);
  for (const prefix of ['../', '/', null])
    await expect(blobs.list(prefix)).rejects.toThrow(/blob path|must be a string/);
});

test('a reader never meets half a blob', async () => {
  const { blobs } = setUp();
  const versions = [...'abcd'].map((letter) => letter.repeat(1_000_000));
  await blobs.save('big', versions[0]);
  const reads = versions.map(async (text) => (await Promise.all([blobs.save('big', text), blobs.load('big')]))[1]);
  for (const text of await Promise.all(reads)) expect(versions.includes(text)).toBe(true);
});

test.each([
  '../blobs-outside/note',
  'a/../../x',
  '..\\x',
  '..',
  'C:\\x',
  '',
  '.',
  'a\0b',
  'a.jarvis-partial',
  7,
  undefined,
])('the path %j is refused', async (path) => {
  for (const use of everyUse(setUp().blobs, path))
    await expect(use()).rejects.toMatchObject({ code: 'INVALID_BLOB_PATH' });
});

test('neither an absolute path nor a link leads outside', async () => {
  const { blobs, base, outside } = setUp();
  symlinkSync(outside, join(base, 'x'));
  symlinkSync(join(outside, 'note'), join(base, 'file'));
  symlinkSync(join(outside, 'new'), join(base, 'dangling'));
  for (const path of [join(outside, 'note'), 'x/note', 'x/new/deep', 'file']) {
    for (const use of everyUse(blobs, path)) await expect(use()).rejects.toMatchObject({ code: 'INVALID_BLOB_PATH' });
  }
  await expect(blobs.list('x/')).rejects.toMatchObject({ code: 'INVALID_BLOB_PATH' });
  await expect(blobs.save('dangling/a', 'x')).rejects.toMatchObject({ code: 'BLOB_STORAGE_FAILED' });
  await blobs.save('dangling', 'replaces the link');
  expect(await blobs.list()).toEqual(['dangling']);
  expect([readdirSync(outside), readFileSync(join(outside, 'note'), 'utf8')]).toEqual([['note'], 'private']);
});

test('the folder itself may be a link', async () => {
  const { root, base } = setUp();
  symlinkSync(base, join(root, 'link'));
  await new LocalBlobStorage(join(root, 'link')).save('a', 'x');
  expect(readdirSync(base)).toEqual(['a']);
});
