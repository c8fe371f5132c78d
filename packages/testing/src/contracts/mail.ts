import { AWKWARD, mail, refused, type StoreCases, same, take } from './store-case.ts';

export const mailCases: StoreCases = {
  async 'mail is taken oldest first, once, and again under the same receipt until it is acknowledged'(store) {
    await store.commit([mail('1'), mail('elsewhere', { queue: 'other' }), mail(AWKWARD), mail('3')]);
    same(await take(store, 'first', 2), ['1', AWKWARD]);
    same(await take(store, 'second'), ['3']);
    await store.commit([mail('4')]);
    same(await take(store, 'first'), ['1', AWKWARD]);
    await store.commit([
      { op: 'ackMail', receipt: 'first' },
      { op: 'ackMail', receipt: 'unknown' },
    ]);
    same([await take(store, 'first'), await take(store, 'third')], [['4'], []]);
  },

  async 'readers at the same moment never get the same mail'(store) {
    const values = Array.from({ length: 50 }, (_, index) => String(index));
    await store.commit(values.map((value) => mail(value)));
    same((await Promise.all(values.map((receipt) => take(store, receipt, 3)))).flat(), values);
  },

  async 'mail for an excepted recipient is left for it, and holds up no other'(store) {
    await store.commit([mail('1', { recipient: AWKWARD }), mail('2'), mail('3', { recipient: 'gone' })]);
    same(await take(store, 'a', 2, [AWKWARD]), ['2', '3']);
    same(await take(store, 'b'), ['1']);
  },

  async 'a full queue refuses mail until some is acknowledged'(store) {
    const send = (value: string, queue = 'q'): Promise<void> => store.commit([mail(value, { queue, capacity: 2 })]);
    await Promise.all([send('1'), send('2'), refused(send('3'), 'MAILBOX_FULL'), send('4', 'other')]);
    await take(store, 'r', 1);
    await refused(send('5'), 'MAILBOX_FULL');
    await store.commit([
      { op: 'ackMail', receipt: 'r' },
      { op: 'ackMail', receipt: 'r' },
    ]);
    await Promise.all([send('6'), refused(send('7'), 'MAILBOX_FULL')]);
    same(await take(store, 'rest'), ['2', '6']);
  },
};
