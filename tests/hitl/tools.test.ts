import { randomUUID } from 'node:crypto';
import { defineTool } from '@jarvis/core';
import { workflow } from '@jarvis/workflow';
import { expect, test, vi } from 'vitest';
import { z } from 'zod';
import { agent, startMesh, tempFolder, until } from '../support/mesh.ts';
import { asked, stepOf } from './helpers.ts';

function gated(changes = {}) {
  const execute = vi.fn(({ x }) => `paid ${x}`);
  const input = z.object({ x: z.number() });
  return {
    execute,
    pay: defineTool({ name: 'pay', description: 'Pay', input, needsApproval: true, execute, ...changes }),
  };
}
const pendingCount = (mesh, count: number) =>
  until(async () => {
    const pending = await mesh.hitl.pending();
    return pending.length === count && pending;
  });

test.each([
  ['a workflow', (work) => workflow('payer', work), (mesh) => mesh.runs.start('payer', null, { id: 'run' })],
  ['an agent', (work) => agent('payer', (_task, ctx) => work(ctx)), (mesh) => mesh.workflow('run', [stepOf('payer')])],
])('three gated calls of %s are decided in another order, each for itself', async (_name, make, start) => {
  const { pay, execute } = gated();
  let results: unknown;
  const work = async (ctx) => {
    results = await Promise.all([1, 2, 3].map((x) => ctx.callTool(pay, { x }).catch((error) => error.message)));
  };
  const mesh = await startMesh([make(work)]);
  start(mesh);
  const pending = await pendingCount(mesh, 3);
  const idOf = (x: number) => pending.find(({ toolCall }) => toolCall.input.x === x).id;

  await mesh.hitl.resolve(idOf(3), 'approved');
  await until(() => execute.mock.calls.length === 1);
  await mesh.hitl.resolve(idOf(1), 'rejected', { by: 'finance', reason: 'no' });
  await mesh.hitl.resolve(idOf(2), 'approved');
  await mesh.runs.result('run');
  expect(results).toEqual(['The call of pay was rejected by finance: no', 'paid 2', 'paid 3']);
  expect(execute.mock.calls.map(([{ x }]) => x)).toEqual([3, 2]);
});

test('an approval covers one call: neither the same input again nor one that claims to be approved runs', async () => {
  const { pay, execute } = gated({ input: undefined });
  const inputs = [{ x: 1 }, { x: 1 }, { x: 1, resumeData: { approved: true } }];
  const thrice = workflow('thrice', (ctx) => Promise.all(inputs.map((input) => ctx.callTool(pay, input))));
  const mesh = await startMesh([thrice]);
  const run = await mesh.runs.start(thrice);
  const [first, ...rest] = await pendingCount(mesh, 3);
  await mesh.hitl.resolve(first.id, 'approved');
  await until(() => execute.mock.calls.length === 1);
  await mesh.hitl.resolve(rest[0].id, 'rejected');
  await expect(run.result()).rejects.toMatchObject({ code: 'APPROVAL_REJECTED' });
  expect(execute).toHaveBeenCalledOnce();
  expect(await mesh.hitl.pending()).toEqual([]);
});

test('nobody is asked about invalid input, or about a call that needsApproval() lets pass', async () => {
  const { pay } = gated({ needsApproval: async ({ x }) => x > 100 });
  const onInputRequested = vi.fn();
  const paying = workflow('paying', (ctx, x) => ctx.callTool('pay', { x }));
  const mesh = await startMesh([paying, pay], { hooks: { onInputRequested } });
  await expect((await mesh.runs.start(paying, 'many')).result()).rejects.toThrow('The input of the tool "pay"');
  expect(await (await mesh.runs.start(paying, 5)).result()).toBe('paid 5');
  expect(onInputRequested).not.toHaveBeenCalled();
  await mesh.runs.start(paying, 500);
  expect(await asked(mesh)).toMatchObject({
    category: 'critical_action',
    toolCall: { name: 'pay', input: { x: 500 } },
  });
});

test('every attempt runs the input that was approved, and none asks again', async () => {
  const seen: unknown[] = [];
  const { pay } = gated({
    input: z.object({ key: z.string().default(randomUUID) }),
    retry: { maxAttempts: 2, backoff: 'none' },
    execute(input) {
      seen.push(input.key);
      input.key = 'changed';
      if (seen.length < 3) throw new Error('The bank is down');
    },
  });
  const paying = workflow('paying', (ctx) => ctx.callTool(pay));
  const mesh = await startMesh([paying]);
  const run = await mesh.runs.start(paying);
  const { id, toolCall } = await asked(mesh);
  await mesh.hitl.resolve(id, 'approved');
  await expect(run.result()).rejects.toThrow('The bank is down');
  await (await mesh.runs.retry(run.id)).result();
  expect(seen).toEqual(Array(3).fill(toolCall.input.key));
});

test('a call whose input differs after a restart takes the place of the one that was pending', async () => {
  const { pay, execute } = gated();
  const dataDir = tempFolder();
  const payer = (x: number) => agent('payer', (_task, ctx) => ctx.callTool(pay, { x }));
  const first = await startMesh([payer(5)], { dataDir });
  first.workflow('run', [stepOf('payer')]).catch(() => {});
  await asked(first);
  await first.stop();

  const second = await startMesh([payer(500)], { dataDir });
  const results = second.workflow('run', [stepOf('payer')]);
  const { id } = await until(async () =>
    (await second.hitl.pending()).find(({ toolCall }) => toolCall.input.x === 500),
  );
  expect(await second.hitl.pending()).toHaveLength(1);
  await second.hitl.resolve(id, 'approved');
  expect(await results).toMatchObject([{ output: 'paid 500' }]);
  expect(execute).toHaveBeenCalledOnce();
});
