import { randomUUID } from 'node:crypto';
import { workflow } from '@jarvis/workflow';
import { describe, expect, test } from 'vitest';
import { z } from 'zod';
import { agent, startMesh, statusIs, tempFolder } from '../support/mesh.ts';
import { resultOf, stepLog } from './helpers.ts';

describe('the same id again', () => {
  test('is the same run, at once or from another mesh', async () => {
    const log = stepLog();
    const dataDir = tempFolder();
    const flow = workflow('flow', async (ctx) => [await log.step(ctx, 'a'), await ctx.waitForSignal('go')]);
    const [one, two] = [await startMesh([flow], { dataDir }), await startMesh([flow], { dataDir })];
    const runs = await Promise.all([one, one, two].map((mesh) => mesh.runs.start(flow, { n: 1 }, { id: 'r' })));
    await two.runs.signal('r', 'go', 'b');
    expect(await Promise.all(runs.map((run) => run.result()))).toEqual(Array(3).fill(['a 1', 'b']));
    expect(await resultOf(two, 'flow', { n: 1 }, { id: 'r' })).toEqual(['a 1', 'b']);
    expect(log.calls).toEqual(['a']);
  });

  test('lets a failed run go on, and leaves a cancelled one cancelled', async () => {
    const log = stepLog();
    log.broken.add('b');
    const flow = workflow('flow', async (ctx, waits) => {
      if (waits) await ctx.waitForSignal('never');
      return [await log.step(ctx, 'a'), await log.step(ctx, 'b')];
    });
    const mesh = await startMesh([flow]);
    await expect(resultOf(mesh, flow, false, { id: 'r' })).rejects.toThrow('b is down');
    log.broken.clear();
    expect(await resultOf(mesh, flow, false, { id: 'r' })).toEqual(['a 1', 'b 2']);

    await mesh.runs.start(flow, true, { id: 'c' });
    await mesh.runs.cancel('c');
    await expect(resultOf(mesh, flow, true, { id: 'c' })).rejects.toMatchObject({ code: 'RUN_CANCELLED' });
  });

  test('is refused for another input or workflow, but not for a default that differs each time', async () => {
    const input = z.object({ n: z.number(), key: z.string().default(randomUUID) });
    const flow = workflow('flow', (_ctx, { key }) => key, { input });
    const other = workflow('other', () => {});
    const mesh = await startMesh([flow, other, agent('work', () => 1)]);
    const key = await resultOf(mesh, flow, { n: 1 }, { id: 'r' });
    expect(await resultOf(mesh, flow, { n: 1 }, { id: 'r' })).toBe(key);
    await expect(mesh.runs.start(flow, { n: 2 }, { id: 'r' })).rejects.toThrow('another input');
    await expect(mesh.runs.start(other, undefined, { id: 'r' })).rejects.toThrow('belongs to the workflow "flow"');
    await mesh.workflow('g', [{ agent: 'work', task: 'Go' }], { title: 'other' });
    await expect(mesh.runs.start(other, undefined, { id: 'g' })).rejects.toMatchObject({ code: 'RUN_CONFLICT' });
  });
});

test('started inside a step, a run is started once, and outlives the one that started it', async () => {
  const mail = workflow('mail', (ctx) => ctx.waitForSignal('send'));
  const ids = [];
  const flow = workflow('flow', (ctx) =>
    ctx.step(
      'hand over',
      async () => {
        ids.push((await mesh.runs.start(mail)).id);
        throw new Error('Later');
      },
      { retry: { maxAttempts: 2, backoff: 'none' } },
    ),
  );
  const mesh = await startMesh([flow, mail]);
  await expect(resultOf(mesh, flow)).rejects.toThrow('Later');
  expect(ids).toEqual([ids[0], ids[0]]);
  await mesh.runs.signal(ids[0], 'send', 'sent');
  expect(await mesh.runs.result(ids[0])).toBe('sent');
  expect((await mesh.runs.list({ workflow: 'mail' })).items).toHaveLength(1);
});

test('pages hold each run once, newest first, also when runs are added in between', async () => {
  const flow = workflow('flow', (ctx, waits) => waits && ctx.waitForSignal('never'));
  const mesh = await startMesh([flow]);
  for (let n = 0; n < 7; n++) {
    await mesh.runs.start(flow, n % 3 === 0, { id: `r${n}` });
    await statusIs(mesh, `r${n}`, n % 3 === 0 ? 'waiting' : 'completed');
  }
  const pagesOf = async (filter) => {
    const pages = [];
    for (let after: string | undefined; pages.length === 0 || after; ) {
      const { items, next } = await mesh.runs.list({ ...filter, after });
      pages.push(items.map(({ id }) => id).join(' '));
      after = next;
      await resultOf(mesh, flow, false);
    }
    return pages;
  };
  expect(await pagesOf({ limit: 3 })).toEqual(['r6 r5 r4', 'r3 r2 r1', 'r0']);
  expect(await pagesOf({ limit: 2, status: 'waiting' })).toEqual(['r6 r3', 'r0']);
  expect(await pagesOf({ limit: 3, status: 'waiting' })).toEqual(['r6 r3 r0']);
  expect(await pagesOf({ workflow: 'other' })).toEqual(['']);
});

test('mistakes are refused with their remedy', async () => {
  const flow = workflow('flow', () => {});
  const { runs } = await startMesh([flow]);
  await (await runs.start(flow, undefined, { id: 'done' })).result();
  expect(await runs.get('absent')).toBeUndefined();
  for (const [call, message] of [
    [() => runs.start('flwo'), 'Did you mean "flow"?'],
    [() => runs.start(workflow('new', () => {})), 'mesh.register()'],
    [() => runs.start(async () => {}), 'needs what workflow() returns'],
    [() => runs.start(flow, () => {}), 'The input of the workflow "flow"'],
    [() => runs.start(flow, 1, { budget: 1 }), 'Did you mean "budgetUsd"?'],
    [() => runs.list({ status: 'done' }), 'one of running, waiting'],
    [() => runs.list({ limit: 1001 }), '1 to 1,000'],
    [() => runs.list({ after: 'done' }), '"next"'],
    [() => runs.result('absent'), 'There is no run "absent"'],
    [() => runs.events('absent').next(), 'There is no run "absent"'],
    [() => runs.events('done', { signal: new AbortController() }).next(), 'an AbortSignal'],
    [() => runs.cancel('absent'), 'There is no run "absent"'],
    [() => runs.retry('absent'), 'There is no run "absent"'],
    [() => runs.retry('done'), 'only a failed or cancelled run'],
    [() => runs.signal('done', 'go'), 'would never be read'],
    [() => runs.fork('done'), 'The options of runs.fork()'],
    [() => runs.prune({}), 'olderThanMs'],
    [() => runs.prune({ olderThanMs: -1 }), 'olderThanMs'],
  ]) {
    await expect(call(), String(call)).rejects.toThrow(message);
  }
});
