import { workflow } from '@jarvis/workflow';
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';
import { collect, deferred, startMesh, statusIs, until } from '../support/mesh.ts';
import { hasRedis, startRedis } from '../support/redis.ts';
import { create, openStore } from './support.ts';

// With no interval there is no poll, so only news can wake anything.
describe.skipIf(!hasRedis)('with no polling', () => {
  beforeEach(() => void vi.useFakeTimers({ toFake: ['setInterval', 'clearInterval'] }));
  afterEach(() => void vi.useRealTimers());

  test.each([
    ['small', 'x'],
    ['large', 'x'.repeat(50_000)],
  ])("a %s signal reaches another node's run, and its end and events come back", async (_, text) => {
    const { url: redisUrl } = await startRedis();
    const [started, signalled] = [deferred(), deferred()];
    const flow = workflow('flow', async (ctx) => {
      // The step keeps the run from being parked.
      const busy = ctx.step('busy', () => started.resolve() ?? signalled.promise);
      const signal = await ctx.waitForSignal('go');
      signalled.resolve();
      await busy;
      return signal;
    });
    const [holder, other] = [await startMesh([flow], { redisUrl }), await startMesh([], { redisUrl })];
    await holder.runs.start(flow, undefined, { id: 'run' });
    await started.promise;
    const [result, events] = [other.runs.result('run'), collect(other.runs.events('run'))];
    await other.runs.signal('run', 'go', text);
    expect(await result).toBe(text);
    expect((await events).at(-1).type).toBe('workflow_complete');
  });

  test('a run that one node hands back is taken up by another', async () => {
    const { url: redisUrl } = await startRedis();
    const flow = workflow('flow', (ctx) => ctx.waitForSignal('go'));
    const first = await startMesh([flow], { redisUrl });
    await first.runs.start(flow, undefined, { id: 'run' });
    await statusIs(first, 'run', 'waiting');
    await first.stop();
    await startMesh([flow], { redisUrl });
    const onlooker = await startMesh([], { redisUrl });
    await onlooker.runs.signal('run', 'go', 7);
    expect(await onlooker.runs.result('run')).toBe(7);
  });

  test('a message that came as news does not make its run due again, and a later one does', async () => {
    const store = await openStore((await startRedis()).url);
    const [listening, ids] = [deferred(), new Map()];
    store.news.listen({ onDue: listening.resolve, onMessage: (runId, _, message) => ids.set(runId, message.id) });
    await listening.promise;
    const post = (runId) => ({ op: 'post', runId, topic: 't', value: '1' });
    const release = (runId) => ({ op: 'releaseRun', lease: { runId, fence: 1 }, readUpTo: ids.get(runId) });
    await store.commit([create('read'), create('unread'), post('read'), post('unread')]);
    await until(() => ids.size === 2);
    await store.commit([post('unread'), release('read'), release('unread')]);
    expect((await store.dueRuns(0, [], 9)).unowned).toEqual(['unread']);
  });
});
