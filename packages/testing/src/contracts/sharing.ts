import {
  claim,
  dueIds,
  finish,
  hold,
  leasedWrites,
  mail,
  newRecord,
  newRun,
  post,
  put,
  refused,
  type StoreCases,
  same,
  take,
} from './store-case.ts';

export const sharingCases: StoreCases = {
  async 'what was committed, or pending at the close, is there for the next process'(store, open) {
    const lease = await hold(store, 'a');
    await Promise.all([
      store.commit([{ op: 'record', lease, record: newRecord(1) }, put('k', 'v'), mail('m')]),
      store.close(),
    ]);
    const next = await open('default');
    same([await next.readJournal('a'), (await next.getDocument('c', 'k'))?.value], [[newRecord(1)], 'v']);
    same(await take(next, 'r'), ['m']);
  },

  async "a live process's run can be neither claimed nor written, but can be sent a message"(store, open) {
    const other = await open('default');
    const lease = await hold(store, 'a');
    await other.releaseOrphans();
    same([await other.isAlive(store.ownerId), await other.claimRun('a')], [true, undefined]);
    for (const write of leasedWrites(lease)) await refused(other.commit([write]), 'LEASE_LOST');
    await other.commit([post('a', 'go')]);
    same(await other.dueRuns(9e12, [], 10), { unowned: [], nudged: [] });
    same(await store.dueRuns(0, [], 10), { unowned: [], nudged: ['a'] });
  },

  async 'of processes that race for a run, an id or a version, one wins'(store, open) {
    const stores = [store, await open('default'), await open('default')];
    await store.commit([{ op: 'createRun', run: newRun('a'), claimed: false }]);
    const claims = await Promise.all(stores.map((each) => each.claimRun('a')));
    same(claims.filter(Boolean).length, 1);
    for (const write of [
      { op: 'createRun', run: newRun('b'), claimed: true } as const,
      put('k', 'v', { ifVersion: 0 }),
    ]) {
      const outcomes = await Promise.allSettled(stores.map((each) => each.commit([write])));
      same(outcomes.map(({ status }) => status).sort(), ['fulfilled', 'rejected', 'rejected']);
    }
  },

  async 'the unfinished runs of a process that is gone are due, as orphans, under a higher fence'(store, open) {
    const other = await open('default');
    await hold(store, 'held');
    await store.commit([{ op: 'releaseRun', lease: await hold(store, 'released'), wakeAt: 5000 }]);
    await store.commit([{ op: 'setStatus', lease: await hold(store, 'done'), status: 'completed', at: 1 }]);
    await store.close();
    await other.releaseOrphans();
    same([await other.isAlive(store.ownerId), await dueIds(other, 0)], [false, ['held']]);
    const { orphaned, lease } = await claim(other, 'held');
    same([orphaned, lease.fence], [true, 2]);
    for (const id of ['held', 'released', 'done']) same((await claim(other, id)).orphaned, false);
  },

  async 'mail that a process took and never acknowledged is offered again when it is gone'(store, open) {
    const other = await open('default');
    await store.commit([mail('1'), mail('2'), mail('3')]);
    await take(store, 'lost', 1);
    same(await take(other, 'a', 1), ['2']);
    await store.close();
    same(await take(other, 'b'), ['1', '3']);
  },

  async 'mail that another process asks for under the same receipt becomes its own'(store, open) {
    const other = await open('default');
    await store.commit([mail('1')]);
    same([await take(store, 'step'), await take(other, 'step')], [['1'], ['1']]);
    await store.close();
    await other.commit([{ op: 'ackMail', receipt: 'step' }]);
    same(await take(other, 'later'), []);
  },

  async 'namespaces see nothing of each other'(store, open) {
    const other = await open('other');
    const account = { runId: 'a', key: '' };
    const lease = await hold(store, 'a');
    await store.commit([
      { op: 'record', lease, record: newRecord(1) },
      { op: 'events', lease, lastId: 1, lines: '{}' },
      { op: 'charge', accounts: [account], amount: 5, capped: false },
      { op: 'createRun', run: newRun('due'), claimed: false },
      put('k', 'v', { runId: 'a' }),
      mail('m'),
    ]);
    await finish(store, await hold(store, 'done'));
    await take(store, 'r');
    same(
      [await other.getRun('a'), await other.claimRun('due'), await other.getDocument('c', 'k')],
      [undefined, undefined, undefined],
    );
    same([await other.readJournal('a'), await other.readEvents('a', 0), await other.spent(account)], [[], [], 0]);
    same(
      [await other.listRuns({ limit: 9 }), await dueIds(other, 0), await other.listDocuments('c')],
      [{ items: [] }, [], []],
    );
    same(await take(other, 'r'), []);

    await other.commit([post('a', 'go'), { op: 'ackMail', receipt: 'r' }, mail('own', { capacity: 1 })]);
    await finish(other, await hold(other, 'a'));
    same(await other.pruneRuns(9999, 10), ['a']);
    same([await store.takeInbox(lease, 0), await take(store, 'r'), await store.spent(account)], [[], ['m'], 5]);
    same([await store.readJournal('a'), (await store.getDocument('c', 'k'))?.value], [[newRecord(1)], 'v']);
  },
};
