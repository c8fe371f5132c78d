import { currentScope } from '@jarvis/core/internal';
import { TestClock } from '@jarvis/testing';
import { expect, test, vi } from 'vitest';
import { aborted, agent, deferred, startMesh, tempFolder, until } from '../support/mesh.ts';
import { AT_ONCE, answering, listening, withCode } from './helpers.ts';

const STEP = { agent: 'me', task: 't', retry: AT_ONCE };

test('a retried step repeats no send, and turns to the same peers', async () => {
  const received = [];
  const note = ({ data }) => received.push(data);
  const attempts = [];
  const me = agent('me', async (_task, ctx) => {
    const { agentId } = me.peers.discoverOne({ strategy: 'round_robin' });
    const sent = [
      await me.peers.notify(agentId, 'notify'),
      await me.peers.broadcast('all'),
      await me.peers.request(agentId, 'request'),
    ];
    attempts.push([
      agentId,
      ...sent,
      await me.peers.checkInbox(await me.peers.askAsync(agentId, 'async'), { timeoutMs: 30_000 }),
    ]);
    if (ctx.attempt === 1) throw new Error('flaky');
  });
  const mesh = await startMesh([
    me,
    ...['a', 'b'].map((agentId) => answering('peer', note, { agentId, onPeerNotify: note })),
  ]);
  expect(await mesh.workflow([STEP])).toMatchObject([{ status: 'success' }]);
  expect(attempts).toEqual(Array(2).fill(['a', true, 2, 4, 5]));
  expect(received).toEqual(['notify', 'all', 'all', 'request', 'async']);
});

test('nor does a run that is tried again after a restart, when generated ids differ', async () => {
  const dataDir = tempFolder();
  const handler = vi.fn(() => 'answer');
  for (const status of ['failure', 'success']) {
    const me = agent('me', async () => ({
      status,
      output: await me.peers.request(me.peers.getPeer('peer').agentId, {}),
    }));
    const mesh = await startMesh([me, answering('peer', handler)], { dataDir });
    expect(await mesh.workflow('r', [{ agent: 'me', task: 't' }])).toMatchObject([{ status, output: 'answer' }]);
    await mesh.stop();
  }
  expect(handler).toHaveBeenCalledOnce();
});

test('a retry asks again where the peer failed, and the peer repeats none of its finished steps', async () => {
  const charge = vi.fn();
  const finish = vi.fn().mockRejectedValueOnce(new Error('flaky')).mockResolvedValue('done');
  const answers = [];
  const me = agent('me', async () => answers[answers.push(await me.peers.request('peer', {})) - 1]);
  const mesh = await startMesh([me, agent('peer', (_task, ctx) => ctx.step('charge', charge).then(finish))]);
  expect(await mesh.workflow([STEP])).toMatchObject([{ output: 'done' }]);
  expect([answers[0], charge.mock.calls.length]).toMatchObject([{ status: 'failure', error: 'flaky' }, 1]);
});

test("a request that times out gives null, and aborts the peer's work", async () => {
  const clock = new TestClock();
  let work: Promise<never>;
  const peer = agent('peer', (_task, ctx) => {
    work = aborted(ctx.signal);
    return work;
  });
  const me = agent('me', async () => [await me.peers.request('peer', {}, { timeoutMs: 100 })]);
  const results = (await startMesh([me, peer], { clock })).workflow([STEP]);
  await until(() => work !== undefined);
  await clock.advance(100);
  expect(await results).toMatchObject([{ output: [null] }]);
  await expect(work).rejects.toMatchObject(withCode('STEP_TIMEOUT'));
});

test.each(['answered', 'threw'])('a handler that has %s goes on outside the step', async (ending) => {
  const wentOn = deferred();
  async function goOn() {
    wentOn.resolve([currentScope(), await this.peers.notify('ear', {})]);
  }
  async function onPeerRequest(message) {
    if (ending === 'threw') throw new Error('boom');
    await this.peers.respond(message, 'early');
    await goOn.call(this);
  }
  const me = agent('me', () => me.peers.request('peer', {}));
  await startMesh([me, answering('peer', onPeerRequest, { onError: goOn }), agent('ear')]);
  await me.ask('t');
  expect(await wentOn.promise).toEqual([undefined, true]);
});

test('the answer to an async request can be collected by a later step', async () => {
  const answer = deferred();
  const me = agent('me', async ({ task }, ctx) => {
    if (task === 'collect') return me.peers.checkInbox(ctx.previous('ask'));
    const requestId = await me.peers.askAsync('peer', {});
    setImmediate(answer.resolve, 'later');
    return requestId;
  });
  const mesh = await startMesh([me, answering('peer', () => answer.promise)]);
  const results = await mesh.workflow([
    { id: 'ask', agent: 'me', task: 'ask' },
    { agent: 'me', task: 'collect', dependsOn: ['ask'] },
  ]);
  expect(results[1].output).toBe('later');
});

test('sends that a step does not await arrive, in order', async () => {
  const heard = [];
  const me = agent('me', () => {
    for (const n of [1, 2, 3]) void me.peers.notify('ear', n);
  });
  await startMesh([me, listening('ear', ({ data }) => heard.push(data))]);
  await me.ask('t');
  expect(heard).toEqual([1, 2, 3]);
});

test('a peer can do a task for a step that holds the only slot', async () => {
  const me = agent('me', () => me.peers.request('peer', { task: 'help' }));
  await startMesh([me, agent('peer', ({ task }) => task)], { maxConcurrentSteps: 1 });
  expect(await me.ask('t')).toMatchObject({ output: 'help' });
});

test('peers go on answering while a step drains', async () => {
  const [began, stopping] = [deferred(), deferred()];
  const me = agent('me', async () => {
    began.resolve();
    await stopping.promise;
    return me.peers.request('peer', { task: 'help' });
  });
  const mesh = await startMesh([me, agent('peer', ({ task }) => task)]);
  const result = me.ask('t');
  await began.promise;
  setImmediate(stopping.resolve);
  await mesh.stop();
  expect(await result).toMatchObject({ output: 'help' });
});
