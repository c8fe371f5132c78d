import type { JournalRecord, RunQuery, Store } from '@jarvis/core/internal';
import {
  AWKWARD,
  claim,
  finish,
  hold,
  newRecord,
  newRun,
  post,
  put,
  refused,
  type StoreCases,
  same,
} from './store-case.ts';

const FULL_RECORD: Required<JournalRecord> = {
  seq: 7,
  key: AWKWARD,
  kind: 'retrying',
  value: AWKWARD.repeat(50_000),
  at: 1_900_000_000_000,
  hash: 'h',
  generation: 1,
  life: 2,
  attempt: 3,
  startedAt: 4,
  startedAfter: 0,
  retryAt: 5.5,
  fallsBack: true,
  agent: 'writer',
  undoable: true,
  undo: '["task",[1]]',
  inherited: true,
};

export const runCases: StoreCases = {
  async 'a run is kept as it was created, and its id is taken'(store) {
    const run = newRun(AWKWARD, {
      requires: ['a', AWKWARD],
      parentId: 'p',
      version: 3,
      input: AWKWARD,
      createdAt: 1.9e12,
    });
    await store.commit([{ op: 'createRun', run, claimed: false, records: [newRecord(1)] }]);
    await refused(hold(store, AWKWARD), 'STORE_CONFLICT');
    same(await store.getRun(AWKWARD), { ...run, status: 'running', updatedAt: run.createdAt });
    same(await store.readJournal(AWKWARD), [newRecord(1)]);
  },

  async 'a run that does not exist reads as nothing'(store) {
    await store.commit([post('a', 'lost')]);
    same([await store.getRun('a'), await store.claimRun('a')], [undefined, undefined]);
    same([await store.readJournal('a'), await store.readEvents('a', 0)], [[], []]);
    same(await store.takeInbox(await hold(store, 'a'), 0), []);
  },

  async 'a status replaces the output and the error, and a redefinition what is executed'(store) {
    const lease = await hold(store, 'a');
    await store.commit([{ op: 'setStatus', lease, status: 'failed', at: 5, output: '1', error: '2' }]);
    same(await store.getRun('a'), { ...newRun('a'), status: 'failed', updatedAt: 5, output: '1', error: '2' });
    const changes = { input: '3', options: '4', requires: ['x'] };
    await store.commit([
      { op: 'setStatus', lease, status: 'running', at: 6 },
      { op: 'redefineRun', lease, ...changes },
    ]);
    same(await store.getRun('a'), { ...newRun('a', changes), status: 'running', updatedAt: 6 });
  },

  async 'records keep every field, are read by position, and are written once'(store) {
    const [lease, other] = [await hold(store, 'a'), await hold(store, 'b')];
    for (const record of [newRecord(10), FULL_RECORD, newRecord(2)])
      await store.commit([{ op: 'record', lease, record }]);
    await store.commit([{ op: 'record', lease: other, record: newRecord(2, { value: '"b"' }) }]);
    await refused(store.commit([{ op: 'record', lease, record: newRecord(2, { value: '0' }) }]), 'STORE_CONFLICT');
    same(await store.readJournal('a'), [newRecord(2), FULL_RECORD, newRecord(10)]);
  },

  async 'events are read on from any id, also from within a batch'(store) {
    const lease = await hold(store, 'a');
    const lines = Array.from({ length: 360 }, (_, index) => JSON.stringify({ id: index + 1, text: AWKWARD }));
    for (let lastId = 3; lastId <= lines.length; lastId += 3) {
      await store.commit([{ op: 'events', lease, lastId, lines: lines.slice(lastId - 3, lastId).join('\n') }]);
    }
    for (const afterId of [0, 1, 2, 3, 4, 359, 360, 999]) {
      const read: string[] = [];
      for (let count = -1; count < read.length; ) {
        count = read.length;
        read.push(...(await store.readEvents('a', afterId + count)));
      }
      same(read, lines.slice(afterId));
    }
    same((await claim(store, 'a')).lastEventId, 360);
  },

  async 'runs are listed newest first, by any filters, in pages that new runs do not shift'(store) {
    for (let n = 0; n < 6; n++) {
      const lease = await hold(store, `r${n}`, {
        workflow: n % 2 ? 'odd' : 'even',
        parentId: n > 2 ? 'r0' : undefined,
      });
      if (n % 3 === 0) await finish(store, lease);
    }
    same(await pages(store, { limit: 3 }), ['r5 r4 r3', 'r2 r1 r0']);
    same(await pages(store, { limit: 2, workflow: 'odd' }), ['r5 r3', 'r1']);
    same(await pages(store, { limit: 1, status: 'completed' }), ['r3', 'r0']);
    same(await pages(store, { limit: 9, parentId: 'r0', status: 'running', workflow: 'odd' }), ['r5']);
    same(await pages(store, { limit: 9, status: 'waiting' }), ['']);

    const { items, next } = await store.listRuns({ limit: 1 });
    const times = { createdAt: 1000, updatedAt: 1000 };
    same(items, [{ id: 'r5', workflow: 'odd', version: 1, status: 'running', parentId: 'r0', ...times }]);
    await hold(store, 'late');
    same(await pages(store, { limit: 9, after: next }), ['r4 r3 r2 r1 r0']);
    await refused(store.listRuns({ limit: 1, after: 'no cursor' }), 'INVALID_ARGUMENT');
  },

  async 'pruning removes a finished run with all that belongs to it'(store) {
    const lease = await hold(store, 'a');
    const account = { runId: 'a', key: '' };
    await store.commit([
      { op: 'record', lease, record: newRecord(1) },
      { op: 'events', lease, lastId: 1, lines: '{}' },
      { op: 'charge', accounts: [account], amount: 5, capped: false },
      post('a', 'signal'),
      put('its', '1', { runId: 'a' }),
      put('shared', '1'),
    ]);
    await finish(store, lease, 3000);
    same(await store.pruneRuns(3000, 10), []);
    same(await store.pruneRuns(3001, 10), ['a']);
    same([await store.getRun('a'), await store.spent(account)], [undefined, 0]);
    same(await store.listDocuments('c'), [{ key: 'shared', value: '1', version: 1 }]);
    await hold(store, 'a');
    const { run, records, inbox, lastEventId } = await claim(store, 'a');
    same([run.output, records, inbox, lastEventId], [undefined, [], [], 0]);
  },

  async 'pruning spares held runs and the whole family of an unfinished one, and keeps to its limit'(store) {
    await finish(store, await hold(store, 'root'));
    await finish(store, await hold(store, 'child', { parentId: 'root' }));
    await finish(store, await hold(store, 'sibling', { parentId: 'root' }));
    const grandchild = await hold(store, 'grandchild', { parentId: 'child' });
    await hold(store, 'busy');
    await finish(store, await hold(store, 'helper', { parentId: 'busy' }));
    await store.commit([{ op: 'setStatus', lease: await hold(store, 'held'), status: 'failed', at: 1 }]);
    same(await store.pruneRuns(9999, 10), []);
    await finish(store, grandchild);
    const first = await store.pruneRuns(9999, 3);
    same(first.length, 3);
    same([...first, ...(await store.pruneRuns(9999, 3))].sort(), ['child', 'grandchild', 'root', 'sibling']);
  },
};

async function pages(store: Store, query: RunQuery): Promise<string[]> {
  const { items, next } = await store.listRuns(query);
  const page = items.map(({ id }) => id).join(' ');
  return next === undefined ? [page] : [page, ...(await pages(store, { ...query, after: next }))];
}
