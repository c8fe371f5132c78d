import type { InboxMessage } from '@jarvis/core/internal';
import { claim, dueIds, finish, hold, newRecord, newRun, post, type StoreCases, same } from './store-case.ts';

const topics = (inbox: InboxMessage[]): string[] => inbox.map(({ topic }) => topic);

export const schedulingCases: StoreCases = {
  async 'an unclaimed run is due at once, and a claim gives all of it'(store) {
    await store.commit([
      { op: 'createRun', run: newRun('a'), claimed: false, records: [newRecord(1)] },
      post('a', 'go'),
    ]);
    await hold(store, 'held');
    same(await store.dueRuns(0, [], 10), { unowned: ['a'], nudged: [] });
    const claimed = await claim(store, 'a');
    same(claimed, {
      run: await store.getRun('a'),
      lease: { runId: 'a', fence: 1 },
      records: [newRecord(1)],
      inbox: [{ id: claimed.inbox[0]?.id, topic: 'go', value: '"go"' }],
      lastEventId: 0,
      orphaned: false,
    });
    await store.releaseOrphans();
    same(await store.dueRuns(9e12, [], 10), { unowned: [], nudged: [] });
  },

  async 'released runs are due at their time, soonest first, and never if they have none'(store) {
    for (const [id, wakeAt] of Object.entries({ late: 300, soon: 100, next: 200, never: undefined })) {
      await store.commit([{ op: 'releaseRun', lease: await hold(store, id), wakeAt }]);
    }
    same(await store.dueRuns(99, [], 10), { unowned: [], nudged: [], nextAt: 100 });
    same(await store.dueRuns(200, [], 10), { unowned: ['soon', 'next'], nudged: [], nextAt: 300 });
    same(await store.dueRuns(9e12, [], 10), { unowned: ['soon', 'next', 'late'], nudged: [] });
    same((await store.dueRuns(300, [], 1)).unowned, ['soon']);
    same((await store.dueRuns(300, [], 0)).unowned, []);
  },

  async 'a run is due only to a process that offers all it requires, and holds up no other'(store) {
    await store.commit([{ op: 'releaseRun', lease: await hold(store, 'both', { requires: ['x', 'y'] }), wakeAt: 1 }]);
    const lease = await hold(store, 'one', { requires: ['z'] });
    await store.commit([
      { op: 'redefineRun', lease, input: '1', options: '2', requires: ['x'] },
      { op: 'releaseRun', lease, wakeAt: 2 },
    ]);
    same((await store.dueRuns(9, ['x'], 1)).unowned, ['one']);
    same((await store.dueRuns(9, ['y', 'x'], 9)).unowned, ['both', 'one']);
    same((await store.dueRuns(9, ['z'], 9)).unowned, []);
  },

  async 'a message nudges the holder until it is taken, and stays for later claims'(store) {
    const lease = await hold(store, 'a');
    await store.commit([post('a', 'one'), post('a', 'two')]);
    same(await store.dueRuns(0, [], 0), { unowned: [], nudged: ['a'] });
    const inbox = await store.takeInbox(lease, 0);
    same([topics(inbox), (await store.dueRuns(0, [], 10)).nudged], [['one', 'two'], []]);
    await store.commit([post('a', 'three')]);
    same(topics(await store.takeInbox(lease, inbox[1]?.id ?? 0)), ['three']);
    same(topics((await claim(store, 'a')).inbox), ['one', 'two', 'three']);
  },

  async 'a message wakes a run whether it comes before or after the release, unless it was read'(store) {
    const [before, after, read] = [await hold(store, 'before'), await hold(store, 'after'), await hold(store, 'read')];
    await store.commit([post('before', 'go'), post('read', 'go')]);
    await store.takeInbox(read, 0);
    for (const lease of [before, after, read]) await store.commit([{ op: 'releaseRun', lease, wakeAt: 5000 }]);
    await store.commit([post('after', 'go')]);
    same((await dueIds(store, 0)).sort(), ['after', 'before']);
  },

  async 'a finished run is never due, but can be claimed'(store) {
    const lease = await hold(store, 'a');
    await store.commit([post('a', 'early')]);
    await finish(store, lease);
    await store.commit([post('a', 'late')]);
    same(await dueIds(store, 9e12), []);
    await store.commit([{ op: 'releaseRun', lease: (await claim(store, 'a')).lease, wakeAt: 5 }]);
    same(await store.dueRuns(0, [], 10), { unowned: [], nudged: [] });
  },
};
