import { createLlmClient } from '@jarvis/llm';
import { eraseMemories, RedisMemoryAccessor, UnifiedMemory } from '@jarvis/memory';
import { expect, test } from 'vitest';
import { serve } from '../llm/helpers.ts';
import { agent, startMesh, tempFolder } from '../support/mesh.ts';
import { memoryOf, plain } from './helpers.ts';

test('a memory made in setup() holds its tiers, and all but the scratchpad outlive a restart', async () => {
  const dataDir = tempFolder();
  const make = () =>
    agent('writer', undefined, {
      setup() {
        this.memory = memoryOf(this, { blobStorage: this.blobStorage });
      },
    });
  const [first, second] = [make(), make()];
  const mesh = await startMesh([first], { dataDir });
  expect([await first.memory.ltm.loadSummary(), first.memory.athena]).toEqual([null, null]);
  first.memory.scratch.set('draft', 0);
  expect([first.memory.scratch.get('draft', 1), first.memory.scratch.get('other', 1)]).toEqual([0, 1]);
  for (const n of [1n, 2n, 3n]) await first.memory.episodic.append({ n });
  await first.memory.ltm.saveSummary('Style: concise.');
  await mesh.stop();

  await startMesh([second], { dataDir });
  expect(await second.memory.episodic.tail(2)).toEqual([{ n: 3n }, { n: 2n }]);
  expect(await second.memory.rehydrateBundle()).toEqual({
    ltmSummary: 'Style: concise.',
    recentTurns: [{ n: 1n }, { n: 2n }, { n: 3n }],
    scratchpad: {},
    athenaContext: null,
  });
  expect(await second.blobStorage.load('workflows/wf/ltm/summary.txt')).toBe('Style: concise.');
  const { open } = await plain();
  expect(await open({ blobStorage: second.blobStorage }).ltm.loadSummary()).toBe('Style: concise.');
});

test('a step that runs again after a restart writes once, though the time differs, and reads what it first read', async () => {
  const dataDir = tempFolder();
  const seen = [];
  const make = (fails) =>
    agent('writer', async function () {
      const memory = memoryOf(this);
      seen.push([await memory.episodic.tail(), await memory.ltm.loadSummary(), await memory.recall('tea')]);
      for (const _ of [1, 2]) await memory.episodic.append({ event: 'started', ts: performance.now() });
      await memory.logTurn({ turnId: 1, action: 'brew' });
      await memory.ltm.saveSummary('first');
      await memory.remember('likes tea');
      if (fails) throw new Error('no');
      await memory.episodic.append({ event: 'ended' });
    });
  const steps = [{ agent: 'writer', task: 'Write' }];
  const [first, second] = [make(true), make(false)];
  const mesh = await startMesh([first], { dataDir });
  await mesh.workflow('run', steps);
  await memoryOf(first).ltm.saveSummary('newer');
  await memoryOf(first).remember('more tea');
  await mesh.stop();
  await (await startMesh([second], { dataDir, memoryMaxEntries: 2 })).workflow('run', steps);

  const memory = memoryOf(second);
  expect(seen).toEqual([
    [[], null, []],
    [[], null, []],
  ]);
  expect((await memory.episodic.fullHistory()).map((each) => each.event ?? each.action)).toEqual([
    'started',
    'started',
    'brew',
    'ended',
  ]);
  expect(await memory.ltm.loadSummary()).toBe('newer');
  expect((await memory.recall('tea')).map(({ text }) => text)).toEqual(['more tea', 'likes tea']);
});

test('compress folds any number of entries in requests of a bounded size, and refuses an empty summary', async () => {
  const model = await serve((request) =>
    request.messages.at(-1).content.includes('blank') ? ' ' : `summary ${model.requests.length}`,
  );
  const llm = createLlmClient(model.settings);
  const { ltm } = (await plain()).open();
  const entries = Array.from({ length: 60 }, (_, n) => ({ n, text: 'x'.repeat(1000) }));
  expect([await ltm.compress([], llm), await ltm.compress(entries, llm)]).toEqual(['', 'summary 3']);
  const prompts = model.requests.map(({ messages }) => messages.at(-1).content);
  expect(prompts.join().match(/"n":/g)).toHaveLength(60);
  expect(prompts[2]).toContain('summary 2');
  expect(Math.max(...prompts.map(({ length }) => length))).toBeLessThan(25_000);
  await expect(ltm.compress(['blank'], llm)).rejects.toMatchObject({ code: 'SUMMARY_FAILED' });
});

test("the accessor reads another agent's output", async () => {
  const reader = agent('reader', function ({ context }) {
    const accessor = new RedisMemoryAccessor(this.store, { workflowId: context.workflowId });
    return Promise.all([accessor.get('fetch'), accessor.get('absent')]);
  });
  const mesh = await startMesh([agent('fetcher', () => ({ rows: 3 })), reader]);
  const results = await mesh.workflow([
    { id: 'fetch', agent: 'fetcher', task: 'Fetch' },
    { agent: 'reader', task: 'Read', dependsOn: ['fetch'] },
  ]);
  expect(results[1].output).toEqual([{ output: { rows: 3 } }, null]);
});

test("every tier is kept by user, and erasing one user's leaves the others'", async () => {
  const { open, writer } = await plain();
  const owners = [
    { userId: 'ana' },
    { userId: 'ana', agentId: 'editor', workflowId: 'w2' },
    { userId: 'none' },
    { userId: 7 },
    {},
  ];
  const all = owners.map((fields) => open({ ...fields, blobStorage: writer.blobStorage }));
  for (const [n, memory] of all.entries()) {
    await Promise.all([memory.episodic.append({ n }), memory.ltm.saveSummary(`s${n}`), memory.remember(`fact ${n}`)]);
  }
  const held = () =>
    Promise.all(
      all.map(async (memory) => [
        await memory.episodic.tail(),
        await memory.ltm.loadSummary(),
        (await memory.recall('fact')).map(({ text }) => text),
      ]),
    );
  const own = (n) => [[{ n }], `s${n}`, [`fact ${n}`]];
  expect(await held()).toEqual([0, 1, 2, 3, 4].map(own));
  await eraseMemories(writer.store, 'ana');
  expect(await held()).toEqual([[[], null, []], [[], null, []], own(2), own(3), own(4)]);
});

test('bad arguments are named', async () => {
  const { open } = await plain();
  expect(() => new UnifiedMemory({ workflowId: 'w', agentId: 'a' })).toThrow('store: this.store');
  expect(() => open({ userId: '' })).toThrow('"userId" must be');
  expect(() => open({ workflowID: 'w' })).toThrow('Did you mean "workflowId"');
  await expect(open().episodic.append('text')).rejects.toThrow('must be an object');
  await expect(open().episodic.tail(-1)).rejects.toThrow('a whole number from 1');
});
