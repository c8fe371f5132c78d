import { workflow } from '@jarvis/workflow';
import { describe, expect, test } from 'vitest';
import { agent, collect, startMesh, statusIs, until } from '../support/mesh.ts';
import { resultOf, stepLog } from './helpers.ts';

const forked = async (mesh, id, from) => (await mesh.runs.fork(id, { from })).result();

async function started(code) {
  const log = stepLog();
  const flow = workflow('flow', (ctx) => code(ctx, log));
  const mesh = await startMesh([flow]);
  return { log, mesh, run: () => resultOf(mesh, flow, undefined, { id: 'source' }) };
}

describe('a fork of a code workflow', () => {
  test('keeps what came before the step and beside it, and leaves the source as it was', async () => {
    const { log, mesh, run } = await started(async (ctx, log) => [
      ctx.uuid(),
      await log.step(ctx, 'a'),
      ...(await Promise.all([log.step(ctx, 'b'), log.step(ctx, 'beside')])),
      await log.step(ctx, 'c'),
      ctx.uuid(),
    ]);
    const original = await run();
    const snapshot = async () => [await mesh.runs.get('source'), await collect(mesh.runs.events('source'))];
    const before = await snapshot();

    const fork = await mesh.runs.fork('source', { from: 'b', id: 'fork', budgetUsd: 2 });
    const result = await fork.result();
    expect(result).toEqual([original[0], 'a 1', 'b 2', 'beside 1', 'c 2', expect.any(String)]);
    expect(result.at(-1)).not.toBe(original.at(-1));
    expect(await snapshot()).toEqual(before);
    const details = await mesh.runs.get('fork');
    expect(details).toMatchObject({ forkedFrom: 'source', budgetUsd: 2 });
    expect(details.steps.filter((step) => step.inherited).map((step) => step.stepId)).toEqual(['a', 'beside']);

    expect((await forked(mesh, 'fork', 'c')).slice(1, 5)).toEqual(['a 1', 'b 2', 'beside 1', 'c 3']);
    expect(log.calls).toHaveLength(7);
  });

  test('starts at a repeat of a name, with other idempotency keys', async () => {
    const { mesh, run } = await started(async (ctx) => {
      const keys = [];
      for (let n = 0; n < 3; n++) keys.push(await ctx.step('send/mail', ({ idempotencyKey }) => idempotencyKey));
      return keys;
    });
    const original = await run();
    const keys = await forked(mesh, 'source', 'send/mail#1');
    expect(keys.map((key) => original.includes(key))).toEqual([true, false, false]);
  });

  test('has memory as it was before the step', async () => {
    const add = (ctx, name) => ctx.memory.set('seen', [...ctx.memory.get('seen', []), name]);
    const { mesh, run } = await started(async (ctx, log) => {
      add(ctx, 'top');
      for (const name of ['a', 'b', 'c']) await ctx.step(name, () => ctx.step('in', () => add(ctx, log.work(name))));
      add(ctx, 'end');
      return ctx.memory.get('seen');
    });
    await run();
    expect(await forked(mesh, 'source', 'b')).toEqual(['top', 'a 1', 'b 2', 'c 2', 'end']);
  });

  const saga = async (ctx, log) => [
    await log.step(ctx, 'read'),
    await log.step(ctx, 'reserve', { compensate: () => log.work('release') }),
    await log.step(ctx, 'charge'),
  ];

  test('does again what the source has undone', async () => {
    const { log, mesh, run } = await started(saga);
    log.broken.add('charge');
    await run().catch(() => {});
    log.broken.clear();
    expect(await forked(mesh, 'source', 'charge')).toEqual(['read 1', 'reserve 2', 'charge 2']);
  });

  test('keeps what a retry of the source has done again, and never undoes the source’s steps', async () => {
    const { log, mesh, run } = await started(saga);
    log.broken.add('charge');
    await run().catch(() => {});
    log.broken.clear();
    await (await mesh.runs.retry('source')).result();
    log.calls.length = 0;
    log.broken.add('charge');
    await expect(forked(mesh, 'source', 'charge')).rejects.toThrow('charge is down');
    expect(log.calls).toEqual(['charge']);
  });

  test('of a run that waits keeps its answers and children, and waits by itself', async () => {
    const { log, mesh, run } = await started(async (ctx, log) => [
      await ctx.child(workflow('child', (inner) => log.step(inner, 'inside'))),
      await ctx.requestInput({ question: 'Go?', responseType: 'confirm' }),
      await ctx.waitForSignal('go'),
    ]);
    const original = run();
    await mesh.hitl.respond((await until(async () => (await mesh.hitl.pending())[0])).id, true);
    await until(async () => (await mesh.runs.get('source')).steps.at(-1).stepId === 'signal go');
    const fork = await mesh.runs.fork('source', { from: 'signal go' });
    await mesh.runs.signal(fork.id, 'go', 'fork');
    expect(await fork.result()).toEqual(['inside 1', true, 'fork']);
    await statusIs(mesh, 'source', 'waiting');
    await mesh.runs.signal('source', 'go', 'source');
    expect(await original).toEqual(['inside 1', true, 'source']);
    expect(log.calls).toEqual(['inside']);
  });

  test('is refused for an unknown step or a taken id, and fits any id of its source', async () => {
    const { mesh, run } = await started((ctx, log) => log.step(ctx, 'charge'));
    await run();
    await expect(mesh.runs.fork('source', { from: 'chrage' })).rejects.toThrow('Did you mean "charge"?');
    await expect(mesh.runs.fork('source', { from: 'charge', id: 'source' })).rejects.toThrow('exists already');
    const { id } = await mesh.runs.fork('source', { from: 'charge', id: `a${'😀'.repeat(199)}` });
    await mesh.runs.result(id);
    expect(await forked(mesh, id, 'charge')).toBe('charge 3');
  });
});

test('a fork of a graph does the step and its dependents again, with the memory of the others', async () => {
  const log = stepLog();
  const worker = agent('work', ({ task }, ctx) => {
    const seen = Object.keys(ctx.memory.all()).sort().join('');
    ctx.memory.set(task, true);
    return task === 'b' ? `${log.work(task)} after ${seen}` : log.work(task);
  });
  const mesh = await startMesh([worker]);
  const steps = Object.entries({ a: [], b: ['a'], c: ['b'], d: ['a'] }).map(([id, dependsOn]) => ({
    id,
    agent: 'work',
    task: id,
    dependsOn,
  }));
  await mesh.workflow('source', steps);
  const before = await mesh.runs.get('source');

  expect((await forked(mesh, 'source', 'b')).map(({ output }) => output)).toEqual([
    'a 1',
    'b 2 after ad',
    'c 2',
    'd 1',
  ]);
  expect(await mesh.runs.get('source')).toEqual(before);
  await expect(mesh.runs.fork('source', { from: 'e' })).rejects.toThrow('has no step "e"');
});
