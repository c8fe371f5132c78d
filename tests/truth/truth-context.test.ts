import { join } from 'node:path';
import { TruthContext } from '@jarvis/memory';
import { WRAP_STORE } from '@jarvis/mesh/internal';
import { TestClock } from '@jarvis/testing';
import { expect, test } from 'vitest';
import { agent, deferred, startMesh, tempFolder } from '../support/mesh.ts';
import { startProcess } from '../support/process.ts';

const addOne = (fact) => ({ value: (fact?.value ?? 0) + 1 });
const page = (pointer: string, more = {}) => ({ kind: 'doc_url', pointer, ...more });

async function open(options = {}, workflowId = 'audit') {
  const reader = agent('read');
  const mesh = await startMesh([reader], options);
  return { mesh, store: reader.store, truth: new TruthContext({ store: reader.store, workflowId, source: 'reader' }) };
}

test('the newer value wins, evidence adds up, and all of it outlives a restart', async () => {
  const [dataDir, clock] = [tempFolder(), new TestClock()];
  const first = await open({ dataDir, clock });
  await first.truth.setFact('rivals', { value: ['X'], confidence: 0.9, evidence: [page('a'), page('b')] });
  await first.truth.merge({
    rivals: {
      value: new Set(['Y']),
      confidence: 0.3,
      source: 'scout',
      evidence: [page('b', { quote: 'Y' }), page('c')],
    },
    size: { value: 0, confidence: 0.7 },
  });
  await first.mesh.stop();

  const { truth } = await open({ dataDir });
  const at = new Date(clock.now());
  const collected = { confidence: 0.5, collectedAt: at };
  expect(await truth.getFact('rivals')).toEqual({
    value: new Set(['Y']),
    confidence: 0.3,
    source: 'scout',
    version: 2,
    updatedAt: at,
    evidence: [page('a', collected), page('b', { ...collected, quote: 'Y' }), page('c', collected)],
  });
  expect([await truth.getFactValue('size', 5), await truth.getFactValue('none', 5)]).toEqual([0, 5]);
  expect(await truth.toFlatDict()).toEqual({ rivals: new Set(['Y']), size: 0 });
  expect(Object.keys(await truth.highConfidenceFacts())).toEqual(['size']);
  expect(await truth.snapshot()).toMatchObject({
    version: 3,
    history: [
      { action: 'merge', source: 'reader', keys: ['rivals'], timestamp: at },
      { source: 'scout', keys: ['rivals', 'size'] },
    ],
  });
});

test('each workflow has its own facts, whatever they are called', async () => {
  const { truth, store } = await open({}, 'a');
  const keys = ['__proto__', 'state/head', '数量'];
  for (const key of keys) await truth.setFact(key, { value: key });
  expect(await truth.factKeys()).toEqual(keys);
  expect(await new TruthContext({ store, workflowId: 'ab' }).factKeys()).toEqual([]);
});

test('no update is lost between steps that work side by side', async () => {
  const adder = agent('add', async function ({ context }) {
    return (await new TruthContext({ store: this.store, workflowId: context.workflowId }).updateFact('count', addOne))
      .value;
  });
  const mesh = await startMesh([adder]);
  const results = await mesh.workflow('run', Array(60).fill({ agent: 'add', task: 'Go' }));

  expect(new Set(results.map(({ output }) => output)).size).toBe(60);
  const { facts, history } = await new TruthContext({ store: adder.store, workflowId: 'run' }).snapshot();
  expect([facts.count.value, history.length]).toEqual([60, 50]);

  await mesh.runs.prune({ olderThanMs: 0 });
  expect(await new TruthContext({ store: adder.store, workflowId: 'run' }).snapshot()).toEqual({
    facts: {},
    history: [],
    version: 1,
  });
});

test('nor between processes', async () => {
  const dataDir = tempFolder();
  const { truth } = await open({ dataDir });
  const writers = ['a', 'b'].map((name) =>
    startProcess(join(import.meta.dirname, 'fixtures/counter.ts'), [dataDir, name]),
  );
  await Promise.all(writers.map(({ prints }) => prints('ready')));
  for (const { child } of writers) child.stdin.write('go\n');
  expect(await Promise.all(writers.map(({ ended }) => ended))).toMatchObject([{ code: 0 }, { code: 0 }]);

  expect(await truth.getFact('count')).toMatchObject({ value: 80, version: 80, evidence: { length: 80 } });
});

test('a crash between a write and its record does not make it twice', async () => {
  const [dataDir, died] = [tempFolder(), deferred()];
  const adder = () =>
    agent('add', async function () {
      return (await new TruthContext({ store: this.store, workflowId: 'audit' }).updateFact('count', addOne)).value;
    });
  const loseRecords = (store) => {
    const commit = store.commit.bind(store);
    store.commit = (writes) =>
      writes[0].record?.key.includes('truth.write') ? new Promise(() => died.resolve()) : commit(writes);
    return store;
  };
  const steps = [{ agent: 'add', task: 'Go' }];
  const first = await startMesh([adder()], { dataDir, drainTimeoutMs: 1, [WRAP_STORE]: loseRecords });
  first.workflow('run', steps).catch(() => {});
  await died.promise;
  await first.stop();

  const second = await startMesh([adder()], { dataDir });
  expect(await second.workflow('run', steps)).toMatchObject([{ output: 1 }]);
});

test.each([
  [{ value: 1, confidence: 1.2 }, /"confidence" must be a number from 0 to 1/],
  [42, /as in \{ value: 42/],
  [{ confidence: 1 }, /"value" must be given/],
  [{ value: 1, evidence: [{ kind: 'docurl', pointer: 'a' }] }, /Did you mean "doc_url"/],
  [{ value: () => {} }, /function/],
])('the fact %o is refused, and nothing of its write is kept', async (fact, message) => {
  const { truth } = await open();
  await expect(truth.merge({ good: { value: 1 }, bad: fact })).rejects.toThrow(message);
  await expect(truth.updateFact('bad', () => fact)).rejects.toThrow(message);
  expect(await truth.factKeys()).toEqual([]);
});
