import { TestClock } from '@jarvis/testing';
import { workflow } from '@jarvis/workflow';
import { expect, test } from 'vitest';
import { liveHeap } from '../support/heap.ts';
import { agent, deferred, parked, startMesh, statusIs, tempFolder } from '../support/mesh.ts';

const large = (n: number) => Buffer.alloc(200_000, `${n} `).toString();

test('a retry gets the large results of the attempt before, whole, and does not make them again', async () => {
  let made = 0;
  const worker = agent('work', async (_task, ctx) => {
    const outer = await ctx.step('load', () => large(++made));
    const inner = await ctx.step(
      'nested',
      async ({ attempt }) => {
        const text = await ctx.step('load', () => large(++made));
        if (attempt < 3) throw new Error('Not yet');
        return text;
      },
      { retry: { maxAttempts: 3, initialDelayMs: 1 } },
    );
    if (ctx.attempt < 3) throw new Error('Not yet');
    return [outer, inner];
  });
  const mesh = await startMesh([worker]);

  const [result] = await mesh.workflow([{ agent: 'work', task: 'Go', retry: { maxAttempts: 3, initialDelayMs: 1 } }]);

  expect(result.output).toEqual([large(1), large(2)]);
  expect(made).toBe(2);
});

test('a compensation that is reached by replay sees the large results around it', async () => {
  const [clock, undone] = [new TestClock(), []];
  const flow = workflow('flow', async (ctx) => {
    await ctx.step('book', async () => {
      const terms = await ctx.step('terms', () => large(1));
      await ctx.step('seat', () => large(2), { compensate: (seat) => undone.push(terms, seat) });
    });
    await ctx.waitForSignal('go');
    throw new Error('Declined');
  });
  const mesh = await startMesh([flow], { clock });
  const { id } = await mesh.runs.start(flow);
  await parked(mesh, clock);

  await mesh.runs.signal(id, 'go');
  await statusIs(mesh, id, 'failed');

  expect(undone).toEqual([large(1), large(2)]);
});

test('a step that resumes does not hold the large results that it has gone past', async () => {
  const [dataDir, hasRead] = [tempFolder(), deferred()];
  const reader = () =>
    agent('read', async (_task, ctx) => {
      let length = 0;
      for (let n = 0; n < 50; n++) length += (await ctx.step('outer', () => ctx.step('inner', () => large(n)))).length;
      hasRead.resolve();
      await ctx.waitForSignal('go');
      return {
        length,
        heap: await ctx.step('measure', () => new Promise((done) => setImmediate(() => done(liveHeap())))),
      };
    });
  const steps = [{ agent: 'read', task: 'Go' }];
  const first = await startMesh([reader()], { dataDir });
  first.workflow('run', steps).catch(() => {});
  await hasRead.promise;
  await first.stop();

  const before = liveHeap();
  const second = await startMesh([reader()], { dataDir });
  await second.runs.signal('run', 'go');
  const [{ output }] = await second.workflow('run', steps);

  expect(output.length).toBe(10_000_000);
  expect(output.heap - before).toBeLessThan(5_000_000);
});
