import type { Write } from '@jarvis/core/internal';
import { AWKWARD, put, refused, type StoreCases, same } from './store-case.ts';

const remove = (key: string, ifVersion?: number): Write => ({ op: 'delete', collection: 'c', key, ifVersion });

export const documentCases: StoreCases = {
  async 'a document counts its versions, and is changed only at the version asked for'(store) {
    same(await store.getDocument('c', AWKWARD), undefined);
    await store.commit([put(AWKWARD, 'one', { ifVersion: 0 })]);
    await store.commit([put(AWKWARD, AWKWARD)]);
    for (const ifVersion of [0, 1, 3]) {
      await refused(store.commit([put(AWKWARD, 'no', { ifVersion })]), 'STORE_CONFLICT');
      await refused(store.commit([remove(AWKWARD, ifVersion)]), 'STORE_CONFLICT');
    }
    same(await store.getDocument('c', AWKWARD), { key: AWKWARD, value: AWKWARD, version: 2 });
    await store.commit([remove(AWKWARD, 2), remove('absent'), remove('absent', 0)]);
    await store.commit([put(AWKWARD, '', { ifVersion: 0 })]);
    same(await store.getDocument('c', AWKWARD), { key: AWKWARD, value: '', version: 1 });
  },

  async 'documents are listed by a literal prefix, in the order of their keys, within their collection'(store) {
    const keys = ['007', '7', 'A', 'a', 'a%', 'a*', 'a_', 'ab', 'aé', 'a🙂', 'b'];
    await store.commit([
      ...keys.toReversed().map((key) => put(key, key)),
      { op: 'put', collection: 'ca', key: 'a', value: '' },
    ]);
    const listed = async (prefix?: string): Promise<string[]> =>
      (await store.listDocuments('c', prefix)).map(({ key }) => key);
    same(await listed(), keys);
    same(await listed('a'), keys.slice(3, -1));
    for (const prefix of ['007', 'a%', 'a*', 'a_', 'a🙂']) same(await listed(prefix), [prefix]);
    same([await listed('z'), await store.listDocuments('none')], [[], []]);
  },
};
