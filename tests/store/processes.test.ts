import { readdirSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { openSqliteStore } from '@jarvis/store/internal';
import { expect, onTestFinished, test } from 'vitest';
import { tempFolder } from '../support/mesh.ts';
import { startProcess } from '../support/process.ts';

const script = join(import.meta.dirname, 'fixtures/store-process.ts');

async function open(file) {
  const store = await openSqliteStore({ file });
  onTestFinished(() => store.close());
  return store;
}

test.each(['built-in', 'libsql'])(
  'a killed owner (%s driver) is noticed at once, and loses nothing',
  async (driver) => {
    const file = join(tempFolder(), 'jarvis.db');
    const owner = startProcess(script, ['hold', file, driver]);
    await owner.prints('holding');
    const [ownerId] = owner.output.stdout.split(' ');
    const store = await open(file);
    const read = () => store.takeMail({ queue: 'q', except: [], limit: 9, receipt: 'mine' });
    await store.releaseOrphans();
    expect([await store.isAlive(ownerId), await store.claimRun('claimed'), await read()]).toEqual([
      true,
      undefined,
      [],
    ]);

    owner.child.kill('SIGKILL');
    await owner.ended;
    expect(await store.isAlive(ownerId)).toBe(false);
    const claim = await store.claimRun('claimed');
    expect(claim).toMatchObject({ orphaned: true, lease: { fence: 2 }, records: [{ value: '"kept"' }] });
    expect(await read()).toEqual(['unread']);
    await store.releaseOrphans();
    expect((await store.dueRuns(0, [], 9)).unowned).toEqual(['swept']);
    expect(readdirSync(join(dirname(file), 'owners'))).toEqual([store.ownerId]);
  },
);

test('processes that create one file at the same moment share it, and lose no update', async () => {
  const file = join(tempFolder(), 'jarvis.db');
  const writers = ['built-in', 'built-in', 'libsql'].map(
    (driver) => startProcess(script, ['count', file, driver]).ended,
  );
  expect(await Promise.all(writers)).toMatchObject(Array(3).fill({ code: 0, stderr: '' }));
  expect(await (await open(file)).getDocument('c', 'count')).toMatchObject({ value: '300', version: 300 });
});
