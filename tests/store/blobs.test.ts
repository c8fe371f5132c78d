import { mkdirSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { LocalBlobStorage } from '@jarvis/store';
import { blobStorageContract } from '@jarvis/testing/contracts';
import { describe, expect, test } from 'vitest';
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

describe('the contract', () => {
  const prepare = () => new LocalBlobStorage(join(tempFolder(), 'not/made'));
  for (const { name, run } of blobStorageContract({ prepare })) test(name, run);
});

test('the folder is given as a string', () => {
  expect(() => new LocalBlobStorage({ basePath: 'x' })).toThrow(/must be a non-empty string/);
});

test('a failed save leaves no file, and a half-written one is not listed', async () => {
  const { blobs, base } = setUp();
  await blobs.save('a/b', 'x');
  await expect(blobs.save('a', 'y')).rejects.toMatchObject({ code: 'BLOB_STORAGE_FAILED' });
  expect(readdirSync(base, { recursive: true }).sort()).toEqual(['a', 'a/b']);
  writeFileSync(join(base, '1.jarvis-partial'), '');
  expect(await blobs.list()).toEqual(['a/b']);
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
