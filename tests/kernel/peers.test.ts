import { expect, test } from 'vitest';
import { serve } from '../llm/helpers.ts';
import { aborted, agent, deferred, startMesh, tempFolder } from '../support/mesh.ts';
import { analystWith, calls, done, runAgent, STEP, tool, writes } from './helpers.ts';

const asks = (role: string, question = 'Well?') => calls('ask_peer', { role, question });
const named = (role: string, fields = {}) => analystWith({ role, systemPrompt: role, ...fields });
const peerToolsOf = ({ tools }) => tools.map(({ name }) => name).filter((name) => /peer|broadcast/.test(name));

test('the model can list, ask and notify peers, and is told when one fails', async () => {
  const heard = deferred();
  const stock = agent('stock', undefined, {
    onPeerRequest: ({ data }) => (data.question === 'How many?' ? { count: 3 } : Promise.reject(new Error('No idea'))),
    onPeerNotify: ({ data }) => heard.resolve(data.message),
  });
  const replies = [calls('list_peers', {}), asks('stok'), asks('stock'), asks('stock', 'How many?')];
  const model = await serve([...replies, calls('broadcast_update', { message: 'Three' }), done(3)]);
  const mesh = await startMesh([analystWith({}), stock], model.settings);

  expect(await mesh.workflow([STEP])).toMatchObject([{ output: 3 }]);
  expect(model.requests.slice(1).map(({ lastMessage }) => lastMessage)).toEqual([
    expect.stringContaining('stock (stocking)'),
    expect.stringContaining('Did you mean "stock"?'),
    'Error: "stock" failed: No idea',
    '{"count":3}',
    'Sent to 1 peer.',
  ]);
  expect(await heard.promise).toBe('Three');
});

test('an agent that is alone, or opts out, has no peer tools', async () => {
  const tools = [tool('look')];
  expect(peerToolsOf((await runAgent({ tools }, [done(1)])).requests[0])).toEqual([]);

  const model = await serve(() => done(1));
  const mesh = await startMesh([named('a', { tools, peerTools: false }), named('b', { tools })], model.settings);
  await mesh.workflow([
    { ...STEP, agent: 'a' },
    { agent: 'b', task: 'Check', dependsOn: ['sum'] },
  ]);
  expect(model.requests.map(peerToolsOf)).toEqual([[], ['ask_peer', 'broadcast_update', 'list_peers']]);
});

test('two agents that always ask each other stop at the hop limit, with the usage so far', async () => {
  const usage = { input: 10, output: 1 };
  const model = await serve(({ system, index }) => ({ ...asks(system[0] === 'a' ? 'b' : 'a', `Q${index}`), usage }));
  const mesh = await startMesh([named('a'), named('b')], model.settings);
  expect(await mesh.workflow([{ ...STEP, agent: 'a' }])).toMatchObject([
    { status: 'failure', errorCode: 'PEER_HOP_LIMIT', metadata: { tokens: { total: 51 * 11 } } },
  ]);
  expect(model.requests).toHaveLength(51);
});

test.each(['a model call', 'a tool', 'sandbox code'])(
  'cancelling the root reaches %s three agents deep',
  async (leaf) => {
    const [started, stopped] = [deferred(), deferred()];
    const wait = tool('wait', (_, { signal }) => {
      started.resolve();
      return aborted(signal).finally(stopped.resolve);
    });
    const busy = {
      'a model call': { breakOff: 'hang' },
      'a tool': calls('wait', {}),
      'sandbox code': writes('for (;;);'),
    };
    const model = await serve([
      asks('b'),
      asks('c'),
      busy[leaf],
      leaf === 'sandbox code' ? writes('result = 1') : done(1),
    ]);
    // What the leaf holds is the only one of its kind, so the next task shows that it was let go.
    const settings = { ...model.settings, sandboxPoolSize: 1, llmMaxConcurrent: 1, dataDir: tempFolder() };
    const mesh = await startMesh([named('a'), named('b'), named('c', { tools: [wait] })], settings);

    const results = mesh.workflow('run', [{ ...STEP, agent: 'a', retry: { maxAttempts: 3, backoff: 'none' } }]);
    await model.received(3);
    if (leaf === 'a tool') await started.promise;
    if (leaf === 'sandbox code')
      for await (const { data } of mesh.runs.events('run')) if (data.tool === 'write_code') break;
    // Another owner of the same store, as a second process is.
    const canceller = leaf === 'a tool' ? await startMesh([], { dataDir: settings.dataDir, resume: false }) : mesh;
    await canceller.runs.cancel('run');

    expect(await results).toMatchObject([{ status: 'cancelled' }]);
    if (leaf === 'a tool') await stopped.promise;
    expect(model.requests).toHaveLength(3);
    expect(await mesh.workflow([{ ...STEP, agent: 'c' }])).toMatchObject([{ output: 1 }]);
  },
);
