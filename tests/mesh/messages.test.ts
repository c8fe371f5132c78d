import { TestClock } from '@jarvis/testing';
import { describe, expect, test, vi } from 'vitest';
import { agent, deferred, startMesh, until } from '../support/mesh.ts';
import { answering, listening, never, peersOf, withCode } from './helpers.ts';

const range = (length) => Array.from({ length }, (_, index) => index);

describe('requests', () => {
  test('carry a copy of the data, and say who sent them', async () => {
    const clock = new TestClock();
    const peers = await peersOf([answering('echo', (message) => message)], { clock });
    const data = { at: new Date(0), list: [1] };
    const answer = peers.request('echo', data, { context: { missionId: 'm' } });
    data.list.push(2);
    expect(await answer).toEqual({
      type: 'request',
      isRequest: true,
      isNotify: false,
      sender: peers.myId,
      senderNode: 'local',
      correlationId: expect.any(String),
      timestamp: clock.now(),
      data: { at: new Date(0), list: [1] },
      context: { missionId: 'm' },
    });
    expect(clock.pending).toEqual([]);
  });

  test('give null for no such peer, and after 30 s or their own timeout', async () => {
    const clock = new TestClock();
    const peers = await peersOf([answering('mute', () => null)], { clock });
    expect([await peers.request('none', {}), await peers.notify('none', {})]).toEqual([null, false]);
    const outcomes = [];
    for (const options of [{}, { timeoutMs: 5 }])
      void peers.request('mute', {}, options).then((answer) => outcomes.push(answer));
    await clock.advance(29_999);
    expect(outcomes).toEqual([null]);
    await clock.advance(1);
    expect(outcomes).toEqual([null, null]);
    await expect(peers.request('mute', {}, { timeout: 5 })).rejects.toThrow(/Did you mean "timeoutMs"/);
  });

  test('get a failure if the handler throws or its answer cannot be sent, and the peer goes on', async () => {
    const onError = vi.fn().mockRejectedValue(new Error('so does this'));
    const handlers = [() => Promise.reject(new Error('boom')), () => ({ f() {} }), () => 0];
    const peers = await peersOf([answering('a', ({ data }) => handlers[data](), { onError })]);
    expect(await peers.request('a', 0)).toEqual({ status: 'failure', error: 'boom' });
    expect(await peers.request('a', 1)).toEqual({ status: 'failure', error: expect.stringContaining('at .f') });
    expect(await peers.request('a', 2)).toBe(0);
    expect(onError.mock.calls).toMatchObject([
      [{ message: 'boom' }, { data: 0 }],
      [withCode('UNSERIALIZABLE_VALUE'), { data: 1 }],
    ]);
  });

  test('are answered by hand, once, when autoRespond is off', async () => {
    const received = deferred();
    const manual = answering('a', (message) => received.resolve(message) ?? 'ignored', { autoRespond: false });
    const answer = (await peersOf([manual])).request('a', {});
    const message = await received.promise;
    expect([await manual.peers.respond(message, 1), await manual.peers.respond(message, 2), await answer]).toEqual([
      true,
      false,
      1,
    ]);
  });

  test('and tasks stand in for each other', async () => {
    const me = agent('me');
    const mesh = await startMesh([
      me,
      agent('doer', ({ task, params }) => [task, params.n]),
      answering('asked', ({ data }) => [data.task, data.n]),
    ]);
    expect(await me.peers.request('doer', { question: 'q', n: 1 })).toEqual({ status: 'success', output: ['q', 1] });
    const results = await mesh.workflow([
      { agent: 'asked', task: 't', params: { n: 2 } },
      { agent: 'me', task: 't' },
    ]);
    expect(results).toMatchObject([{ output: ['t', 2] }, { errorCode: 'INVALID_AGENT' }]);
  });

  test('two agents can ask each other while they answer', async () => {
    const player = (role, other) =>
      answering(role, async function ({ data }) {
        return data === 0 ? role : `${role} ${await this.peers.request(other, data - 1)}`;
      });
    const peers = await peersOf([player('ping', 'pong'), player('pong', 'ping')]);
    expect(await Promise.all([peers.request('ping', 2), peers.request('pong', 1)])).toEqual([
      'ping pong ping',
      'pong ping',
    ]);
  });
});

test('two agents that always reply to each other are stopped', async () => {
  const stopped = deferred();
  let heard = 0;
  function onPeerNotify({ sender }) {
    heard++;
    return this.peers.notify(sender, {});
  }
  const [a, b] = ['a', 'b'].map((role) => agent(role, undefined, { onPeerNotify, onError: stopped.resolve }));
  await startMesh([a, b], { maxPeerHops: 7 });
  await a.peers.notify('b', {});
  expect([await stopped.promise, heard]).toMatchObject([withCode('PEER_HOP_LIMIT'), 7]);
});

test('what a handler sends inherits the context of its own message', async () => {
  const bothCame = deferred();
  let came = 0;
  const relay = answering('relay', async () => {
    if (++came === 2) bothCame.resolve();
    await bothCame.promise;
    return relay.peers.request('end', {}, { context: { priority: 'high' } });
  });
  const peers = await peersOf([relay, answering('end', ({ context }) => context ?? 'none')]);
  const answers = ['a', 'b'].map((missionId) =>
    peers.request('relay', {}, { context: { missionId, priority: 'low' } }),
  );
  expect(await Promise.all(answers)).toEqual([
    { missionId: 'a', priority: 'high' },
    { missionId: 'b', priority: 'high' },
  ]);
  expect(await peers.request('end', {})).toBe('none');
});

test('a broadcast gives every other agent a copy of its own', async () => {
  const heard = [];
  const peers = await peersOf(
    ['a', 'b'].map((role) => listening(role, ({ data, context }) => heard.push([data.pop(), context]))),
  );
  expect(await peers.broadcast(['news'], { context: { id: 1 } })).toBe(2);
  await until(() => heard.length === 2);
  expect(heard).toEqual(Array(2).fill(['news', { id: 1 }]));
  expect(await peers.receive({ timeoutMs: 0 })).toBe(null);
});

test('5,000 notifications arrive in order, and 200 answers reach their own callers', async () => {
  const heard = [];
  const peers = await peersOf([
    answering('a', ({ data }) => data * 2, { onPeerNotify: ({ data }) => heard.push(data) }),
  ]);
  const sends = range(5000).map((n) => peers.notify('a', n));
  expect(await Promise.all(range(200).map((n) => peers.request('a', n)))).toEqual(range(200).map((n) => n * 2));
  expect([heard, new Set(await Promise.all(sends))]).toEqual([range(5000), new Set([true])]);
});

test('notifications that nobody handles wait for receive(), up to a limit that spares requests', async () => {
  const deaf = answering('a', () => 'still here');
  const peers = await peersOf([deaf]);
  const delivered = await Promise.all(range(10_001).map((n) => peers.notify('a', n)));
  expect([delivered.indexOf(false), await peers.request('a', {})]).toEqual([10_000, 'still here']);
  expect(await deaf.peers.receive()).toMatchObject({ data: 0, isNotify: true });
});

describe('a run() loop of its own', () => {
  test('receives and responds until the mesh stops', async () => {
    const clock = new TestClock();
    const turns = [];
    async function run() {
      while (!this.shutdownRequested) {
        const message = await this.peers.receive({ timeoutMs: 500 });
        turns.push(message?.data ?? null);
        if (message?.isRequest) await this.peers.respond(message, 'done');
      }
    }
    const me = agent('me');
    const mesh = await startMesh([me, agent('a', undefined, { run })], { clock });
    await clock.advance(500);
    await me.peers.notify('a', 'note');
    expect(await me.peers.request('a', 'job')).toBe('done');
    await mesh.stop();
    expect(turns).toEqual([null, 'note', 'job', null]);
  });

  test('that waits for a peer who will never read does not hold up the stop', async () => {
    const answered = vi.fn();
    const asker = agent('asker', undefined, { run: () => asker.peers.request('busy', {}).then(answered) });
    await (await startMesh([asker, agent('busy', undefined, { run() {} })], { clock: new TestClock() })).stop();
    expect(answered).toHaveBeenCalledWith(null);
  });

  test('that throws takes its agent out of the peers', async () => {
    const peers = await peersOf([
      agent('a', undefined, { run: () => JSON.parse('') }),
      answering('a', () => 'healthy'),
    ]);
    expect(await Promise.all([peers.request('a', {}), peers.request('a', {})])).toEqual(['healthy', 'healthy']);
  });
});

describe('async requests', () => {
  test('are pending until answered, and can be peeked at, awaited and taken', async () => {
    const clock = new TestClock();
    const answer = deferred();
    const peers = await peersOf([answering('a', () => answer.promise)], { clock });
    const requestId = await peers.askAsync('a', {});
    expect(peers.getPendingAsyncRequests()).toEqual([
      { requestId, target: 'a', sentAt: clock.now(), timeoutMs: 120_000 },
    ]);
    expect(await peers.checkInbox(requestId)).toBe(null);
    const waiting = peers.checkInbox(requestId, { timeoutMs: 1000, remove: false });
    answer.resolve('yes');
    expect([await waiting, peers.getPendingAsyncRequests()]).toEqual(['yes', []]);
    expect([await peers.checkInbox(requestId), await peers.checkInbox(requestId)]).toEqual(['yes', null]);
  });

  test('expire, and can be cleared', async () => {
    const clock = new TestClock();
    const peers = await peersOf([answering('a', never)], { clock });
    const ids = await Promise.all([5, 10, 10].map((timeoutMs) => peers.askAsync('a', {}, { timeoutMs })));
    const waiting = peers.checkInbox(ids[0], { timeoutMs: 1000 });
    await clock.advance(5);
    peers.clearInbox(ids[1]);
    expect([await waiting, peers.getPendingAsyncRequests()]).toMatchObject([null, [{ requestId: ids[2] }]]);
    peers.clearInbox();
    expect(peers.getPendingAsyncRequests()).toEqual([]);
  });

  test('that cannot be sent are refused at once', async () => {
    const peers = await peersOf([agent('analyst')]);
    await expect(peers.askAsync('analist', {})).rejects.toThrow(/Did you mean "analyst"/);
    await expect(peers.askAsync('analyst', { f() {} })).rejects.toMatchObject(withCode('UNSERIALIZABLE_VALUE'));
  });
});
