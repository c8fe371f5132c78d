import type { Store, Write } from '@jarvis/core/internal';
import { AWKWARD, finish, hold, put, refused, type StoreCases, same } from './store-case.ts';

function append(value: string, fields: { log?: string; keep?: number; runId?: string } = {}): Write {
  return { op: 'append', log: 'l', value, keep: 100, ...fields };
}

async function read(store: Store, limit = 100, after?: number): Promise<string> {
  return (await store.readLog('l', limit, after)).map(({ position, value }) => position + value).join(' ');
}

export const logCases: StoreCases = {
  async 'a log numbers its entries, and gives the latest of those after a position, oldest first'(store) {
    same(await read(store), '');
    await store.commit([append('a'), append(AWKWARD, { log: AWKWARD }), append('b')]);
    await Promise.all([store.commit([append('c')]), store.commit([append('')])]);
    same(await read(store), '1a 2b 3c 4');
    same([await read(store, 2), await read(store, 9, 1), await read(store, 1, 1)], ['3c 4', '2b 3c 4', '4']);
    same([await read(store, 9, 4), await read(store, 9, 99)], ['', '']);
    same(await store.readLog(AWKWARD, 9), [{ position: 1, value: AWKWARD }]);
  },

  async 'a log keeps exactly its latest entries, at their positions, and starts again once deleted'(store) {
    await store.commit([...'abcde'].map((value) => append(value, { keep: 3 })));
    same(await read(store), '3c 4d 5e');
    await store.commit([append('f', { keep: 1 }), append('x', { log: 'l2' })]);
    same(await read(store), '6f');
    await store.commit([{ op: 'deleteLog', log: 'l' }, { op: 'deleteLog', log: 'absent' }, append('g')]);
    same([await read(store), (await store.readLog('l2', 9)).length], ['1g', 1]);
  },

  async 'a refused commit leaves a log as it was'(store) {
    await store.commit([append('a')]);
    const conflict = put('k', 'v', { ifVersion: 7 });
    await refused(store.commit([append('b', { keep: 1 }), conflict]), 'STORE_CONFLICT');
    await refused(store.commit([{ op: 'deleteLog', log: 'l' }, conflict]), 'STORE_CONFLICT');
    await store.commit([append('c')]);
    same(await read(store), '1a 2c');
  },

  async 'the log of a run goes with it'(store) {
    await finish(store, await hold(store, 'a'));
    await store.commit([append('a', { runId: 'a' }), append('b', { log: 'other', runId: 'never-run' })]);
    same(await store.pruneRuns(9999, 10), ['a']);
    same([await read(store), (await store.readLog('other', 9)).length], ['', 1]);
  },
};

export const sharedLogCases: StoreCases = {
  async 'processes append to one log, which another namespace does not see'(store, open) {
    const [second, apart] = [await open('default'), await open('other')];
    for (const each of [store, second, apart, store]) await each.commit([append('x')]);
    await apart.commit([{ op: 'deleteLog', log: 'l' }]);
    same([await read(second), await read(apart)], ['1x 2x 3x', '']);
  },
};
