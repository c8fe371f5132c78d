import { mkdirSync, readdirSync, readFileSync, truncateSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { DatabaseSync } from 'node:sqlite';
import { setTimeout as pause } from 'node:timers/promises';
import { FORMAT_VERSION, openSqliteStore } from '@jarvis/store/internal';
import { expect, test } from 'vitest';
import { tempFolder } from '../support/mesh.ts';

const newFile = () => join(tempFolder(), 'jarvis.db');
const ours = async (file) => (await openSqliteStore({ file })).close();
const put = { op: 'put', collection: 'c', key: 'k', value: 'v' } as const;

function execute(file, sql) {
  using db = new DatabaseSync(file);
  db.exec(sql);
}

test.each([
  [
    'a later format',
    (file) => ours(file).then(() => execute(file, `PRAGMA user_version = ${FORMAT_VERSION + 1}`)),
    'Upgrade',
  ],
  ["another program's database", (file) => execute(file, 'CREATE TABLE runs (a)'), 'another program'],
  ["another program's empty database", (file) => execute(file, 'PRAGMA application_id = 7'), 'another program'],
  ['a text file', (file) => writeFileSync(file, 'Dear diary\n'.repeat(50)), 'damaged'],
  ['a file that was cut short', (file) => ours(file).then(() => truncateSync(file, 5000)), 'damaged'],
])('%s is refused and left untouched', async (_name, make, words) => {
  const file = newFile();
  await make(file);
  const state = () => [readFileSync(file, 'hex'), readdirSync(dirname(file), { recursive: true })];
  const before = state();
  await expect(openSqliteStore({ file })).rejects.toMatchObject({
    code: 'STORE_FORMAT',
    message: expect.stringContaining(words),
  });
  expect(state()).toEqual(before);
});

test('damage that shows only when a table is read is called damage', async () => {
  const file = newFile();
  await ours(file);
  const db = new DatabaseSync(file);
  const { rootpage } = db.prepare("SELECT rootpage FROM sqlite_master WHERE name = 'documents'").get();
  db.close();
  writeFileSync(file, readFileSync(file).fill(0xff, (rootpage - 1) * 4096, rootpage * 4096));
  const store = await openSqliteStore({ file });
  await expect(store.commit([put])).rejects.toThrow(/is damaged.*backup/);
  await store.close();
});

test('an empty file becomes a store with the format version, and a folder in its place is explained', async () => {
  const file = newFile();
  writeFileSync(file, '');
  await ours(file);
  using db = new DatabaseSync(file);
  expect(db.prepare('PRAGMA user_version').get().user_version).toBe(1);

  const folder = newFile();
  mkdirSync(folder);
  await expect(openSqliteStore({ file: folder })).rejects.toMatchObject({ code: 'STORE_UNAVAILABLE' });
});

test('commits wait, in order, while another program holds the file', async () => {
  const file = newFile();
  const store = await openSqliteStore({ file });
  using other = new DatabaseSync(file);
  other.exec('BEGIN IMMEDIATE');
  const first = store.commit([put]);
  expect(await Promise.race([first, pause(60, 'waiting')])).toBe('waiting');
  const second = store.commit([{ ...put, value: 'later' }]);
  other.exec('COMMIT');
  await Promise.all([first, second]);
  expect(await store.getDocument('c', 'k')).toMatchObject({ value: 'later', version: 2 });
  await store.close();
});
