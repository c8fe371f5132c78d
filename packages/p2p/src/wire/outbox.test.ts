import { deferred } from '@jarvis/core/internal';
import { expect, test } from 'vitest';
import { MOST_WAITING_BYTES, Outbox } from './outbox.ts';

function fullSocket() {
  const room = deferred();
  const sent: Buffer[] = [];
  const send = (bytes: Buffer) => room.promise.then(() => void sent.push(bytes));
  return { room, sent, outbox: new Outbox('a:1', { send, close: () => room.reject(new Error('closed')) }) };
}

test('senders wait while the socket is full, and are refused past the bound', async () => {
  const { room, sent, outbox } = fullSocket();
  const eighth = Buffer.allocUnsafe(MOST_WAITING_BYTES / 8);
  const waiting = Array.from({ length: 8 }, () => outbox.send(eighth));
  await expect(outbox.send(Buffer.from('x'))).rejects.toMatchObject({ code: 'NODE_UNAVAILABLE' });
  expect([outbox.waiting, sent.length]).toEqual([8, 0]);
  room.resolve();
  await Promise.all(waiting);
  await outbox.send(Buffer.from('x'));
  expect([outbox.waiting, sent.length]).toEqual([0, 9]);
});

test('closing rejects all that wait, and sends none of it', async () => {
  const { sent, outbox } = fullSocket();
  const outcomes = Promise.allSettled(['a', 'b', 'c'].map((text) => outbox.send(Buffer.from(text))));
  outbox.close('has gone');
  expect((await outcomes).map(({ reason }) => reason.message.split('.')[0])).toEqual(
    Array(3).fill('The node a:1 has gone'),
  );
  expect(sent).toEqual([]);
});
