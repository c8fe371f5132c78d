import { rejects } from 'node:assert/strict';
import {
  claim,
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

export const commitCases: StoreCases = {
  async 'a refused write undoes every other write of its commit'(store) {
    const lease = await hold(store, 'a');
    const account = { runId: 'a', key: '' };
    await store.commit([put('kept', '1'), mail('taken')]);
    await take(store, 'r');
    const before = await store.getRun('a');
    const commit = store.commit([
      { op: 'createRun', run: newRun('b'), claimed: false },
      post('a', 'signal'),
      ...leasedWrites(lease),
      { op: 'charge', accounts: [account], amount: 5, capped: false },
      put('new', '1'),
      { op: 'delete', collection: 'c', key: 'kept' },
      mail('sent'),
      { op: 'ackMail', receipt: 'r' },
      put('absent', '1', { ifVersion: 7 }),
    ]);
    await refused(commit, 'STORE_CONFLICT');
    same([await store.getRun('a'), await store.getRun('b')], [before, undefined]);
    same([await store.readJournal('a'), await store.readEvents('a', 0), await store.takeInbox(lease, 0)], [[], [], []]);
    same(await store.spent(account), 0);
    same(await store.listDocuments('c'), [{ key: 'kept', value: '1', version: 1 }]);
    same([await take(store, 'r'), await take(store, 'other')], [['taken'], []]);
  },

  async 'a run whose first records are refused is not created'(store) {
    const records = [newRecord(1), newRecord(1)];
    await refused(store.commit([{ op: 'createRun', run: newRun('a'), claimed: true, records }]), 'STORE_CONFLICT');
    same(await store.getRun('a'), undefined);
  },

  async 'a write sees the writes before it in its commit'(store) {
    const lease = { runId: 'a', fence: 1 };
    await store.commit([
      { op: 'createRun', run: newRun('a'), claimed: true },
      { op: 'record', lease, record: newRecord(1) },
      put('k', '1', { ifVersion: 0 }),
      put('k', '2', { ifVersion: 1 }),
    ]);
    same(await store.readJournal('a'), [newRecord(1)]);
    same(await store.getDocument('c', 'k'), { key: 'k', value: '2', version: 2 });
    await store.commit([]);
  },

  async 'commits take effect and settle in the order of the calls, and a refusal harms no other'(store) {
    const settled: string[] = [];
    const expected: string[] = [];
    const commits: Promise<unknown>[] = [];
    for (let version = 0; version < 100; version++) {
      expected.push(`${version} kept`, `${version} refused`);
      for (const value of ['first', 'second']) {
        const commit = store.commit([put('k', value, { ifVersion: version })]);
        commits.push(
          commit.then(
            () => settled.push(`${version} kept`),
            () => settled.push(`${version} refused`),
          ),
        );
      }
    }
    await Promise.all(commits);
    same(settled, expected);
    same(await store.getDocument('c', 'k'), { key: 'k', value: 'first', version: 100 });
  },

  async 'a later claim makes a lease worthless, even within one batch'(store) {
    const old = await hold(store, 'a');
    const early = store.commit([{ op: 'record', lease: old, record: newRecord(1) }]);
    const claiming = claim(store, 'a');
    await Promise.all([early, ...leasedWrites(old).map((write) => refused(store.commit([write]), 'LEASE_LOST'))]);
    await refused(store.takeInbox(old, 0), 'LEASE_LOST');
    const { lease, records } = await claiming;
    same([lease, records], [{ runId: 'a', fence: 2 }, [newRecord(1)]]);
    await store.commit(leasedWrites(lease));
  },

  async 'a released lease, and one for a run that does not exist, write nothing'(store) {
    const lease = await hold(store, 'a');
    await store.commit([{ op: 'releaseRun', lease }]);
    for (const write of [...leasedWrites(lease), ...leasedWrites({ runId: 'none', fence: 1 })]) {
      await refused(store.commit([write]), 'LEASE_LOST');
    }
  },

  async 'a charge adds to every account, and a negative one gives back'(store) {
    const accounts = [
      { runId: 'a', key: '' },
      { runId: 'a', key: 'step' },
      { runId: 'parent', key: '' },
    ];
    await store.commit([{ op: 'charge', accounts, amount: 5e12 + 1, capped: true }]);
    await store.commit([{ op: 'charge', accounts: accounts.slice(1), amount: -5e12, capped: false }]);
    const spent = await Promise.all([...accounts, { runId: 'b', key: '' }].map((account) => store.spent(account)));
    same(spent, [5e12 + 1, 1, 1, 0]);
  },

  async 'capped charges stop at the limit, charge no account when refused, and name the full one'(store) {
    const open = { runId: 'a', key: '' };
    const account = { runId: 'a', key: 'step', limit: 9 };
    const charge = (capped: boolean): Promise<void> =>
      store.commit([{ op: 'charge', accounts: [open, account], amount: 3, capped }]);
    const outcomes = await Promise.allSettled(Array.from({ length: 10 }, () => charge(true)));
    same(outcomes.filter(({ status }) => status === 'fulfilled').length, 3);
    await rejects(charge(true), { code: 'BUDGET_EXCEEDED', details: { account, spent: 9 } });
    same(await store.spent(open), 9);
    await charge(false);
    same(await store.spent(account), 12);
  },

  async 'closing finishes pending commits, may be repeated, and refuses what follows'(store) {
    same(await store.isAlive(store.ownerId), true);
    same(await store.isAlive('nobody'), false);
    await Promise.all([store.commit([put('k', '1')]), store.close(), store.close()]);
    await refused(store.commit([put('k', '2')]), 'MESH_STOPPED');
    await refused(store.getRun('a'), 'MESH_STOPPED');
  },
};
