import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { DatabaseSync } from 'node:sqlite';
import { toJson } from '@jarvis/core/internal';
import { TestClock } from '@jarvis/testing';
import { describe, expect, test } from 'vitest';
import { FORMAT_VERSION } from '../../packages/store/src/sqlite/schema.ts';
import { startMesh, tempFolder } from '../support/mesh.ts';
import { calls, order } from './fixtures/suspended-order.ts';

const fixtures = join(import.meta.dirname, 'fixtures');
const dumps = readdirSync(fixtures).filter((name) => name.endsWith('.sql'));
const read = (name: string) => readFileSync(join(fixtures, name), 'utf8');

test('a suspended run is kept in the present format', () => {
  expect(dumps, 'Run fixtures/make-suspended-run.ts').toContain(`suspended-run-${FORMAT_VERSION}.sql`);
});

describe.each(dumps)('the run in %s', (dump) => {
  const expected = JSON.parse(read(dump.replace(/sql$/, 'json')));

  async function answer(isApproved: boolean) {
    const dataDir = tempFolder();
    const db = new DatabaseSync(join(dataDir, 'jarvis.db'));
    db.exec(`BEGIN; ${read(dump)} COMMIT;`);
    db.close();
    calls.length = 0;
    const mesh = await startMesh([order], { dataDir, clock: new TestClock(Date.UTC(2031, 0, 1)) });
    expect(await mesh.hitl.pending()).toMatchObject([expected.request]);
    await mesh.hitl.respond(expected.request.id, isApproved);
    return mesh;
  }

  test('finishes with the same ids, values and keys, and repeats nothing', async () => {
    const mesh = await answer(true);
    const result = await mesh.runs.result('order-1');
    expect(JSON.parse(toJson(result))).toEqual(expected.result);
    expect(result.reservation).toEqual({ item: 'lamp', at: new Date(0), units: 2n ** 70n });
    expect(calls).toEqual(['ship']);
    expect((await mesh.runs.list()).items).toHaveLength(3);
  });

  test('can still undo its steps', async () => {
    await expect((await answer(false)).runs.result('order-1')).rejects.toThrow('Declined');
    expect(calls).toEqual(['release']);
  });
});
