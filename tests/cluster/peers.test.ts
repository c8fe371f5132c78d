import { expect, test, vi } from 'vitest';
import { askFor, centsModel } from '../budgets/helpers.ts';
import { aborted, agent, deferred, until } from '../support/mesh.ts';
import { onEachBackend } from './helpers.ts';

const ONE_STEP = [{ id: 'a', agent: 'ask', task: 'Go' }];
const answering = (role: string, onPeerRequest, members = {}) => agent(role, undefined, { onPeerRequest, ...members });

onEachBackend((cluster) => {
  test('a remote peer is listed, asked and notified as a local one is', async () => {
    const node = cluster();
    const notified = deferred();
    const echo = answering('echo', (message) => ({ ...message }), {
      description: 'Echoes',
      onPeerNotify: notified.resolve,
    });
    const there = await node([echo]);
    const me = agent('me');
    const here = await node([me, agent('near')]);
    const [hereId, thereId] = [here, there].map((mesh) => mesh.getDiagnostics().localNode.nodeId);

    const card = { agentId: echo.agentId, role: 'echo', capabilities: ['echoing'], description: 'Echoes' };
    expect(me.peers.discover({ capability: 'echoing' })).toEqual([{ ...card, nodeId: thereId, status: 'alive' }]);
    expect(me.peers.getCognitiveContext()).toContain('**echo** (echoing): Echoes');
    for (const target of ['echo', 'echoing', echo.agentId]) {
      const data = { at: new Date(5), big: 2n ** 70n };
      expect(await me.peers.request(target, data, { context: { missionId: 'm-1' } })).toMatchObject({
        data,
        context: { missionId: 'm-1' },
        sender: me.agentId,
        senderNode: hereId,
        isRequest: true,
      });
    }
    expect(await me.peers.checkInbox(await me.peers.askAsync('echo', { n: 1 }), { timeoutMs: 30_000 })).toMatchObject({
      data: { n: 1 },
    });
    expect(await me.peers.asTool().execute('ask_peer', { role: 'echo', question: 'Why?' })).toContain('Why?');
    expect(await me.peers.broadcast({ n: 2 })).toBe(2);
    expect(await notified.promise).toMatchObject({ data: { n: 2 }, isNotify: true });
    expect(here.getDiagnostics()).toMatchObject({
      connectivityStatus: 'healthy',
      nodes: [{ nodeId: thereId, status: 'alive' }],
      capabilityMap: { echoing: [echo.agentId] },
      problems: [],
    });
  });

  test('a handler that throws, one that is silent and one that has shut down', async () => {
    const node = cluster();
    const leaving = answering('leave', () => 'here');
    const there = await node([
      answering('throw', () => Promise.reject(new Error('No'))),
      answering('mute', () => null),
      leaving,
    ]);
    const me = agent('me');
    const here = await node([me]);

    expect(await me.peers.request('throw', {})).toEqual({ status: 'failure', error: 'No' });
    expect(await me.peers.request('mute', {}, { timeoutMs: 50 })).toBeNull();
    leaving.requestShutdown();
    await until(() => me.peers.getPeer('leave') === null);

    const unanswered = me.peers.request('mute', {}, { timeoutMs: 3_600_000 });
    await there.stop();
    expect(await unanswered).toBeNull();
    await until(() => here.getDiagnostics().connectivityStatus === 'isolated');
    expect(await me.peers.notify('mute', {})).toBe(false);
  });

  test('requests to a role go to each of its agents in turn, wherever they are', async () => {
    const node = cluster();
    await node([answering('work', () => 'there')]);
    const me = agent('me');
    await node([me, answering('work', () => 'here')]);
    expect(await Promise.all([1, 2, 3, 4].map(() => me.peers.request('work', {})))).toEqual([
      'here',
      'there',
      'here',
      'there',
    ]);
  });

  test('agents on two nodes that always answer each other stop at the hop limit', async () => {
    const node = cluster();
    const asking = (role, other) =>
      answering(role, function () {
        return this.peers.request(other, {});
      });
    const ping = asking('ping', 'pong');
    await node([ping], { maxPeerHops: 5 });
    await node([asking('pong', 'ping')], { maxPeerHops: 5 });
    expect(await ping.peers.request('pong', {})).toMatchObject({ errorCode: 'PEER_HOP_LIMIT' });
  });

  test('inside a step, an answer is not asked for again, and a failure is', async () => {
    const node = cluster();
    const [good, bad] = [
      vi.fn(() => 'good'),
      vi.fn(() => (bad.mock.calls.length > 1 ? 'mended' : Promise.reject(new Error('No')))),
    ];
    await node([answering('good', good), answering('bad', bad)]);
    const asker = agent('ask', async function () {
      const answers = [await this.peers.request('good', {}), await this.peers.request('bad', {})];
      return answers[1].status ? answers[1] : answers;
    });
    const mesh = await node([asker]);

    expect(await mesh.workflow('run', ONE_STEP)).toMatchObject([{ error: 'No' }]);
    expect(await mesh.workflow('run', ONE_STEP)).toMatchObject([{ output: ['good', 'mended'] }]);
    expect([good.mock.calls.length, bad.mock.calls.length]).toEqual([1, 2]);
  });

  test("inside a step, a request that times out stops the peer's task", async () => {
    const node = cluster();
    const stopped = deferred();
    await node([agent('slow', (_task, { signal }) => aborted(signal).finally(stopped.resolve))]);
    const asker = agent('ask', async function () {
      return { answer: await this.peers.request('slow', { task: 'Go' }, { timeoutMs: 1500 }) };
    });
    expect(await (await node([asker])).workflow(ONE_STEP)).toMatchObject([{ output: { answer: null } }]);
    await stopped.promise;
  });

  test("a peer's handlers spend from the asker's budget", async () => {
    const node = cluster();
    const { model, settings } = await centsModel();
    const outcome = deferred();
    const onPeerNotify = () => askFor(6).then(outcome.resolve, ({ code }) => outcome.resolve(code));
    await node([answering('spend', () => askFor(6), { onPeerNotify })], settings);
    const asker = agent('ask', async function () {
      const answers = [await this.peers.request('spend', { n: 1 }), await this.peers.request('spend', { n: 2 })];
      return [...answers, await this.peers.notify('spend', {})];
    });

    const [result] = await (await node([asker])).workflow(ONE_STEP, { budgetUsd: 0.1 });

    expect(result).toMatchObject({
      output: ['Done', { errorCode: 'BUDGET_EXCEEDED' }, true],
      metadata: { costUsd: 0.06 },
    });
    expect([await outcome.promise, model.requests.length]).toEqual(['BUDGET_EXCEEDED', 1]);
  });

  test('and so does what the handler of a notification sends on to another node', async () => {
    const node = cluster();
    const { model, settings } = await centsModel();
    const [answers, outcome] = [deferred(), deferred()];
    const spendAndTell = () => askFor(6).then(outcome.resolve, ({ code }) => outcome.resolve(code));
    await node([answering('spend', () => askFor(6), { onPeerNotify: spendAndTell })], settings);
    const relay = agent('relay', undefined, {
      async onPeerNotify() {
        const { peers } = relay;
        answers.resolve([
          await peers.request('spend', {}),
          await peers.request('spend', {}),
          await peers.notify('spend', {}),
        ]);
      },
    });
    const asker = agent('ask', () => asker.peers.notify('relay', {}));

    await (await node([asker, relay])).workflow(ONE_STEP, { budgetUsd: 0.1 });

    expect(await answers.promise).toMatchObject(['Done', { errorCode: 'BUDGET_EXCEEDED' }, true]);
    expect([await outcome.promise, model.requests.length]).toEqual(['BUDGET_EXCEEDED', 1]);
  });
});
