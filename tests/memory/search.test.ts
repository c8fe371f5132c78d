import { eraseMemories } from '@jarvis/memory';
import { expect, test } from 'vitest';
import { tempFolder } from '../support/mesh.ts';
import { plain } from './helpers.ts';

const texts = async (memory, query) => (await memory.recall(query)).map(({ text }) => text);

const FOUND_BY = {
  'The report on refunds is due on Friday': ['When is the refund report due?', 'refunded reports'],
  'The report on shipping delays blames the port of Rotterdam': ['shipping report', 'roterdam', 'Why was it delayed?'],
  'Invoice INV-2041 was paid by ana@example.com': ['"inv-2041"', 'ana@example.com', '(2041* OR NEAR: -"'],
  'Le café de Zoë ferme à minuit': ['CAFE zoe', 'cafe\u0301'],
  'Die Lieferungen an die Hauptstraße sind verspätet': ['Lieferung', 'HAUPTSTRASSE'],
  'Клиент предпочитает доставку утром': ['какая доставка?'],
  東京の倉庫は月曜日に閉まります: ['倉庫はいつ？'],
  我的猫叫小白: ['猫'],
  '서울에서 회의가 있습니다': ['서울 회의'],
  ลูกค้าชอบกาแฟเย็น: ['กาแฟ'],
  'يفضل العميل الشاي': ['الشَّاي'],
  'ग्राहक को चाय पसंद है': ['चाय'],
};

test('the best match comes first, in many languages and whatever the punctuation', async () => {
  const memory = (await plain()).open();
  const noise = Array.from({ length: 300 }, (_, n) => `The weekly report ${n} on sales is done`);
  await Promise.all([...Object.keys(FOUND_BY), ...noise].map((text) => memory.remember(text)));
  for (const [text, queries] of Object.entries(FOUND_BY))
    for (const query of queries) expect((await texts(memory, query))[0], query).toBe(text);
  for (const query of ['', '?!*"', 'What is the', 'giraffes', '__proto__ constructor'])
    expect(await texts(memory, query)).toEqual([]);
});

test("an index follows another process's writes and erasures, and only the latest memories are kept", async () => {
  const settings = { dataDir: tempFolder(), memoryMaxEntries: 3 };
  const [one, other] = [await plain(settings), await plain(settings)];
  const [reader, writer] = [one.open({ userId: 'ana' }), other.open({ userId: 'ana' })];
  const note = async (...ns) => {
    for (const n of ns) await writer.remember(`tea ${n}`);
    return (await texts(reader, 'tea')).join().replaceAll('tea ', '');
  };
  expect(await note(1)).toBe('1');
  await eraseMemories(other.writer.store, 'ana');
  expect([await note(2), await note(3), await note(4, 5)]).toEqual(['2', '3,2', '5,4,3']);
  expect([await note(6, 7, 8), await note(9, 10, 11, 12), await note(12)]).toEqual(['8,7,6', '12,11,10', '12,11']);
  expect(await texts((await plain({ ...settings, namespace: 'other' })).open({ userId: 'ana' }), 'tea')).toEqual([]);
});
