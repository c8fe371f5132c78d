import { describe, expect, test } from 'vitest';
import { agent, deferred, startMesh, until } from '../support/mesh.ts';
import { hasRedis, startRedis } from '../support/redis.ts';
import { openStore } from './support.ts';

describe.skipIf(!hasRedis)('the keys that people read', () => {
  test.each([
    ['default', ''],
    ['a:b', 'jarvis:a%003ab:'],
  ])('in the namespace %s they follow a run, and go with it', async (namespace, prefix) => {
    const redis = await startRedis();
    const [cli, listener] = [redis.client(), redis.client()];
    const heard = [];
    await listener
      .on('message', (_, line) => heard.push(JSON.parse(line).type))
      .subscribe(`${prefix}trace_events:{wf}`);
    const gate = deferred();
    const writer = agent('write', ({ task }) => (task === 'wait' ? gate.promise : { on: new Date(0), n: 1 }));
    const mesh = await startMesh([writer], { redisUrl: redis.url, namespace });
    const results = mesh.workflow('{wf}', [
      { id: 'fetch', agent: 'write', task: 'go' },
      { id: 'big', agent: 'write', task: 'wait', dependsOn: ['fetch'] },
      { id: 'last', agent: 'write', task: 'go', dependsOn: ['big'] },
    ]);
    const step = async (id) => JSON.parse(await cli.hget(`${prefix}workflow_graph:{wf}`, id));

    await until(async () => (await step('big'))?.status === 'in_progress');
    expect([await step('fetch'), await step('last')]).toEqual([
      { status: 'completed', depends_on: [], agent: 'write', task: 'go', updated_at: expect.any(String) },
      { status: 'pending', depends_on: ['big'], agent: 'write', task: 'go', updated_at: expect.any(String) },
    ]);
    gate.resolve('x'.repeat(300_000));
    expect((await results)[1].output).toHaveLength(300_000);
    const output = async (id) => JSON.parse(await cli.hget(`${prefix}step_output:{wf}:${id}`, 'output'));
    expect(await output('fetch')).toEqual({ on: '1970-01-01T00:00:00.000Z', n: 1 });
    expect(await output('big')).toMatchObject({ _overflow: true, _size_bytes: 300_002 });
    await until(() => heard.at(-1) === 'workflow_complete');
    expect(heard.filter((type) => type === 'step_complete')).toHaveLength(3);

    await (await openStore(redis.url, { namespace })).pruneRuns(9e12, 10);
    expect(await cli.keys('*wf*')).toEqual([]);
  });

  test('a ledger is a stream and a summary is a string', async () => {
    const redis = await startRedis();
    const [cli, store] = [redis.client(), await openStore(redis.url)];
    await store.commit([
      { op: 'append', log: 'ledgers:wf', value: '{"a":1}', keep: 5 },
      { op: 'put', collection: 'ltm', key: 'wf', value: 'So far' },
    ]);
    expect(await cli.xrange('ledgers:wf', '-', '+')).toEqual([['1-0', ['value', '{"a":1}']]]);
    expect(await cli.get('ltm:wf')).toBe('So far');
    await store.commit([{ op: 'delete', collection: 'ltm', key: 'wf' }]);
    expect(await cli.get('ltm:wf')).toBeNull();
  });

  test("another program's key of the same name fails a commit whole, or not at all", async () => {
    const redis = await startRedis();
    const [cli, store] = [redis.client(), await openStore(redis.url)];
    await cli.mset('ledgers:wf', 'text', 'step_output:wf:a', 'text');
    const commit = store.commit([
      { op: 'put', collection: 'c', key: 'k', value: '1' },
      { op: 'append', log: 'ledgers:wf', value: '1', keep: 5 },
    ]);
    await expect(commit).rejects.toThrow('WRONGTYPE');
    expect(await store.getDocument('c', 'k')).toBeUndefined();
    const mesh = await startMesh([agent('write', () => 1)], { redisUrl: redis.url });
    expect(await mesh.workflow('wf', [{ id: 'a', agent: 'write', task: 'go' }])).toMatchObject([{ output: 1 }]);
  });
});
